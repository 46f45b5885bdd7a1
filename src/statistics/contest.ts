// Hsu's multiple comparisons with the best, with critical values from a multiplier bootstrap over
// instances. See docs/statistics.md.

import { cached, indices, item, sum } from '../util/lists.js';
import { ALPHA } from './interval.js';
import { columnMeans, extent, TIE_TOLERANCE, type Matrix } from './matrix.js';
import { normalRandom } from './random.js';

const REPLICATES = 1_000;

/** Columns that are worked on together, so that they stay in the cache across replicates. */
const BLOCK = 256;

/** The errors of larger grids are computed again for each pass instead. */
const MOST_KEPT_COLUMNS = 25_000;

/** For each column, whether it cannot be told from the one of least true mean. One row cannot say. */
export function bestSet(matrix: Matrix): boolean[] | null {
  if (matrix.length < 2) return null;
  const means = columnMeans(matrix);
  const [leastMean] = extent(means);
  const gaps = means.map((mean) => mean - leastMean - TIE_TOLERANCE);
  const visitErrors = errorSimulation(matrix, means.length);

  /** In how many replicates noise alone puts each column as far behind the luckiest rival as it is now. A 0 marks no rival. */
  const timesExplained = (rivals: Int32Array) => {
    const luckiest = new Float64Array(REPLICATES).fill(Infinity);
    visitErrors((start, replicate, errors) => {
      let least = luckiest[replicate] ?? 0;
      for (let offset = 0; offset < errors.length; offset++) {
        const error = errors[offset] ?? 0;
        if (error < least && rivals[start + offset] !== 0) least = error;
      }
      luckiest[replicate] = least;
    });
    const times = new Int32Array(means.length);
    visitErrors((start, replicate, errors) => {
      const least = luckiest[replicate] ?? 0;
      for (let offset = 0, column = start; offset < errors.length; offset++, column++) {
        const lag = Math.max(0, (errors[offset] ?? 0) - least);
        if (lag >= (gaps[column] ?? 0)) times[column] = (times[column] ?? 0) + 1;
      }
    });
    return times;
  };

  // Columns that are worse beyond all doubt are no rivals; their noise would only widen the set.
  const screening = timesExplained(new Int32Array(means.length).fill(1));
  return Array.from(timesExplained(screening), (times) => times >= ALPHA * REPLICATES);
}

/** Is given one replicate's errors of the columns from `start` on. */
type Visitor = (start: number, replicate: number, errors: Float64Array) => void;

/** The procedures and most groups of a report have equally many instances. */
const multipliersByRows = new Map<number, number[][]>();

function errorSimulation(matrix: Matrix, width: number): (visit: Visitor) => void {
  const weights = cached(multipliersByRows, matrix.length, () => multipliers(matrix.length));
  const kept: Float64Array[][] = [];
  return (visit) => {
    for (let start = 0; start < width; start += BLOCK) {
      const size = Math.min(BLOCK, width - start);
      const errors = kept[start / BLOCK] ?? weights.map((each) => weightedSums(matrix, each, start, size));
      if (width <= MOST_KEPT_COLUMNS) kept[start / BLOCK] = errors;
      errors.forEach((row, replicate) => visit(start, replicate, row));
    }
  };
}

/** Weights under which the column sums are multivariate t, with the sample covariance of the means. */
function multipliers(rows: number): number[][] {
  const normal = normalRandom();
  return indices(REPLICATES).map(() => {
    const draws = indices(rows).map(normal);
    const centre = sum(draws) / rows;
    const chiSquare = sum(indices(rows - 1).map(() => normal() ** 2));
    return draws.map((draw) => (draw - centre) / Math.sqrt(rows * chiSquare));
  });
}

/** Most of a report's arithmetic is here, so it takes four rows at a time. */
function weightedSums(matrix: Matrix, weights: readonly number[], start: number, size: number): Float64Array {
  const sums = new Float64Array(size);
  for (let row = 0; row < matrix.length; row += 4) {
    const a = item(matrix, row);
    const b = matrix[row + 1] ?? a;
    const c = matrix[row + 2] ?? a;
    const d = matrix[row + 3] ?? a;
    const ofA = weights[row] ?? 0;
    const ofB = weights[row + 1] ?? 0;
    const ofC = weights[row + 2] ?? 0;
    const ofD = weights[row + 3] ?? 0;
    for (let offset = 0, at = start; offset < size; offset++, at++) {
      const terms = ofA * (a[at] ?? 0) + ofB * (b[at] ?? 0) + (ofC * (c[at] ?? 0) + ofD * (d[at] ?? 0));
      sums[offset] = (sums[offset] ?? 0) + terms;
    }
  }
  return sums;
}
