import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { checkLimit } from '../../src/limits.js';
import { codeOf, InputError, messageOf } from '../../src/util/errors.js';
import { hashOfBytes } from '../../src/util/hashes.js';
import { distinct } from '../../src/util/lists.js';
import type { Note } from '../../src/util/words.js';
import { isBenchmark, readBenchmark } from './benchmark/read.js';
import { NotAnInstance, PlacedError, type RawShop } from './cells/cell.js';
import { decodeText, startsWith } from './decode.js';
import { readDelimited } from './delimited/grid.js';
import { readJson } from './json/read.js';
import type { ReadOptions } from './options.js';
import { oneLine, toInstance, type FileInstance } from './shop.js';
import { readTable } from './table/read.js';

const MOST_BYTES = 50e6;
const MOST_LINES = 1.1e6;
const ZIP = [0x50, 0x4b, 3, 4];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

/** The base name without its extension; the ".6_r1" of a generated name is none. */
export function stemOf(path: string): string {
  return oneLine(basename(path).replace(/(?<=.)\.[a-z][a-z\d]{0,4}$/i, ''));
}

/** Reads a file in any layout. Every error names the file. */
export async function readInstanceFile(
  path: string,
  options: ReadOptions,
  note: Note,
  { name = stemOf(path), label = path } = {},
): Promise<{ instances: FileInstance[]; hash: string }> {
  try {
    const bytes = readBytes(path);
    return { instances: await parseInstances(bytes, name, options, note), hash: hashOfBytes(bytes) };
  } catch (error) {
    if (error instanceof InputError) {
      error.message = `${label}${error instanceof PlacedError ? ',' : ':'} ${error.message}`;
    }
    throw error;
  }
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError('This is a folder, but one file is needed.');
    if (stats.isCharacterDevice()) throw new InputError('This is a device, not a file.');
    checkLimit('bytes in one file', stats.size, MOST_BYTES);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      codeOf(error) === 'ENOENT' ? 'There is no such file.' : `It cannot be read (${messageOf(error)}).`,
    );
  }
}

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
    toInstance(shop, shops.length === 1 ? name : `${name}_${suffixOf(index)}`, options),
  );
  distinct(notes).forEach(note);
  return instances;
}

async function recognise(bytes: Buffer, options: ReadOptions, notes: string[]): Promise<RawShop[]> {
  const note = (message: string) => void notes.push(message);
  if (startsWith(bytes, ZIP)) {
    return [await (await import('./workbook/read.js')).readWorkbook(bytes, options, note)];
  }
  if (startsWith(bytes, OLD_EXCEL)) {
    throw new InputError('This is an old or a password-protected Excel file. Save it as xlsx or CSV.');
  }

  const { text, guessedEncoding } = decodeText(bytes, options.encoding);
  if (text.includes('\0')) throw new NotAnInstance('This is neither text nor an xlsx workbook.');
  if (text.trim() === '') throw new NotAnInstance('The file is empty.');
  checkLimit('lines', text.split('\n', MOST_LINES + 1).length, MOST_LINES);
  if (guessedEncoding !== undefined) {
    note(`Read the text as ${guessedEncoding}. If names look wrong, add --encoding.`);
  }

  if (/^\s*(\{|\[\s*[[{\]])/.test(text)) return readJson(text, options, note);
  if (isBenchmark(text)) return readBenchmark(text, options, note);
  const notesSoFar = notes.length;
  try {
    return [readTable(readDelimited(text), options, note)];
  } catch (tableFault) {
    // It may still be a benchmark file under a title.
    notes.length = notesSoFar;
    if (
      tableFault instanceof NotAnInstance ||
      !/^[^\S\n]*\d+([^\S\n]+\d+)?[^\S\n]*$/m.test(text) ||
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
