import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeText, startsWith } from '../../../generators/files/decode.js';
import { checkLimit } from '../../../src/limits.js';
import { codeOf, InputError, messageOf } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import { quoted, suggestion, type Note } from '../../../src/util/words.js';
import { IMPORT_LIMITS, type TableOptions } from '../options.js';
import { findDelimiter } from './delimiter.js';
import { rowsOf } from './records.js';
import { HEAD_ROWS, isFilled, type Row, type Sheet } from './sheet.js';

const PIECE_BYTES = 1 << 20;
const ZIP = [0x50, 0x4b, 3, 4];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

/** Gives the file's sheets to `read`, and closes it after. */
export async function withSheets<T>(
  path: string,
  options: TableOptions,
  note: Note,
  read: (sheets: readonly Sheet[]) => Promise<T>,
): Promise<T> {
  const descriptor = open(path);
  try {
    if (fstatSync(descriptor).isDirectory()) {
      throw new InputError('This is a folder, but one file is needed.');
    }
    const first = readPiece(descriptor);
    if (startsWith(first, OLD_EXCEL)) {
      throw new InputError('This is an old or a password-protected Excel file. Save it as xlsx or CSV.');
    }
    return await read(
      startsWith(first, ZIP)
        ? await workbookSheets(whole(first, descriptor), options.sheet)
        : [textSheet(decoded(bytePieces(first, descriptor), options.encoding, note))],
    );
  } finally {
    closeSync(descriptor);
  }
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw new InputError(
      codeOf(error) === 'ENOENT' ? 'There is no such file.' : `It cannot be read (${messageOf(error)}).`,
    );
  }
}

/** Full unless the file ends, also from a pipe. */
function readPiece(descriptor: number): Buffer {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let length = 0;
  for (let count = -1; count !== 0 && length < PIECE_BYTES; length += count) {
    count = readSync(descriptor, piece, length, PIECE_BYTES - length, null);
  }
  return piece.subarray(0, length);
}

/** The file, cut where `cut` finds a place in what was just read. */
function* cutPieces(first: Buffer, descriptor: number, cut: (piece: Buffer) => number): Generator<Buffer> {
  let held: Buffer[] = [];
  for (let piece = first; piece.length > 0; piece = readPiece(descriptor)) {
    const end = cut(piece);
    if (end > 0) yield Buffer.concat([...held, piece.subarray(0, end)]);
    held = [...(end > 0 ? [] : held), piece.subarray(end)];
    checkLimit('bytes that must be read at once', held.length * PIECE_BYTES, IMPORT_LIMITS.bytesAtOnce);
  }
  yield Buffer.concat(held);
}

const whole = (first: Buffer, descriptor: number) =>
  Buffer.concat([...cutPieces(first, descriptor, () => 0)]);

/** Whole lines. In UTF-16, which its zeros give away, a byte 10 need not end one. */
const bytePieces = (first: Buffer, descriptor: number) =>
  first.includes(0)
    ? [whole(first, descriptor)]
    : cutPieces(first, descriptor, (piece) => piece.lastIndexOf(10) + 1);

function* decoded(pieces: Iterable<Buffer>, encoding: string | undefined, note: Note): Generator<string> {
  let isNoted = false;
  for (const bytes of pieces) {
    const { text, guessedEncoding } = decodeText(bytes, encoding);
    if (text.includes('\0')) throw new InputError('This is neither text nor an xlsx workbook.');
    if (guessedEncoding !== undefined && !isNoted) {
      note(`Read the text as ${guessedEncoding}. If names look wrong, add --encoding.`);
      isNoted = true;
    }
    yield text.endsWith('\n') ? text.slice(0, -1) : text;
  }
}

function textSheet(pieces: Generator<string>): Sheet {
  const first = (pieces.next().value as string | undefined) ?? '';
  // Excel's own way to name the delimiter.
  const [declaration = '', declared] = /^"?sep=(.)"?[^\S\n]*(?=\n)/i.exec(first) ?? [];
  const body = first.slice(declaration.length);
  const delimiter =
    declared ?? findDelimiter(body.split('\n', HEAD_ROWS).filter((line) => line.trim() !== ''));
  function* all() {
    yield body;
    yield* pieces;
  }
  return { ...headAndRest(rowsOf(all(), delimiter)), delimiter };
}

function headAndRest(rows: IterableIterator<Row>): Pick<Sheet, 'head' | 'rest'> {
  const head: Row[] = [];
  while (head.length < HEAD_ROWS) {
    const next = rows.next();
    if (next.done === true) break;
    if (next.value.cells.some(isFilled)) head.push(next.value);
  }
  return { head, rest: rows };
}

async function workbookSheets(bytes: Buffer, wanted: string | undefined): Promise<Sheet[]> {
  const sheets = await (await import('../../../generators/files/workbook/sheets.js')).readSheets(bytes);
  const chosen = sheets.filter(({ name, isHidden }) =>
    wanted === undefined ? isHidden !== true : name.toLowerCase() === wanted.toLowerCase(),
  );
  if (wanted !== undefined && chosen.length === 0) {
    throw new InputError(
      `There is no sheet ${quoted(wanted)}. ${suggestion(
        wanted,
        sheets.map(({ name }) => name),
      )}`,
    );
  }
  return chosen.map(({ name, rows, lines }) => ({
    name: sheets.length > 1 ? name : undefined,
    ...headAndRest(
      rows
        .map((cells, index) => ({
          line: item(lines, index),
          cells: cells.map(({ text, isTyped }) =>
            isTyped === true && Number.isFinite(Number(text)) ? Number(text) : text,
          ),
        }))
        .values(),
    ),
  }));
}
