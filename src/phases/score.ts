import type { Instance } from '../instance.js';
import { ONE } from '../util/decimal.js';
import { ascending, greatest, item, least } from '../util/lists.js';

/** Two measures of each candidate job; a weight trades the first against the second. */
export interface Measures {
  readonly first: readonly number[];
  readonly second: readonly number[];
  /** What each measure is multiplied by, to clear the denominators of the rule's score. */
  readonly firstScale: number;
  readonly secondScale: number;
}

/** max − min, but 1 in place of 0: the measure is then the same for all jobs and decides nothing. */
export function spread(values: readonly number[]): number {
  return Math.max(1, greatest(values) - least(values));
}

/** The measures as x* and y*, less a constant and multiplied by both ranges. */
export function normalised(first: readonly number[], second: readonly number[]): Measures {
  return { first, second, firstScale: spread(second), secondScale: spread(first) };
}

/** Orders equal scores in phases 1 and 2: the earlier due date, then the lower job number. */
export function byDueDate({ dueDates }: Instance): (a: number, b: number) => number {
  return (a, b) => (dueDates[a] ?? 0) - (dueDates[b] ?? 0) || a - b;
}

export function leastScored(instance: Instance, jobs: readonly number[], scores: readonly bigint[]): number {
  const tieOrder = byDueDate(instance);
  let best = 0;
  for (let candidate = 1; candidate < jobs.length; candidate++) {
    const order =
      ascending(item(scores, candidate), item(scores, best)) ||
      tieOrder(item(jobs, candidate), item(jobs, best));
    if (order < 0) best = candidate;
  }
  return item(jobs, best);
}

/** weight · first + (1 − weight) · second, with the weight in ten-thousandths. Products can pass 2^64. */
export function weightedScores(measures: Measures, weight: number): bigint[] {
  const firstWeight = BigInt(weight) * BigInt(measures.firstScale);
  const secondWeight = BigInt(ONE - weight) * BigInt(measures.secondScale);
  return measures.first.map(
    (first, candidate) =>
      firstWeight * BigInt(first) + secondWeight * BigInt(item(measures.second, candidate)),
  );
}
