import { greatest, groupBy } from '../../../src/util/lists.js';
import { isFilled, isNumber, nameOf, widthOf, type Row, type Sheet } from '../file/sheet.js';
import { isKnownHeading } from './headings.js';
import { twoRows } from './two-rows.js';

export interface Header {
  readonly line: number;
  readonly headings: readonly string[];
  /** Under a header of two rows, the name above each heading, such as a procedure's above "cost" and "time". */
  readonly owners?: readonly string[];
  /** The header as it stands in the file, by which to know it when it is repeated. */
  readonly rows: readonly Row[];
  /** The first rows under it. */
  readonly sample: readonly Row[];
  /** How many headings are known words. */
  readonly known: number;
}

const filledIn = ({ cells }: Row) => cells.filter(isFilled).length;
const knownIn = ({ cells }: Row) => cells.filter((cell) => isKnownHeading(nameOf(cell))).length;

/** Passes over titles and remarks. Undefined if the sheet holds no table of numbers. */
export function findHeader({ head, delimiter }: Sheet): Header | undefined {
  const widths = groupBy(
    head.slice(1).filter(({ cells }) => cells.some(isNumber)),
    widthOf,
  );
  const [width = 0] = [...widths].sort((a, b) => b[1].length - a[1].length || a[0] - b[0])[0] ?? [];
  if (width < 2) return undefined;

  // The header is the best-known row that is about as full as the table is wide, and has only names above the numbers.
  const margin = Math.min(...head.map(({ cells }) => cells.findIndex(isFilled)));
  const isFull = (row: Row) =>
    widthOf(row) >= width - 1 && filledIn(row) >= Math.max(2, (width - margin) / 2);
  const isNames = (row: Row) => !row.cells.some(isNumber);
  const above = head.slice(0, -1).filter((row) => isFull(row) || knownIn(row) > 1);
  const firstData = head.find((row) => isFull(row) && !isNames(row) && knownIn(row) === 0)?.line ?? Infinity;
  const early = above.filter((row) => row.line < firstData || isNames(row));
  const most = greatest(early.map(knownIn));
  const best = early.filter((row) => knownIn(row) === most);
  const found = best.findLast(({ line }) => line < firstData && most === 0) ?? best[0] ?? above[0];
  if (!found) return undefined;

  const at = head.indexOf(found);
  const header = twoRows(found, head[at + 1]) ??
    twoRows(head[at - 1], found) ?? { headings: found.cells.map(nameOf), rows: [found] };
  const { line } = header.rows.at(-1) ?? found;
  const sample = head.filter((row) => row.line > line);
  const headings = hasRowNames(found, sample, delimiter) ? ['', ...header.headings] : header.headings;
  return { ...header, line, headings, sample, known: most };
}

/** R leaves out the heading above its row names. Bare decimal commas also add a cell, but do not count the rows. */
function hasRowNames(header: Row, sample: readonly Row[], delimiter: string | undefined): boolean {
  if (delimiter === undefined || sample.some(({ cells }) => cells.length !== header.cells.length + 1)) {
    return false;
  }
  const names = sample.map(({ cells }) => cells[0]);
  return (
    sample.some((row) => widthOf(row) > header.cells.length) &&
    (delimiter === ','
      ? names.every((name, row) => name === String(row + 1))
      : new Set(names).size === names.length) &&
    knownIn({ ...header, cells: header.cells.slice(0, 1) }) <= Number(names.every(isNumber))
  );
}
