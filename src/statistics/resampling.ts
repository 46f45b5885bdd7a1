// Rubin's Bayesian bootstrap of column means. Whole instances are reweighted, so the replicates keep the
// skew of each column and the correlation between columns.

import { shuffle } from 'simple-statistics';
import { cached, indices, item, sum } from '../util/lists.js';
import { columnSums, type Matrix } from './matrix.js';
import { uniformRandom } from './random.js';

export const REPLICATES = 1_000;

/** More instances are summed into this many random buckets, so time and memory do not grow with them. */
const MOST_BUCKETS = 96;

/** The errors of larger grids are computed again for each pass instead. */
const MOST_KEPT_COLUMNS = 12_000;

export interface Resampling {
  /** For each replicate, how far the column's mean lies above the true mean. */
  readonly errorsOf: (column: number) => Float64Array;
  /** For each replicate, the weight of one further instance, against 1 for all that were seen. */
  readonly unseenWeights: Float64Array;
}

export function resample(matrix: Matrix, means: Float64Array): Resampling {
  const count = Math.min(matrix.length, MOST_BUCKETS);
  const buckets = centredBuckets(matrix, means, count);
  const { weights, unseen } = cached(weightsByCount, count, () => drawWeights(count));
  const kept: Float64Array[] = [];
  return {
    errorsOf(column) {
      const errors = kept[column] ?? weightedSums(buckets, column, weights);
      if (means.length <= MOST_KEPT_COLUMNS) kept[column] = errors;
      return errors;
    },
    unseenWeights: unseen.map((weight) => (weight * count) / matrix.length),
  };
}

/** Each bucket's shortfall from the means, scaled so that the errors have the variance s² / n. */
function centredBuckets(matrix: Matrix, means: Float64Array, count: number): Matrix {
  const rows = count < matrix.length ? shuffle([...matrix], uniformRandom()) : matrix;
  const scale = (count / rows.length) * Math.sqrt((count + 1) / (count - 1));
  const edge = (bucket: number) => Math.floor((bucket * rows.length) / count);
  return indices(count).map((bucket) => {
    const members = rows.slice(edge(bucket), edge(bucket + 1));
    const sums = columnSums(members);
    for (let at = 0; at < sums.length; at++) {
      sums[at] = scale * (members.length * (means[at] ?? 0) - (sums[at] ?? 0));
    }
    return sums;
  });
}

/** A row per bucket and a column per replicate. */
interface Weights {
  readonly weights: Matrix;
  readonly unseen: Float64Array;
}

const weightsByCount = new Map<number, Weights>();

/** Exponential draws over their sum are uniform on the simplex. */
function drawWeights(count: number): Weights {
  const uniform = uniformRandom();
  const weights = indices(count).map(() => new Float64Array(REPLICATES));
  const unseen = new Float64Array(REPLICATES).map((_, replicate) => {
    const draws = weights.map(() => -Math.log(uniform()));
    const total = sum(draws);
    weights.forEach((row, bucket) => (row[replicate] = item(draws, bucket) / total));
    return -Math.log(uniform()) / total;
  });
  return { weights, unseen };
}

/** Most of a report's arithmetic is here, so it takes four buckets at a time. */
function weightedSums(buckets: Matrix, column: number, weights: Matrix): Float64Array {
  const sums = new Float64Array(REPLICATES);
  for (let bucket = 0; bucket < buckets.length; bucket += 4) {
    const a = item(weights, bucket);
    const b = weights[bucket + 1] ?? a;
    const c = weights[bucket + 2] ?? a;
    const d = weights[bucket + 3] ?? a;
    const ofA = buckets[bucket]?.[column] ?? 0;
    const ofB = buckets[bucket + 1]?.[column] ?? 0;
    const ofC = buckets[bucket + 2]?.[column] ?? 0;
    const ofD = buckets[bucket + 3]?.[column] ?? 0;
    for (let at = 0; at < REPLICATES; at++) {
      const terms = ofA * (a[at] ?? 0) + ofB * (b[at] ?? 0) + (ofC * (c[at] ?? 0) + ofD * (d[at] ?? 0));
      sums[at] = (sums[at] ?? 0) + terms;
    }
  }
  return sums;
}
