import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { checkLimit } from '../../../src/limits.js';
import { InputError, messageOf } from '../../../src/util/errors.js';
import { quoted } from '../../../src/util/words.js';
import { NotAnInstance, type Cell } from '../cells/cell.js';

const MOST_UNPACKED_BYTES = 60e6;
const MOST_CELLS = 5e6;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
}

export async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  return (await sheetsOf(bytes)).map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((row, line) => row.map((value, column) => toCell(value, sheet, line + 1, column + 1))),
  }));
}

async function sheetsOf(bytes: Buffer) {
  try {
    return await readXlsxFile(new Uint8Array(checkedArchive(bytes)).buffer);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`It is a damaged workbook (${messageOf(error)}).`);
  }
}

/** The workbook packed afresh, once it is known to be small enough when unpacked and laid out. */
function checkedArchive(bytes: Buffer): Uint8Array {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      checkLimit('bytes in the unpacked workbook', (unpacked += originalSize), MOST_UNPACKED_BYTES);
      return true;
    },
  });
  if (!parts['xl/workbook.xml']) {
    throw new NotAnInstance('It is a zip archive, but not an xlsx workbook. Save it as xlsx or CSV.');
  }
  for (const [name, part] of Object.entries(parts)) {
    if (name.startsWith('xl/worksheets/')) {
      checkLimit('cells in the used range of a sheet', usedCells(strFromU8(part)), MOST_CELLS);
    }
  }
  return zipSync(parts, { level: 0 });
}

/** One stray cell in a far corner makes the reader lay out everything up to it. */
function usedCells(sheetXml: string): number {
  let [rows, columns] = [1, 1];
  for (const [, letters = '', row] of sheetXml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Z]*)(\d+)["']/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      Buffer.from(letters).reduce((number, letter) => 26 * number + letter - 64, 0),
    );
  }
  return rows * columns;
}

function toCell(value: unknown, sheet: string, row: number, column: number): Cell {
  const place = () =>
    `sheet ${quoted(sheet)}, line ${row}, column ${column} (${columnLetters(column)}${row})`;
  if (value instanceof Date) {
    const stamp = Number.isNaN(value.getTime()) ? '0000-00-00' : value.toISOString();
    // A time of day is stored as a date in the first days of the spreadsheet's calendar.
    return { text: value.getUTCFullYear() < 1905 ? stamp.slice(11, 19) : stamp.slice(0, 10), place };
  }
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return {
    text: isScalar ? String(value).normalize().trim() : '',
    isTyped: typeof value === 'number',
    place,
  };
}

function columnLetters(column: number): string {
  return column === 0
    ? ''
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
