import { greatest, indices } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import type { Cell, Row } from '../cells/cell.js';
import { contentOf, type Book, type StoredCell } from './content.js';
import { damaged, isSet, visitXml } from './xml.js';

export interface Sheet {
  readonly name: string;
  /** All equally long, from A1 on. */
  readonly rows: readonly Row[];
  /** The numbers of hidden rows that hold something, and the letters of such columns. */
  readonly hidden: { readonly rows: readonly string[]; readonly columns: readonly string[] };
  readonly isHidden?: boolean;
}

/** Both count from 1. */
interface Address {
  readonly row: number;
  readonly column: number;
}

export function readSheet(
  part: Uint8Array,
  name: string,
  book: Book & { claimCells(count: number): void },
): Sheet {
  const { stored, merges, hiddenRows, hiddenColumns } = scan(part);
  // Programs that cannot calculate store 0 for every formula, and ask the spreadsheet to do it on opening.
  const zerosAreStandIns =
    book.awaitsCalculation && stored.every(({ hasFormula, value }) => !hasFormula || !Number(value));
  const contents = stored
    .map((cell) => ({ ...cell, content: contentOf(cell, book, zerosAreStandIns) }))
    .filter(({ content }) => content.text !== '');
  const height = Math.max(0, greatest(contents.map(({ row }) => row)));
  const width = Math.max(0, greatest(contents.map(({ column }) => column)));
  // One stray cell in a far corner would have everything up to it laid out.
  book.claimCells(height * width);

  const placeOf = (row: number, column: number) => () =>
    `sheet ${quoted(name)}, line ${row}, column ${column} (${columnLetters(column)}${row})`;
  const rows = indices(height).map((row) =>
    indices(width).map((column): Cell => ({ text: '', place: placeOf(row + 1, column + 1) })),
  );
  const put = ({ row, column }: Address, content: Omit<Cell, 'place'>) =>
    rows[row - 1]?.splice(column - 1, 1, { ...content, place: placeOf(row, column) });
  for (const cell of contents) put(cell, cell.content);

  for (const [from, to] of merges) {
    const first = rows[from.row - 1]?.[from.column - 1];
    const [lastRow, lastColumn] = [Math.min(to.row, height), Math.min(to.column, width)];
    book.claimCells(Math.max(0, lastRow - from.row + 1) * Math.max(0, lastColumn - from.column + 1));
    for (let row = from.row; first && row <= lastRow; row++) {
      for (let column = from.column; column <= lastColumn; column++) {
        put({ row, column }, column === from.column ? first : { text: '', mergedInto: first });
      }
    }
  }
  const [usedRows, usedColumns] = [
    new Set(contents.map(({ row }) => row)),
    new Set(contents.map(({ column }) => column)),
  ];
  const isHiddenColumn = (column: number) =>
    hiddenColumns.some(([min, max]) => column >= min && column <= max);
  const hidden = {
    rows: hiddenRows.filter((row) => usedRows.has(row)).map(String),
    columns: [...usedColumns].filter(isHiddenColumn).map(columnLetters),
  };
  return { name, rows, hidden };
}

function scan(part: Uint8Array) {
  const stored: (StoredCell & Address)[] = [];
  const merges: [Address, Address][] = [];
  const hiddenRows: number[] = [];
  const hiddenColumns: [number, number][] = [];
  let [row, column] = [0, 0];
  let cell: StoredCell = {};
  visitXml(part, {
    open(name, { r, s, t, ref = '', hidden, min, max }) {
      if (name === 'c') {
        // Addresses may be left out where cells follow one another.
        ({ row, column } = addressOf(r ?? `${columnLetters(column + 1)}${row}`));
        cell = { style: Number(s ?? 0), type: t };
      } else if (name === 'row') {
        [row, column] = [r === undefined ? row + 1 : Number(r), 0];
        if (isSet(hidden)) hiddenRows.push(row);
      } else if (name === 'col' && isSet(hidden)) {
        hiddenColumns.push([Number(min), Number(max)]);
      } else if (name === 'mergeCell') {
        const [from = '', to = from] = ref.split(':');
        merges.push([addressOf(from), addressOf(to)]);
      }
    },
    close(name, text, parent) {
      if (name === 'f' && parent === 'c') cell = { ...cell, hasFormula: true };
      if (name === 'v' && cell.type !== 'inlineStr') cell = { ...cell, value: text };
      if (name === 't' && parent !== 'rPh') cell = { ...cell, value: (cell.value ?? '') + text };
      if (name === 'c' && (cell.value ?? cell.hasFormula) !== undefined) {
        stored.push({ ...cell, row, column });
      }
    },
  });
  return { stored, merges, hiddenRows, hiddenColumns };
}

function addressOf(reference: string): Address {
  const [, letters, row] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (letters === undefined) throw damaged(`${quoted(reference)} is no cell's address`);
  const column = Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { row: Number(row), column };
}

function columnLetters(column: number): string {
  return column === 0
    ? ''
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
