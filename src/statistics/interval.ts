import jStat from 'jstat';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { extent } from './matrix.js';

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
  const [low, high] = range ?? beyondExtremes(values, centre);
  let [squares, cubes] = [0, 0];
  for (const value of values) {
    const deviation = value - centre;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  return [
    Math.max(low, centre - reach(values.length + 1, squares, -cubes, centre - low)),
    Math.min(high, centre + reach(values.length + 1, squares, cubes, high - centre)),
  ];
}

/** Values that all have one sign are taken to keep it. */
function beyondExtremes(values: readonly number[], centre: number): Interval {
  const [least, greatest] = extent(values);
  return [
    Math.max(least >= 0 ? 0 : -Infinity, 2 * least - centre),
    Math.min(greatest < 0 ? 0 : Infinity, 2 * greatest - centre),
  ];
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
