import { InputError } from '../../../src/util/errors.js';
import { quoted } from '../../../src/util/words.js';

const PIECE = String.raw`'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|[^\s'"\\]`;
const WORD = new RegExp(`(?:${PIECE})+`, 'gs');

/** Splits text into words as a POSIX shell does, at blanks outside quotes. Nothing is expanded or run. */
export function shellWords(text: string): string[] {
  if (text.replace(WORD, '').trim() !== '') {
    throw new InputError(`${quoted(text)} has a quote that is not closed.`);
  }
  return (text.match(WORD) ?? []).map((word) =>
    word.replace(
      new RegExp(PIECE, 'gs'),
      (piece, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\([\\"$`])/g, '$1') ?? escaped ?? piece,
    ),
  );
}

/** Whether a shell would do no more to the text than split it. */
export function isPlainWords(text: string): boolean {
  return !/[;&|<>(){}$`\\'"]/.test(text.replace(/'[^']*'|"[^"]*"/g, ''));
}
