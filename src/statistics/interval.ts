import jStat from 'jstat';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { columnMeans, type Matrix } from './matrix.js';

/** Every interval, set and test in a report is at this level. */
export const ALPHA = 0.05;

export type Interval = readonly [low: number, high: number];

/** Student's interval for the mean. One value has none. */
export function meanInterval(values: number[]): Interval | null {
  if (values.length < 2) return null;
  const standardError = sampleStandardDeviation(values) / Math.sqrt(values.length);
  const reach = jStat.studentt.inv(1 - ALPHA / 2, values.length - 1) * standardError;
  const centre = mean(values);
  return [centre - reach, centre + reach];
}

/** The normal quantile at 1 − ALPHA / 2. */
const Z = 1.959963984540054;

/**
 * An interval for the mean that holds for skewed values too, where Student's fails with few of them. Each end
 * is Gaffke's bound: it imagines one more value at that end of `range`, and weighs all values at random.
 * Without a range, that value is twice as far from the mean as the most extreme one seen.
 */
export function guardedInterval(values: readonly number[], range?: Interval): Interval | null {
  if (values.length < 2) return null;
  const centre = values.reduce((total, value) => total + value) / values.length;
  const spread = new Spread(centre);
  for (const value of values) spread.add(value);
  return spread.interval(values.length, range);
}

/** The same for each column. */
export function guardedIntervals(matrix: Matrix, range?: Interval): (Interval | null)[] {
  const spreads = Array.from(columnMeans(matrix), (centre) => new Spread(centre));
  for (const row of matrix) {
    for (let at = 0; at < row.length; at++) spreads[at]?.add(row[at] ?? 0);
  }
  return spreads.map((spread) => (matrix.length < 2 ? null : spread.interval(matrix.length, range)));
}

/** What the interval needs to know of values around their mean. */
class Spread {
  private squares = 0;
  private cubes = 0;
  private least = Infinity;
  private greatest = -Infinity;

  constructor(private readonly centre: number) {}

  add(value: number): void {
    const deviation = value - this.centre;
    this.squares += deviation * deviation;
    this.cubes += deviation * deviation * deviation;
    if (value < this.least) this.least = value;
    if (value > this.greatest) this.greatest = value;
  }

  interval(count: number, [low, high] = this.beyondExtremes()): Interval {
    const { centre, squares, cubes } = this;
    return [
      Math.max(low, centre - reach(count + 1, squares, -cubes, centre - low)),
      Math.min(high, centre + reach(count + 1, squares, cubes, high - centre)),
    ];
  }

  /** Values that all have one sign are taken to keep it. */
  private beyondExtremes(): Interval {
    const { centre, least, greatest } = this;
    return [
      Math.max(least >= 0 ? 0 : -Infinity, 2 * least - centre),
      Math.min(greatest < 0 ? 0 : Infinity, 2 * greatest - centre),
    ];
  }
}

/**
 * The upper quantile of a mean under flat Dirichlet weights, from its first three moments by Wilson and
 * Hilferty's cube. The `count` values are deviations with these sums of powers, and `extreme`.
 */
function reach(count: number, squares: number, cubes: number, extreme: number): number {
  const shift = extreme / count;
  const second = (squares + extreme ** 2) / count;
  const spread = Math.sqrt((second - shift ** 2) / (count + 1));
  if (!(spread > 0)) return 0;
  const third = (cubes + extreme ** 3) / count - 3 * shift * second + 2 * shift ** 3;
  const sixthOfSkew = third / spread ** 3 / (3 * (count + 1) * (count + 2));
  const step = sixthOfSkew * (Z - sixthOfSkew);
  return Math.max(0, shift + spread * (Z - sixthOfSkew) * (1 + step + step ** 2 / 3));
}
