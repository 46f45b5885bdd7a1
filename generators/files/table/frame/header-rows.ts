// Joins a header of several rows into one: groups above the headings, or units below them.

import { item } from '../../../../src/util/lists.js';
import { withText, type Cell, type Row } from '../../cells/cell.js';
import { filled, isBlank, isValue, kindOf } from '../../cells/kinds.js';
import { bare } from '../../words/bare.js';
import { readHeading, saysSomething } from '../../words/measure.js';
import { roleOf } from '../../words/roles.js';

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

const MOST_HEADER_ROWS = 3;

export const hasValues = (row: Row | undefined) => row?.some(isValue) ?? false;

export function countsUp(row: Row): boolean {
  const numbers = row.filter(isValue).map(({ text }) => Number(text));
  return numbers.length > 1 && numbers.every((number, index) => number === item(numbers, 0) + index);
}

/** The rows, with those that make one header joined. */
export function joinedRows(rows: readonly Row[], isWide: (row: Row) => boolean): Header[] {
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

export function isUnit({ text }: Cell): boolean {
  const { subject, measure } = readHeading(/^\p{L}+$/u.test(text) ? `(${text})` : text);
  return subject === '' ? saysSomething(measure) || measure.isNoTime === true : /^[([].*[)\]]$/.test(text);
}

/** In a row of units, a dash stands for none. */
export function withoutDashedUnits(row: Row): Row {
  const rest = row.filter((cell) => !isBlank(cell));
  const areUnits = rest.length > 1 && !hasValues(rest) && isRowOfUnits(rest);
  return areUnits ? row.map((cell) => (kindOf(cell) === 'dash' ? withText(cell, '') : cell)) : row;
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
