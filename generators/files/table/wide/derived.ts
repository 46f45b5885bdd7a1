import { distinct, greatest, item, sum, transpose } from '../../../../src/util/lists.js';

type Values = readonly number[];

/** A sum may be shown in a larger or a smaller unit. */
const UNIT_RATIOS = [1, 1 / 60, 60, 1 / 24, 1 / 1440, 1 / 3600];

/** Whether a column is a sum of its neighbours, the others' mean or greatest, or the slack that they leave. */
export function isDerived(index: number, columns: readonly Values[], dueDates: Values | undefined): boolean {
  const own = item(columns, index);
  if (own.length < 3 || columns.length < 3 || sum(own) === 0) return false;
  const [before, after] = [columns.slice(0, index).toReversed(), columns.slice(index + 1)];
  /** Up to rounding to one decimal, where the rows are too many for chance. */
  const tolerance = distinct(own).length > 3 && own.some((value) => !Number.isInteger(value)) ? 0.051 : 1e-6;
  const equals = (valueIn: (row: number) => number) =>
    own.every(
      (value, row) =>
        Math.abs(value - valueIn(row)) < Math.min(tolerance, 1e-6 + value / 20) || value === valueIn(row),
    );

  const sumsRun = (run: readonly Values[]) => {
    let sums = own.map(() => 0);
    return run.some((values, count) => {
      sums = sums.map((total, row) => total + item(values, row));
      const ratios = [
        ...UNIT_RATIOS,
        ...(distinct(own).length > 3 && count === run.length - 1 ? [1 / run.length] : []),
      ];
      return count > 0 && ratios.some((ratio) => equals((row) => ratio * item(sums, row)));
    });
  };
  if ([[...before, ...after], before.toReversed(), after].some(sumsRun)) return true;

  const rows = transpose([...before, ...after]);
  if (dueDates && equals((row) => item(dueDates, row) - sum(item(rows, row)))) return true;
  const isCopy = [...before, ...after].some((values) => equals((row) => item(values, row)));
  return distinct(own).length > 3 && !isCopy && equals((row) => greatest(item(rows, row)));
}
