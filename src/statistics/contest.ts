// Hsu's multiple comparisons with the best, with critical values from a bootstrap over instances.
// See docs/statistics.md.

import { quickselect } from 'simple-statistics';
import { greatest, indices, item } from '../util/lists.js';
import { ALPHA } from './interval.js';
import { columnMeans, extent, firstLeast, tieTolerance, widthOf, type Matrix } from './matrix.js';
import { REPLICATES, resample, type Resampling } from './resampling.js';

/** What the instances say of a choice among the columns, where less is better. */
export interface Contest {
  readonly means: Float64Array;
  /** The columns that may have the least true mean. The truly best is among them 95 times in 100. */
  readonly inBestSet: readonly boolean[];
  /** The columns that are not out of the question, with how far chance may have put each behind. */
  readonly allowances: ReadonlyMap<number, number>;
  /** With 95% confidence, the chosen column's true mean is no further than this above the least. */
  readonly possibleLoss: number;
  /** With 97.5% confidence, its true mean is no further than this above the mean that was seen. */
  readonly flattery: number;
}

/**
 * A sample may have missed a rare kind of instance. So one more is imagined, on which the chosen column trails
 * its rival by `unseenLead`, or by as much as it ever did if that is more. One row gives no contest.
 */
export function contestOf(matrix: Matrix, unseenLead: number, choice?: number): Contest | null {
  if (matrix.length < 2) return null;
  const means = columnMeans(matrix);
  const chosen = choice ?? firstLeast(means);
  const ceiling = extent(means)[0] + tieTolerance(means);
  const { visit, unseenWeights } = resample(matrix, means);
  const leads = greatestLeads(matrix, chosen, unseenLead);

  const lags = new Float64Array(REPLICATES);
  /** In each replicate, how far chance puts the column behind the luckiest. */
  const lagsOf = (column: number, errors: Float64Array, luckiest: Float64Array) => {
    const lead = item(leads, column);
    for (let at = 0; at < REPLICATES; at++) {
      lags[at] = (errors[at] ?? 0) - (luckiest[at] ?? 0) + lead * (unseenWeights[at] ?? 0);
    }
    return lags;
  };

  // Columns that are worse beyond all doubt are no rivals; their noise would only widen the set.
  const columns = indices(means.length);
  const luckiestOfAll = leastErrors(columns, visit);
  const rivals: number[] = [];
  visit(columns, (errors, column) => {
    const greatestLag = extent(lagsOf(column, errors, luckiestOfAll))[1];
    if (column === chosen || item(means, column) - greatestLag <= ceiling) rivals.push(column);
  });
  const luckiest = leastErrors(rivals, visit);
  const allowances = new Map<number, number>();
  visit(rivals, (errors, rival) =>
    allowances.set(rival, upperQuantile(lagsOf(rival, errors, luckiest), ALPHA)),
  );

  const mayBeAsLowAs = (column: number) => item(means, column) - (allowances.get(column) ?? -Infinity);
  const losses = rivals.map((rival) => (rival === chosen ? 0 : item(means, chosen) - mayBeAsLowAs(rival)));
  const windfalls = luckiest.map((error, at) => unseenLead * item(unseenWeights, at) - error);
  return {
    means,
    inBestSet: columns.map((column) => mayBeAsLowAs(column) <= ceiling),
    allowances,
    possibleLoss: greatest(losses),
    flattery: rivals.length > 1 ? upperQuantile(windfalls, ALPHA / 2) : 0,
  };
}

/** The most by which each column ever beat the chosen one, and at least `floor`. */
function greatestLeads(matrix: Matrix, chosen: number, floor: number): Float64Array {
  const leads = new Float64Array(widthOf(matrix)).fill(floor);
  for (const row of matrix) {
    const own = item(row, chosen);
    for (let at = 0; at < leads.length; at++) {
      const lead = own - (row[at] ?? 0);
      if (lead > (leads[at] ?? 0)) leads[at] = lead;
    }
  }
  return leads;
}

function leastErrors(columns: readonly number[], visit: Resampling['visit']): Float64Array {
  const least = new Float64Array(REPLICATES).fill(Infinity);
  visit(columns, (errors) => {
    for (let at = 0; at < REPLICATES; at++) {
      if ((errors[at] ?? 0) < (least[at] ?? 0)) least[at] = errors[at] ?? 0;
    }
  });
  return least;
}

/** The value that this share of the replicates reach. It reorders them. */
function upperQuantile(values: Float64Array, share: number): number {
  const place = Math.round(values.length * (1 - share));
  quickselect(values as unknown as number[], place);
  return item(values, place);
}
