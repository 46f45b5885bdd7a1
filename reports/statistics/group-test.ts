import { shuffleInPlace } from 'simple-statistics';
import { ALPHA } from '../../src/statistics/interval.js';
import { columnSums, extent, tieTolerance, type Matrix } from '../../src/statistics/matrix.js';
import { uniformRandom } from '../../src/statistics/random.js';
import { sum } from '../../src/util/lists.js';

const PERMUTATIONS = 199;

/** So many random groupings that do as well settle the matter (Besag and Clifford's stopping rule). */
const ENOUGH = ALPHA * (PERMUTATIONS + 1);

/**
 * The p-value of "the groups share their best column". Letting each group choose always gains something, so the
 * gain is set against that of random groups of the same sizes, which choose in the same way.
 */
export async function groupTest(
  matrix: Matrix,
  groups: readonly (readonly number[])[],
  breathe: () => Promise<void>,
): Promise<number> {
  const rows = groups.flat();
  const totalWhenEachChooses = () => {
    let end = 0;
    return sum(groups.map(({ length }) => extent(columnSums(matrix, rows.slice(end, (end += length))))[0]));
  };
  const observed = totalWhenEachChooses() + tieTolerance(columnSums(matrix, rows));
  const random = uniformRandom();
  let asGood = 0;
  for (let tried = 1; tried <= PERMUTATIONS; tried++) {
    shuffleInPlace(rows, random);
    if (totalWhenEachChooses() <= observed && ++asGood === ENOUGH) return asGood / tried;
    await breathe();
  }
  return (asGood + 1) / (PERMUTATIONS + 1);
}
