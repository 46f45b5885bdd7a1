// Lists of instances, as irace has them: a line for each, whose words a command gets.

import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseDecimal } from '../../../src/util/decimal.js';
import { InputError } from '../../../src/util/errors.js';
import { shown } from '../../../src/util/paths.js';
import type { Field } from '../field.js';
import { isFile, statOf, TextFile } from '../text-file.js';
import { shellWords } from './shell-words.js';

type Words = [first: string, ...rest: string[]];

export function listLines(file: TextFile): Field[] {
  const lines = file.lines();
  return lines.length > 0 ? lines : file.field(null).fail('This list has no instance.');
}

/** A line that is the path of a file in `folder` is one word, even if it has spaces. */
export function wordsOfLine(line: Field, folder: string): Words {
  const text = line.text();
  if (isFile(resolve(folder, text))) return [text];
  const [first = line.fail('This instance is empty.'), ...rest] = line.check(() => shellWords(text));
  return [first, ...rest];
}

/** A path starts from the list's folder, or else from one of `others`. */
function located(line: Field, others: readonly string[]): Words {
  const folders = [line.origin.folder, ...others];
  const candidates = folders.map((folder): Words => {
    const [first, ...rest] = wordsOfLine(line, folder);
    return [resolve(folder, first), ...rest];
  });
  return candidates.find(([path]) => existsSync(path)) ?? wordsOfLine(line, line.origin.folder);
}

/** The path of a list, or its lines. A line that is given as a list of words is passed on as it is. */
export function resolveInstanceList(field: Field): string[][] {
  const entries = Array.isArray(field.value) ? field.items() : listLines(TextFile.namedBy(field));
  if (entries.length === 0) field.fail('This list has no instance.');
  return entries.map((entry) => {
    if (!Array.isArray(entry.value)) return located(entry, [field.origin.folder]);
    if (entry.value.length === 0) entry.fail('This instance is empty.');
    return entry.items().map((word) => (word.value === '' ? '' : (word.typed ?? word.text())));
  });
}

/** Far more than any list of paths needs. It spares reading large instances twice. */
const LARGEST_LIST = 5e6;
const LINES_TO_LOOK_AT = 20;
const LONGEST_LINE = 4_096;
const LIKE_A_PATH = /^(?!.*[,;])(?=.*[a-z]).*(\/|\.[a-z]\w*$)/i;

/** The instances of a file that was given as an instance, if it is a list of paths instead. */
export function listedPaths(path: string, folder: string): Words[] | undefined {
  if (!isFile(path) || (statOf(path)?.size ?? 0) > LARGEST_LIST || /\.(xlsx|json)$/i.test(path)) {
    return undefined;
  }
  let file, sample;
  try {
    file = new TextFile(path);
    const lines = file.lines().slice(0, LINES_TO_LOOK_AT);
    if (lines.some((line) => line.text().length > LONGEST_LINE)) return undefined;
    sample = lines.map((line) => located(line, [folder])[0]);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  // Numbers are data, even where instance files are named 1, 2 and 3.
  const files = sample.filter((first) => isFile(first) && first !== path && !parseDecimal(basename(first)));
  const looksLikePaths =
    /(instances|list)[^.]*(\.txt|\.lst)?$/i.test(basename(path)) &&
    sample.every((first) => LIKE_A_PATH.test(first));
  if (files.length <= sample.length / 2 && !looksLikePaths) return undefined;
  return listLines(file).map((line) => {
    const words = located(line, [folder]);
    return isFile(words[0])
      ? words
      : line.fail(
          `This is a list of instances, but there is no file ${shown(resolve(line.origin.folder, words[0]))}.`,
        );
  });
}
