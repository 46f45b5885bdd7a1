import { item, sum } from '../util/lists.js';
import { rank } from './ranks.js';
import { twoSidedNormalTail } from './tails.js';

export interface WilcoxonTest {
  /** The smaller of the two rank sums. */
  readonly statistic: number;
  readonly nonZero: number;
  readonly method: 'exact' | 'normal';
  readonly p: number;
  /** The ranks of the positive differences less those of the negative, over all ranks: from −1 to 1. */
  readonly rankBiserial: number;
}

/** The two-sided signed-rank test, as SciPy's `wilcoxon(d[d != 0])` with its defaults. */
export function wilcoxon(differences: readonly number[]): WilcoxonTest {
  const nonZero = differences.filter((difference) => difference !== 0);
  const n = nonZero.length;
  const { ranks, tieTerm } = rank(nonZero.map(Math.abs));
  const positive = sum(nonZero.map((difference, index) => (difference > 0 ? item(ranks, index) : 0)));
  const statistic = Math.min(positive, (n * (n + 1)) / 2 - positive);
  const ranked = { statistic, nonZero: n, rankBiserial: n === 0 ? 0 : (4 * positive) / (n * (n + 1)) - 1 };
  if (n <= (tieTerm === 0 ? 50 : 13)) {
    return { ...ranked, method: 'exact', p: Math.min(1, 2 * exactLowerTail(ranks, statistic)) };
  }
  const variance = (n * (n + 1) * (2 * n + 1) - tieTerm / 2) / 24;
  const z = (statistic - (n * (n + 1)) / 4) / Math.sqrt(variance);
  return { ...ranked, method: 'normal', p: twoSidedNormalTail(z) };
}

/** The share of all ways to sign the ranks whose positive sum is at most `statistic`. Doubled ranks are whole. */
function exactLowerTail(ranks: Float64Array, statistic: number): number {
  const ways = new Float64Array(2 * statistic + 1);
  ways[0] = 1;
  for (const each of ranks) {
    for (let total = ways.length - 1; total >= 2 * each; total--) {
      ways[total] = (ways[total] ?? 0) + (ways[total - 2 * each] ?? 0);
    }
  }
  return ways.reduce((all, count) => all + count) / 2 ** ranks.length;
}
