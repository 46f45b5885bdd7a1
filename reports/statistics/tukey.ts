import jStat from 'jstat';
import { ALPHA } from '../../src/statistics/interval.js';
import { columnMeans, extent, type Matrix } from '../../src/statistics/matrix.js';
import { cached, indices, item } from '../../src/util/lists.js';
import { repeatedMeasuresAnova } from './anova.js';
import { huynhFeldt } from './sphericity.js';

/** Intervals around the means of levels: two levels differ where theirs do not overlap. */
export interface TukeyIntervals {
  /** Half of Tukey's honest significant difference, as R's TukeyHSD gives it with instances as blocks. */
  readonly tukeyHalfWidth: number;
  /** The one to use. It is wider where Tukey's would claim more than the analysis of variance does. */
  readonly halfWidth: number;
  /** Of the F test that all levels are equal. */
  readonly p: number;
}

/** Below this ε, one variance cannot stand for all pairs of levels. */
const LEAST_SPHERICITY = 0.75;

/** The matrix has a column per level. Levels that differ by the same on every instance give no error to go by. */
export function tukeyIntervals(matrix: Matrix): TukeyIntervals | null {
  const means = columnMeans(matrix);
  const [instances, levels] = [matrix.length, means.length];
  const { error, p, degreesOfFreedom } = item(
    repeatedMeasuresAnova(matrix, [{ name: '', levels: indices(levels) }]),
    0,
  );
  if (!error || p === null) return null;
  const halfWidthFor = (variance: number, freedom: number) =>
    (studentizedRange(levels, freedom) * Math.sqrt(variance / instances)) / 2;

  const tukeyHalfWidth = halfWidthFor(error.sumOfSquares / error.degreesOfFreedom, error.degreesOfFreedom);
  const isUneven = huynhFeldt(error.epsilon, degreesOfFreedom, instances) < LEAST_SPHERICITY;
  const forNoisiestPair = isUneven
    ? halfWidthFor(noisiestPairVariance(matrix, means) / 2, error.epsilon * error.degreesOfFreedom)
    : 0;
  const [lowest, highest] = extent(means);
  // A little more than touching, so that the overlap survives rounding and can be seen.
  const forOverlap = p >= ALPHA ? 0.505 * (highest - lowest) : 0;
  return { tukeyHalfWidth, halfWidth: Math.max(tukeyHalfWidth, forNoisiestPair, forOverlap), p };
}

/** Goes to the level whose difference from the present one varies most, three times over, so as not to try all pairs. */
function noisiestPairVariance(matrix: Matrix, means: Float64Array): number {
  let [from, most] = [0, 0];
  for (let step = 0; step < 3; step++) {
    const variances = new Float64Array(means.length);
    for (const row of matrix) {
      const own = item(row, from) - item(means, from);
      for (let level = 0; level < means.length; level++) {
        const deviation = (row[level] ?? 0) - (means[level] ?? 0) - own;
        variances[level] = (variances[level] ?? 0) + (deviation * deviation) / (matrix.length - 1);
      }
    }
    most = extent(variances)[1];
    from = variances.indexOf(most);
  }
  return most;
}

const ranges = new Map<string, number>();

/** Each takes milliseconds to find. */
function studentizedRange(levels: number, degreesOfFreedom: number): number {
  const freedom = Math.max(2, Math.floor(degreesOfFreedom));
  return levels === 2
    ? Math.SQRT2 * jStat.studentt.inv(1 - ALPHA / 2, degreesOfFreedom)
    : cached(ranges, `${levels} ${freedom}`, () => jStat.tukey.inv(1 - ALPHA, levels, freedom));
}
