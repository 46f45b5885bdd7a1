import { sum } from '../util/lists.js';
import { columnSums, type Matrix } from './matrix.js';
import { rank } from './ranks.js';
import { chiSquareTail } from './tails.js';

export interface FriedmanTest {
  readonly statistic: number;
  readonly degreesOfFreedom: number;
  readonly p: number;
}

/** With the tie correction, as R's friedman.test. There is no test on one row, or where every row is tied. */
export function friedman(matrix: Matrix): FriedmanTest | null {
  const rankings = Array.from(matrix, rank);
  const rankSums = [...columnSums(rankings.map(({ ranks }) => ranks))];
  const [n, k] = [matrix.length, rankSums.length];
  const denominator = n * k * (k + 1) - sum(rankings.map(({ tieTerm }) => tieTerm)) / (k - 1);
  if (n < 2 || denominator === 0) return null;
  const statistic = (12 * sum(rankSums.map((total) => (total - (n * (k + 1)) / 2) ** 2))) / denominator;
  return { statistic, degreesOfFreedom: k - 1, p: chiSquareTail(statistic, k - 1) };
}
