import { item } from '../../../../src/util/lists.js';
import { counted, formatCount, quoted, type Note } from '../../../../src/util/words.js';
import { faultAt, NotAnInstance, withText, type Cell, type Row } from '../../cells/cell.js';
import { filled, isAmount, isBlank, isValue, kindOf } from '../../cells/kinds.js';
import { isTotalLabel } from '../../words/roles.js';
import type { Heading } from './header-rows.js';
import { findHeader } from './header.js';
import { isOddName, withoutTotals } from './totals.js';

export interface Column {
  readonly heading: Heading;
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly columns: readonly Column[];
  /** The titles above it and the footnotes below. */
  readonly remarks: readonly string[];
}

/** As many as a worksheet has. Each heading takes a while to judge. */
const MOST_COLUMNS = 16_384;

const isEmpty = (row: Row) => row.every(({ text }) => text === '');
const firstFilled = (row: Row) => item(filled(row), 0);

export function hasNumbers(rows: readonly Row[]): boolean {
  return rows.some(
    (row) =>
      row.some((cell) => isAmount(cell) || cell.fault) &&
      filled(row).length <= 2 * row.filter(isValue).length + 12,
  );
}

/** Finds the table among titles, empty rows, totals and footnotes. */
export function frameTable(grid: readonly Row[], note: Note): Table {
  const rows = grid.filter((row) => !isEmpty(row) && !isUnusedRow(row));
  if (!hasNumbers(rows)) throw new NotAnInstance('It has no rows of numbers, so it holds no jobs.');
  const beyond = rows.flatMap((row) => row.slice(MOST_COLUMNS).find(({ text }) => text !== '') ?? [])[0];
  if (beyond) {
    throw faultAt(
      beyond,
      `A table may have up to ${formatCount(MOST_COLUMNS)} columns. Are line ends missing?`,
    );
  }
  const { headings, from, to } = findHeader(rows);
  if (from > 0) note(`Ignored ${counted(from, 'row')} above the header.`);

  const isHeaderAgain = (row: Row) => headings.every(({ text }, column) => text === row[column]?.text);
  const below = rows.slice(to).filter((row) => !isHeaderAgain(row));
  const setApart = new Set(grid.filter((_, index) => isEmpty(grid[index - 1] ?? [])));
  const end = endOfBody(below, headings, setApart);
  const footer = below.slice(end);
  for (const row of footer) {
    note(`Ignored the ${isTotalLabel(firstFilled(row).text) ? 'totals row' : 'remark'} below the table.`);
  }
  const body = withoutTotals(below.slice(0, end), note);
  if (body.length === 0) throw faultAt(firstFilled(headings), 'No jobs follow this header.');

  const width = headings.findLastIndex(({ text }) => text !== '') + 1;
  const isRectangle = body.every(({ length }) => length === headings.length);
  for (const row of body) checkRow(row, width, isRectangle);
  return {
    columns: headings
      .slice(0, width)
      .map((heading, index) => ({ heading, cells: body.map((row) => item(row, index)) }))
      .filter(({ heading, cells }) => heading.text !== '' || filled(cells).length > 0),
    remarks: [...rows.slice(0, from), ...footer].slice(0, 200).map((row) => wordsOf(row)),
  };
}

const wordsOf = (row: Row) =>
  filled(row)
    .map(({ text }) => text)
    .join(' ');

/** A row with no name and nothing but dashes, or a form's spare row with the zeros of its formulas. */
const isUnusedRow = (row: Row) =>
  row[0]?.text === '' &&
  (row.every(isBlank) ||
    (2 * filled(row).length < row.length && filled(row).every(({ text }) => text === '0')));

/** Where the footnotes and the totals among them begin. */
function endOfBody(rows: readonly Row[], header: Row, setApart: ReadonlySet<Row>): number {
  const firstJob = rows[0] ? firstFilled(rows[0]) : withText(item(header, 0), '');
  const isLabelled = (row: Row) =>
    filled(header).length > 3 && filled(row).length === 2 && kindOf(firstFilled(row)) === 'text';
  const isRemark = (row: Row) =>
    (filled(header).length > 1 && filled(row).length === 1 && !isAmount(firstFilled(row))) ||
    (isLabelled(row) && (firstFilled(row).text.endsWith(':') || isOddName(firstFilled(row), firstJob)));
  const isTotal = (row: Row) => isTotalLabel(firstFilled(row).text);
  // A word right under the jobs may be a job without its times, so it stays and is refused.
  const mayBeJob = (row: Row) =>
    !isTotal(row) && !setApart.has(row) && !/\s.*\s|^[#*※]|:$/.test(firstFilled(row).text.slice(0, 200));
  let end = rows.findLastIndex((row) => !isRemark(row) && !isTotal(row)) + 1;
  while (end < rows.length && mayBeJob(item(rows, end))) end++;
  return end;
}

function checkRow(row: Row, width: number, isRectangle: boolean): void {
  // Words beside the table are comments, unless a stray delimiter has pushed them there.
  const extra = filled(row.slice(width)).find((cell) => !isRectangle || isValue(cell));
  if (extra) {
    throw faultAt(
      extra,
      `This row is ragged: ${quoted(extra.text)} stands beyond the header's ${counted(width, 'column')}.`,
    );
  }
  if (row.length < width) {
    throw faultAt(
      item(row, row.length - 1),
      `This row is ragged: it ends after ${counted(row.length, 'column')}, but the header has ${width}. Is it cut short?`,
    );
  }
}
