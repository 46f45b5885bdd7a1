// Finds the header among titles and other rows, and joins a header of several rows into one.

import { groupBy, item } from '../../../src/util/lists.js';
import { faultAt, withText, type Cell, type Row } from '../cells/cell.js';
import { filled, isValue } from '../cells/kinds.js';
import { bare } from '../words/bare.js';
import { readHeading, saysSomething } from '../words/measure.js';
import { roleOf } from '../words/roles.js';

export interface Heading extends Cell {
  /** The heading of its group of columns, such as "Processing time (min)". */
  readonly group?: string;
}

export interface Header {
  readonly headings: readonly Heading[];
  /** The indices of its first row, and of the first row below it. */
  readonly from: number;
  readonly to: number;
}

export const inGroup = (cell: Cell, group: string | undefined): Heading => ({
  ...withText(cell, cell.text),
  mergedInto: cell.mergedInto,
  group,
});

const MOST_TITLE_ROWS = 100;
const SAMPLE_ROWS = 1000;
const MOST_HEADER_ROWS = 3;

const hasValues = (row: Row | undefined) => row?.some(isValue) ?? false;

export function findHeader(rows: readonly Row[]): Header {
  const widths = [...groupBy(rows.filter(hasValues).slice(0, SAMPLE_ROWS), (row) => filled(row).length)];
  const [usualWidth] = widths.reduce((best, entry) => (entry[1].length >= best[1].length ? entry : best));
  // A column of names or row numbers may lack its heading.
  const isWide = (row: Row) => filled(row).length >= Math.max(usualWidth - 1, Math.min(2, usualWidth));
  const candidates = joinedRows(rows.slice(0, MOST_TITLE_ROWS), isWide);
  const firstData = candidates.findIndex(
    ({ headings }, index) =>
      isWide(headings) &&
      hasValues(headings) &&
      candidates.slice(0, index).some((row) => isWide(row.headings)),
  );
  const top = candidates
    .slice(0, firstData < 0 ? undefined : firstData + 1)
    .filter((row) => isWide(row.headings));

  const names = (role: string) => (header: Header) =>
    header.headings.some(
      ({ text }, index) =>
        roleOf(text) === role && (text.length > 1 || !hasValues(header.headings) || index > 0),
    );
  const isWords = ({ headings, to }: Header) => !hasValues(headings) && hasValues(rows[to]);
  const isNumbering = ({ headings }: Header) =>
    headings[0]?.text === '' &&
    (countsUp(headings) || rows.slice(0, 300).some((row) => roleOf(row[0]?.text ?? '') === 'due'));
  const found = [names('due'), names('name'), isWords, isNumbering]
    .map((test) => top.find((header) => test(header) && !isRowOfDueDates(header, top)))
    .find(Boolean);
  if (found) return found;
  throw faultAt(
    item(filled(rows.find(hasValues) ?? item(rows, 0)), 0),
    'No header stands above these numbers. Add a row that names every column, such as job,M1,M2,due.',
  );
}

/** In a table with a column per job, "Due" heads a row. */
function isRowOfDueDates(header: Header, top: readonly Header[]): boolean {
  const [label, ...rest] = filled(header.headings);
  return header !== top[0] && roleOf(label?.text ?? '') === 'due' && rest.length > 0 && rest.every(isValue);
}

function countsUp(row: Row): boolean {
  const numbers = row.filter(isValue).map(({ text }) => Number(text));
  return numbers.length > 1 && numbers.every((number, index) => number === item(numbers, 0) + index);
}

/** The rows, with those that make one header joined. */
function joinedRows(rows: readonly Row[], isWide: (row: Row) => boolean): Header[] {
  const joined: Header[] = [];
  let hasData = false;
  rows.forEach((row, index) => {
    const upper = joined.at(-1);
    const data = rows.slice(index + 1, index + MOST_HEADER_ROWS).find(hasValues);
    const mayJoin = !hasData && upper && data && !hasValues(upper.headings) && headsValues(row, data);
    if (mayJoin && belongTogether(upper.headings, row, isWide)) {
      joined[joined.length - 1] = { headings: stacked(upper.headings, row), from: upper.from, to: index + 1 };
      return;
    }
    // A lone word at the left is a title, and heads no group.
    const groups = mayJoin && filled(upper.headings.slice(1)).length > 0 ? groupsOf(upper.headings, row) : [];
    const headings = row.map((cell, column) => (groups[column] ? inGroup(cell, groups[column]) : cell));
    joined.push({ headings, from: index, to: index + 1 });
    hasData ||= isWide(row) && hasValues(row);
  });
  return joined;
}

const headsValues = (row: Row, data: Row) =>
  row.some(({ text }, column) => text !== '' && data[column] !== undefined && isValue(data[column]));

function isUnit({ text }: Cell): boolean {
  const { subject, measure } = readHeading(/^\p{L}+$/u.test(text) ? `(${text})` : text);
  return subject === '' ? saysSomething(measure) || measure.isNoTime === true : /^[([].*[)\]]$/.test(text);
}

const isRowOfUnits = (row: Row) => 2 * row.filter(isUnit).length >= filled(row).length;

function belongTogether(upper: Row, lower: Row, isWide: (row: Row) => boolean): boolean {
  const fillsHole = upper.some(
    ({ text }, column) => text !== '' && [text, ''].includes(lower[column]?.text ?? ''),
  );
  const isPatchy = filled(upper).length > 1 && fillsHole;
  if (hasValues(lower)) {
    return isPatchy && countsUp(lower) && lower.find(isValue)?.text === '1' && !isWide(upper);
  }
  if (isRowOfUnits(lower)) return filled(upper).length > 1;
  // Under a row of job names, "Customer" heads a row of its own.
  const isRowOfLabels =
    roleOf(lower[0]?.text ?? '') === 'other' && filled(upper).length >= filled(lower).length - 1;
  return !isRowOfLabels && (isPatchy || (isWide(upper) && isWide(lower) && filled(upper).length > 2));
}

/** A group's heading holds to its right: as far as it is merged, or else up to the next one or the due dates. */
function groupsOf(upper: readonly Heading[], lower: Row): string[] {
  const hasMerges = upper.some(({ mergedInto }) => mergedInto);
  let last = '';
  return lower.map(({ text }, column) => {
    const above = upper[column];
    const own = above?.mergedInto?.text ?? above?.text ?? '';
    if (own !== '' || hasMerges || roleOf(text) === 'due') last = own;
    return last;
  });
}

function stacked(upper: readonly Heading[], lower: Row): Heading[] {
  const padded = [...lower, ...upper.slice(lower.length).map((cell) => withText(cell, ''))];
  const groups = groupsOf(upper, padded);
  const areUnits = isRowOfUnits(lower);
  return padded.map((cell, column) => {
    const [above = cell, group = ''] = [upper[column], groups[column]];
    if (cell.text === '' || cell.text === above.text || (areUnits && !isUnit(cell))) return above;
    const text = isUnit(cell) && !/^[([]/.test(cell.text) ? `(${cell.text})` : cell.text;
    const isGeneral =
      isUnit(cell) || roleOf(text) === 'time' || /^(\d+|date|datum|no|nr|id|number)$/.test(bare(text));
    const isTranslation = !roleOf(text) && ['due', 'name', 'quantity'].includes(roleOf(above.text) ?? '');
    if (isTranslation && !isGeneral) return above;
    const outer = upper[column]?.group;
    return isGeneral ? inGroup(withText(cell, `${group} ${text}`.trim()), outer) : inGroup(cell, group);
  });
}
