import jStat from 'jstat';
import { mean, sampleStandardDeviation } from 'simple-statistics';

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

/** The same, cut to the values that an RDI can take. */
export function rdiInterval(rdis: number[]): Interval | null {
  const interval = meanInterval(rdis);
  return interval && [Math.max(0, interval[0]), Math.min(1, interval[1])];
}
