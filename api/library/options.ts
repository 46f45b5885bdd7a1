import { Field, type Fields } from '../../experiments/definition/field.js';
import type { Control } from '../../src/util/control.js';
import type { Listeners } from './listeners.js';

/** A program's options, checked as a file's keys are: one that is misspelt is refused by name. */
export function readOptions<K extends string>(
  options: Listeners,
  keys: readonly K[],
): { fields: Fields<K>; control: Control } {
  const fields = Field.argument('options', options).keys([...keys, 'signal', 'onNote']);
  const { signal, onNote = () => undefined } = options;
  if (signal && !(signal instanceof AbortSignal)) fields.signal?.fail("Give an AbortController's signal.");
  for (const [key, field] of Object.entries<Field | undefined>(fields)) {
    if (/^on[A-Z]/.test(key) && typeof field?.value !== 'function') field?.fail('Give a function.');
  }
  signal?.throwIfAborted();
  return { fields, control: { signal, note: onNote } };
}
