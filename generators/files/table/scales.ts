import { ascending } from '../../../src/util/lists.js';
import { kindOf, roughAmount } from '../cells/kinds.js';
import { secondsIn } from '../words/units.js';
import type { Columns } from './columns.js';
import type { Column } from './frame/frame.js';

/** Enough rows to judge a column by. */
export const sampleOf = ({ cells }: Column) => cells.slice(0, 200);

/** The upper of the two middle values, or 0 of none. */
export const middleOf = (values: readonly number[]) => values.toSorted(ascending)[values.length >> 1] ?? 0;

/** The columns' numbers: in one unit where all name theirs, and else as they are written. */
export function comparableValues(compared: readonly Column[], columns: Columns): number[][] {
  const lengths = compared.map((column) => {
    const { unit } = columns.measureOf(column);
    return sampleOf(column).some((cell) => kindOf(cell) === 'duration') ? 60 : unit && secondsIn(unit);
  });
  const factorOf = (index: number) => (lengths.includes(undefined) ? 1 : (lengths[index] ?? 1));
  return compared.map((column, index) => sampleOf(column).map((cell) => roughAmount(cell) * factorOf(index)));
}

export const typicalSize = (values: readonly number[]) => middleOf(values.filter((value) => value > 0));

export const typicalSizes = (compared: readonly Column[], columns: Columns) =>
  comparableValues(compared, columns).map(typicalSize);
