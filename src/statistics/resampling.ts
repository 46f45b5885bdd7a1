// Rubin's Bayesian bootstrap of column means. Whole instances are reweighted, so the replicates keep the
// skew of each column and the correlation between columns.

import { shuffle } from 'simple-statistics';
import { cached, indices, sum } from '../util/lists.js';
import { columnSums, type Matrix } from './matrix.js';
import { uniformRandom } from './random.js';

/** A multiple of 4. */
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
  const valuesOf = (column: number) =>
    new Float64Array(count).map((_, bucket) => buckets[bucket]?.[column] ?? 0);
  return {
    errorsOf(column) {
      const errors = kept[column] ?? weightedSums(valuesOf(column), weights);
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

interface Weights {
  /** For four replicates at a time: their weights of the first bucket, then those of the second, and so on. */
  readonly weights: Float64Array;
  readonly unseen: Float64Array;
}

const weightsByCount = new Map<number, Weights>();

/** Exponential draws over their sum are uniform on the simplex. */
function drawWeights(count: number): Weights {
  const uniform = uniformRandom();
  const weights = new Float64Array(count * REPLICATES);
  const unseen = new Float64Array(REPLICATES).map((_, replicate) => {
    const draws = indices(count).map(() => -Math.log(uniform()));
    const total = sum(draws);
    const lane = replicate % 4;
    draws.forEach((draw, bucket) => (weights[(replicate - lane) * count + 4 * bucket + lane] = draw / total));
    return -Math.log(uniform()) / total;
  });
  return { weights, unseen };
}

/** Most of a report's arithmetic is here, so it keeps four sums going at once. */
function weightedSums(values: Float64Array, weights: Float64Array): Float64Array {
  const sums = new Float64Array(REPLICATES);
  for (let replicate = 0, at = 0; replicate < REPLICATES; replicate += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let bucket = 0; bucket < values.length; bucket++, at += 4) {
      const value = values[bucket] ?? 0;
      a += value * (weights[at] ?? 0);
      b += value * (weights[at + 1] ?? 0);
      c += value * (weights[at + 2] ?? 0);
      d += value * (weights[at + 3] ?? 0);
    }
    sums[replicate] = a;
    sums[replicate + 1] = b;
    sums[replicate + 2] = c;
    sums[replicate + 3] = d;
  }
  return sums;
}
