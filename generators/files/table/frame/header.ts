// Finds the header among titles and other rows.

import { groupBy, item } from '../../../../src/util/lists.js';
import { faultAt, type Row } from '../../cells/cell.js';
import { filled, isValue } from '../../cells/kinds.js';
import { roleOf } from '../../words/roles.js';
import { countsUp, hasValues, joinedRows, withoutDashedUnits, type Header } from './header-rows.js';

const MOST_TITLE_ROWS = 100;
const SAMPLE_ROWS = 1000;

export function findHeader(rows: readonly Row[]): Header {
  const widths = [...groupBy(rows.filter(hasValues).slice(0, SAMPLE_ROWS), (row) => filled(row).length)];
  const [usualWidth] = widths.reduce((best, entry) => (entry[1].length >= best[1].length ? entry : best));
  // A column of names or row numbers may lack its heading.
  const isWide = (row: Row) => filled(row).length >= Math.max(usualWidth - 1, Math.min(2, usualWidth));
  const candidates = joinedRows(rows.slice(0, MOST_TITLE_ROWS).map(withoutDashedUnits), isWide);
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
