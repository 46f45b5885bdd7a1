import { InputError } from './errors.js';
import { quoted, suggestion } from './words.js';

export function oneOf<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new InputError(`Unknown ${name} ${quoted(String(value))}. ${suggestion(String(value), choices)}`);
}
