import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Field } from './field.js';
import { shellWords } from './shell-words.js';

/** Each entry is a line as irace's lists have them, or its words. A first word that is a file is made absolute. */
export function resolveInstanceList(field: Field): string[][] {
  const entries = field.items();
  if (entries.length === 0) field.fail('The list has no instance.');
  return entries.map((entry) => {
    const [first = entry.fail('This instance is empty.'), ...rest] = Array.isArray(entry.value)
      ? entry.items().map((word) => word.text())
      : entry.check(() => shellWords(entry.text()));
    const path = resolve(entry.origin.folder, first);
    return [existsSync(path) ? path : first, ...rest];
  });
}
