import { item, sum } from '../util/lists.js';
import { rank } from './ranks.js';
import { twoSidedNormalTail } from './tails.js';

export interface WilcoxonTest {
  /** The smaller of the two rank sums. */
  readonly statistic: number;
  readonly nonZero: number;
  readonly method: 'exact' | 'normal';
  readonly p: number;
}

/** The two-sided signed-rank test, as SciPy's `wilcoxon(d[d != 0])` with its defaults. */
export function wilcoxon(differences: readonly number[]): WilcoxonTest {
  const nonZero = differences.filter((difference) => difference !== 0);
  const n = nonZero.length;
  const { ranks, tieTerm } = rank(nonZero.map(Math.abs));
  const positive = sum(nonZero.map((difference, index) => (difference > 0 ? item(ranks, index) : 0)));
  const statistic = Math.min(positive, (n * (n + 1)) / 2 - positive);
  if (n <= (tieTerm === 0 ? 50 : 13)) {
    return { statistic, nonZero: n, method: 'exact', p: Math.min(1, 2 * exactLowerTail(ranks, statistic)) };
  }
  const variance = (n * (n + 1) * (2 * n + 1) - tieTerm / 2) / 24;
  const z = (statistic - (n * (n + 1)) / 4) / Math.sqrt(variance);
  return { statistic, nonZero: n, method: 'normal', p: twoSidedNormalTail(z) };
}

/** The share of all ways to sign the ranks whose positive sum is at most `statistic`. Doubled ranks are whole. */
function exactLowerTail(ranks: Float64Array, statistic: number): number {
  let ways: number[] = [1, ...new Array<number>(2 * statistic).fill(0)];
  for (const each of ranks) {
    ways = ways.map((count, total, before) => count + (before[total - 2 * each] ?? 0));
  }
  return sum(ways) / 2 ** ranks.length;
}
