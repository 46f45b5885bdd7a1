// Tells a file's format from its content, and reads it.

import { checkLimit } from '../../src/limits.js';
import { InputError } from '../../src/util/errors.js';
import { distinct } from '../../src/util/lists.js';
import type { Note } from '../../src/util/words.js';
import { withPlainHeading } from './benchmark/heading.js';
import { isBenchmark, readBenchmark } from './benchmark/read.js';
import { NotAnInstance, ResultsTable } from './cells/cell.js';
import { decodeText, startsWith } from './decode.js';
import type { ReadOptions } from './options.js';
import type { RawShop } from './raw-shop.js';
import { oneLine, toInstance, type FileInstance } from './shop.js';

const MOST_LINES = 1.1e6;
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

export const isZip = (bytes: Buffer) => startsWith(bytes, [0x50, 0x4b, 3, 4]);

export async function parseInstances(
  bytes: Buffer,
  name: string,
  options: ReadOptions,
  note: Note,
): Promise<FileInstance[]> {
  const notes: string[] = [];
  const shops = await recognise(bytes, options, notes);
  const ownNames = distinct(shops.flatMap(({ ownName }) => oneLine(ownName ?? '') || []));
  const suffixOf = (index: number) =>
    (ownNames.length === shops.length ? ownNames[index] : undefined) ?? index + 1;
  const instances = shops.map((shop, index) =>
    toInstance(shop, shops.length === 1 ? name : `${name}_${suffixOf(index)}`, options, (message) =>
      notes.push(message),
    ),
  );
  distinct(notes).forEach(note);
  return instances;
}

/** Each format's reader is loaded when it is needed, since a tuner may start flowcal for every run. */
async function recognise(bytes: Buffer, options: ReadOptions, notes: string[]): Promise<RawShop[]> {
  const note = (message: string) => void notes.push(message);
  if (isZip(bytes)) {
    return [await (await import('./workbook/read.js')).readWorkbook(bytes, options, note)];
  }
  if (startsWith(bytes, OLD_EXCEL)) {
    throw new InputError('This is an old or a password-protected Excel file. Save it as xlsx or CSV.');
  }

  const decoded = decodeText(bytes, options.encoding);
  const guessedEncoding =
    decoded.guessedEncoding &&
    (await import('./delimited/code-page.js')).likelyCodePage(bytes, decoded.guessedEncoding);
  const { text } = guessedEncoding === decoded.guessedEncoding ? decoded : decodeText(bytes, guessedEncoding);
  if (text.includes('\0')) throw new NotAnInstance('This is neither text nor an xlsx workbook.');
  if (text.trim() === '') throw new NotAnInstance('The file is empty.');
  checkLimit('lines', text.split('\n', MOST_LINES + 1).length, MOST_LINES);
  if (guessedEncoding !== undefined) {
    note(`Read the text as ${guessedEncoding}. If names look wrong, add --encoding.`);
  }

  if (/^\s*(\{|\[\s*[[{\]])/.test(text)) {
    return (await import('./json/read.js')).readJson(text, options, note);
  }
  const plain = withPlainHeading(text);
  if (isBenchmark(plain)) return readBenchmark(plain, options, note);
  const { readDelimitedTable } = await import('./delimited/read.js');
  const notesSoFar = notes.length;
  try {
    return [readDelimitedTable(text, options, note)];
  } catch (tableFault) {
    // It may still be a benchmark file under a title.
    notes.length = notesSoFar;
    if (
      (tableFault instanceof NotAnInstance && !(tableFault instanceof ResultsTable)) ||
      !/^[^\S\n]*\d+([^\S\n]+\d+){0,5}[^\S\n]*$/m.test(text) ||
      startsLikeTable(text)
    ) {
      throw tableFault;
    }
    try {
      return readBenchmark(text, options, note);
    } catch {
      throw tableFault;
    }
  }
}

/** A header with a tab, comma or semicolon marks a table, however few its columns. */
const startsLikeTable = (text: string) => /^.*[\t,;]/.test(text.trimStart());
