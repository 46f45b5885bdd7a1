import { ascending, indices } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import type { Row } from '../cells/cell.js';
import { contentOf, type Book, type StoredCell } from './content.js';
import { damaged, isSet, visitXml } from './xml.js';

export interface Sheet {
  readonly name: string;
  /** All equally long. */
  readonly rows: readonly Row[];
  /** The number of each of those rows, since a long run of empty ones is left out. */
  readonly lines: readonly number[];
  /** The numbers of hidden rows that hold something, and the letters of such columns. */
  readonly hidden: { readonly rows: readonly string[]; readonly columns: readonly string[] };
  readonly isHidden?: boolean;
}

const LONGEST_GAP = 20;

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
    .map((cell) => ({ row: cell.row, column: cell.column, content: contentOf(cell, book, zerosAreStandIns) }))
    .filter(({ content }) => content.text !== '');
  const [usedRows, usedColumns] = [
    new Set(contents.map(({ row }) => row)),
    new Set(contents.map(({ column }) => column)),
  ];
  const [lines, columns] = [withShortGaps(usedRows), withShortGaps(usedColumns)];
  book.claimCells(lines.length * columns.length);

  const contentAt = new Map(contents.map((cell) => [keyOf(cell), cell.content]));
  const placeOf = (row: number, column: number) => () =>
    `sheet ${quoted(name)}, line ${row}, column ${column} (${columnLetters(column)}${row})`;
  for (const [from, to] of merges) {
    const first = contentAt.get(keyOf(from));
    if (!first) continue;
    const rows = lines.filter((row) => row >= from.row && row <= to.row);
    const covered = columns.filter((column) => column >= from.column && column <= to.column);
    book.claimCells(rows.length * covered.length);
    const blank = { text: '', mergedInto: { ...first, place: placeOf(from.row, from.column) } };
    // A value holds for all the rows that it spans. Across columns, only a heading does.
    for (const row of rows) {
      for (const column of covered) {
        contentAt.set(keyOf({ row, column }), column === from.column ? first : blank);
      }
    }
  }
  const isHiddenColumn = (column: number) =>
    hiddenColumns.some(([min, max]) => column >= min && column <= max);
  return {
    name,
    lines,
    rows: lines.map((row) =>
      columns.map((column) => ({
        text: '',
        ...contentAt.get(keyOf({ row, column })),
        place: placeOf(row, column),
      })),
    ),
    hidden: {
      rows: hiddenRows.filter((row) => usedRows.has(row)).map(String),
      columns: [...usedColumns].filter(isHiddenColumn).map(columnLetters),
    },
  };
}

const keyOf = ({ row, column }: Address) => row * 2 ** 15 + column;

/** Long runs of unused rows or columns shrink, so that a stray cell in a far corner costs nothing. */
function withShortGaps(used: ReadonlySet<number>): number[] {
  return [...used].sort(ascending).flatMap((number, index, all) => {
    const gap = Math.min(LONGEST_GAP, number - (all[index - 1] ?? 0) - 1);
    return indices(gap + 1).map((step) => number - gap + step);
  });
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
