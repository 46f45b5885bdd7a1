import { distinct, greatest, groupBy, item, sum } from '../../../src/util/lists.js';
import { counted, quoted, type Note } from '../../../src/util/words.js';
import { faultAt, NotAnInstance, type Cell } from '../cells/cell.js';
import { looksNumeric, roughValue } from '../cells/numbers.js';
import { isTotalLabel, roleOf } from './headings.js';

type Row = readonly Cell[];

export interface Column {
  readonly heading: Cell;
  readonly cells: readonly Cell[];
}

const filled = (row: Row) => row.filter(({ text }) => text !== '');
const firstFilled = (row: Row) => item(filled(row), 0);

export function hasNumbers(rows: readonly Row[]): boolean {
  return rows.some(
    (row) => row.some(looksNumeric) && filled(row).length <= 2 * row.filter(looksNumeric).length + 4,
  );
}

/** Finds the table among titles, empty rows, totals and footnotes, and returns its columns. */
export function frameTable(grid: readonly Row[], note: Note): Column[] {
  const rows = grid.filter((row) => filled(row).length > 0);
  if (!hasNumbers(rows)) throw new NotAnInstance('It has no rows of numbers, so it holds no jobs.');
  const headerIndex = findHeader(rows);
  const header = item(rows, headerIndex);
  if (headerIndex > 0) note(`Ignored ${counted(headerIndex, 'row')} above the header.`);

  const isSetApart = (row: Row) => filled(grid[grid.indexOf(row) - 1] ?? []).length === 0;
  const body = withoutFooter(rows.slice(headerIndex + 1), header, isSetApart, note);
  if (body.length === 0) throw faultAt(firstFilled(header), 'No jobs follow this header.');
  const width = header.findLastIndex(({ text }) => text !== '') + 1;
  for (const row of body) checkRow(row, width);

  return header
    .slice(0, width)
    .map((heading, index) => ({ heading, cells: body.map((row) => item(row, index)) }))
    .filter(({ heading, cells }) => heading.text !== '' || filled(cells).length > 0);
}

function findHeader(rows: readonly Row[]): number {
  const widths = [
    ...groupBy(
      rows.filter((row) => row.some(looksNumeric)),
      (row) => filled(row).length,
    ),
  ];
  const [usualWidth] = widths.reduce((best, entry) => (entry[1].length >= best[1].length ? entry : best));
  // A column of names or row numbers may lack its heading.
  const isWide = (row: Row) => filled(row).length >= Math.max(usualWidth - 1, Math.min(2, usualWidth));
  const names = (role: string) => (row: Row) =>
    isWide(row) &&
    row.some(
      ({ text }, index) => roleOf(text) === role && (text.length > 1 || !row.some(looksNumeric) || index > 0),
    );
  const isWords = (row: Row, index: number) =>
    isWide(row) && !row.some(looksNumeric) && (rows[index + 1]?.some(looksNumeric) ?? false);

  const firstData = rows.findIndex(
    (row, index) => isWide(row) && row.some(looksNumeric) && rows.slice(0, index).some(isWide),
  );
  const top = firstData < 0 ? rows : rows.slice(0, firstData + 1);
  const found = [names('due'), names('name'), isWords]
    .map((test) => top.findIndex(test))
    .find((index) => index >= 0);
  if (found !== undefined) return found;
  const cell = firstFilled(rows.find((row) => row.some(looksNumeric)) ?? item(rows, 0));
  throw faultAt(
    cell,
    'No header stands above these numbers. Add a row that names every column, such as job,M1,M2,due.',
  );
}

function withoutFooter(
  rows: readonly Row[],
  header: Row,
  isSetApart: (row: Row) => boolean,
  note: Note,
): readonly Row[] {
  const isRemark = (row: Row) =>
    filled(header).length > 1 && filled(row).length === 1 && !looksNumeric(firstFilled(row));
  const isTotal = (row: Row) => isTotalLabel(firstFilled(row).text);
  let end = rows.findLastIndex((row) => !isRemark(row) && !isTotal(row)) + 1;
  // A lone word right under the jobs may be a job without its times, so it stays and is refused.
  const mayBeJob = (row: Row) =>
    !isTotal(row) && !isSetApart(row) && !/\s.*\s|^#/.test(firstFilled(row).text);
  while (end < rows.length && mayBeJob(item(rows, end))) end++;
  if (end > 2 && addsUp(item(rows, end - 1), rows.slice(0, end - 1), header)) end--;

  for (const row of rows.slice(end)) {
    note(`Ignored the ${isRemark(row) ? 'remark' : 'totals row'} below the table.`);
  }
  const subtotal = rows.slice(0, end).find(isTotal);
  if (subtotal) {
    throw faultAt(
      firstFilled(subtotal),
      `${quoted(firstFilled(subtotal).text)} looks like a row of totals, but jobs follow it. Remove or rename it.`,
    );
  }
  return rows.slice(0, end);
}

/** Whatever its label, a row in which every number is the sum of those above it. */
function addsUp(row: Row, above: readonly Row[], header: Row): boolean {
  const sumAbove = (column: number) =>
    sum(above.map((other) => roughValue(other[column] ?? item(header, 0))));
  const isSum = (cell: Cell, column: number) =>
    !looksNumeric(cell) || Math.abs(roughValue(cell) - sumAbove(column)) < 1e-6;
  const values = row.filter(looksNumeric).map(roughValue);
  const lacksName =
    values.length === filled(row).length && row.slice(0, header.length).some(({ text }) => text === '');
  // With a name it could be a job, unless so many sums by chance are out of the question.
  return (
    row.every(isSum) &&
    greatest(values) > 0 &&
    (lacksName || (above.length > 3 && distinct(values).length > 1))
  );
}

function checkRow(row: Row, width: number): void {
  const extra = filled(row.slice(width))[0];
  if (extra) {
    throw faultAt(
      extra,
      `This row is ragged: ${quoted(extra.text)} stands beyond the header's ${counted(width, 'column')}.`,
    );
  }
  if (row.length < width) {
    throw faultAt(
      item(row, row.length - 1),
      `This row is ragged: it ends after ${counted(row.length, 'column')}, but the header has ${width}.`,
    );
  }
}
