// Headers of two rows: procedures above their measures, or measures above the procedures.

import { indices } from '../../../src/util/lists.js';
import { isFilled, isNumber, nameOf, widthOf, type Row } from '../file/sheet.js';
import { bare, isCost, isKnownHeading, isOutcome, isSummary, secondsPerUnit } from './headings.js';

const isMeasure = (word: string) =>
  isCost(word) || isSummary(word) || isOutcome(word) || secondsPerUnit(word) !== undefined;

/** The measure or heading of each column, and whose measure it is. Undefined if the rows are no such header. */
export function twoRows(
  upper: Row | undefined,
  lower: Row | undefined,
): { headings: string[]; owners: string[]; rows: Row[] } | undefined {
  if (!upper || !lower || lower.cells.some(isNumber)) return undefined;
  const columns = indices(Math.max(widthOf(upper), widthOf(lower)));
  // A cell that is merged down has its text in both rows.
  const below = columns.map((column) =>
    lower.cells[column] === upper.cells[column] ? '' : nameOf(lower.cells[column]),
  );
  // One that is merged across has it in its first column only.
  const above = columns.map((column) => nameOf(upper.cells.slice(0, column + 1).findLast(isFilled)));
  const plain = columns.map((column) => below[column] || nameOf(upper.cells[column]));
  const rows = [upper, lower];

  const measures = below.filter(isMeasure);
  if (measures.length > 1 && new Set(measures.map(bare)).size <= measures.length / 2) {
    const owners = above.map((owner, column) =>
      below[column] !== '' && !isKnownHeading(owner) ? owner : '',
    );
    return { headings: plain, owners, rows };
  }
  // A title above the first column is no measure, whatever it says.
  const first = plain.findIndex(isFilled);
  const owners = below.map((owner, column) =>
    above[column] !== above[first] && isMeasure(above[column] ?? '') ? owner : '',
  );
  if (owners.filter((owner) => owner !== '' && !isMeasure(owner)).length < 2) return undefined;
  return {
    headings: plain.map((heading, column) => (owners[column] ? (above[column] ?? '') : heading)),
    owners,
    rows,
  };
}
