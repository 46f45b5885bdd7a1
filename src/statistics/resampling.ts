// Rubin's Bayesian bootstrap of column means. Whole instances are reweighted, so the replicates keep the
// skew of each column and the correlation between columns.

import { shuffle } from 'simple-statistics';
import { cached, indices, item, sum } from '../util/lists.js';
import { columnSums, pickColumns, type Matrix } from './matrix.js';
import { product, transposed } from './product.js';
import { uniformRandom } from './random.js';

export const REPLICATES = 1_000;

/** More instances are summed into this many random buckets, so time and memory do not grow with them. */
const MOST_BUCKETS = 96;

/** The errors of larger grids are computed again for each visit instead. */
const MOST_KEPT_COLUMNS = 12_000;

/** So many columns have their buckets summed in one pass over the matrix, and so many their errors in one product. */
const [COLUMNS_PER_PASS, COLUMNS_PER_PRODUCT] = [50_000, 128];

/** `errors` says for each replicate how far the column's mean lies above the true mean. */
type Visitor = (errors: Float64Array, column: number) => void;

export interface Resampling {
  readonly visit: (columns: readonly number[], visitor: Visitor) => void;
  /** For each replicate, the weight of one further instance, against 1 for all that were seen. */
  readonly unseenWeights: Float64Array;
}

export function resample(matrix: Matrix, means: Float64Array): Resampling {
  const count = Math.min(matrix.length, MOST_BUCKETS);
  const { weights, unseen } = cached(weightsByCount, count, () => drawWeights(count));
  const compute: Resampling['visit'] = (columns, visitor) => {
    for (const inPass of inParts(columns, COLUMNS_PER_PASS)) {
      const buckets = centredBuckets(matrix, means, count, inPass);
      for (const places of inParts(indices(inPass.length), COLUMNS_PER_PRODUCT)) {
        const values = transposed([...pickColumns(buckets, places)]);
        product(values, weights).forEach((errors, at) => visitor(errors, item(inPass, item(places, at))));
      }
    }
  };
  const unseenWeights = unseen.map((weight) => (weight * count) / matrix.length);
  if (means.length > MOST_KEPT_COLUMNS) return { visit: compute, unseenWeights };

  const kept: Float64Array[] = [];
  compute(indices(means.length), (errors) => kept.push(errors));
  return {
    visit: (columns, visitor) => columns.forEach((column) => visitor(item(kept, column), column)),
    unseenWeights,
  };
}

function inParts<T>(list: readonly T[], size: number): T[][] {
  return indices(Math.ceil(list.length / size)).map((part) => list.slice(part * size, (part + 1) * size));
}

/** Each bucket's shortfall from the means of these columns, scaled so that the errors have the variance s² / n. */
function centredBuckets(
  matrix: Matrix,
  means: Float64Array,
  count: number,
  columns: readonly number[],
): Matrix {
  const all = indices(matrix.length);
  const rows = count < all.length ? shuffle(all, uniformRandom()) : all;
  const scale = (count / rows.length) * Math.sqrt((count + 1) / (count - 1));
  const edge = (bucket: number) => Math.floor((bucket * rows.length) / count);
  return indices(count).map((bucket) => {
    const members = rows.slice(edge(bucket), edge(bucket + 1));
    const sums = columnSums(matrix, members);
    const shortfalls = new Float64Array(columns.length);
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at] ?? 0;
      shortfalls[at] = scale * (members.length * (means[column] ?? 0) - (sums[column] ?? 0));
    }
    return shortfalls;
  });
}

interface Weights {
  /** A row per bucket, and a column per replicate. */
  readonly weights: readonly Float64Array[];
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
