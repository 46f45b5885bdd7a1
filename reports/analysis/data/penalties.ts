// Some programs return a huge number to say "infeasible". Taken as a cost, it would be every instance's worst,
// and would shrink all other differences in RDI to nothing.

import { median } from 'simple-statistics';
import { extent, rowOf, type Matrix } from '../../../src/statistics/matrix.js';
import { cached, indices, item } from '../../../src/util/lists.js';
import type { Outlier } from '../result.js';
import type { RunTable } from './run-table.js';

/** No smaller cost is a penalty. */
const SUSPECT = 999_999;

/** Nothing is measured in such numbers, and their squares would overflow. */
const ABSURD = 1e60;

/** `usual` is the size of the ordinary costs around it. */
function isPenalty(cost: number, usual: number): boolean {
  const isRound = /^(10+|9+)$/.test(String(cost));
  return (cost >= 1e9 && cost > 1_000 * usual) || (isRound && cost > 100 * usual);
}

/** Turns each penalty into a failed run, and lists the settings that returned any. */
export function removePenalties({ columns, costs: store, leastCosts: leastStore }: RunTable): Outlier[] {
  const [matrix, leastMatrix] = [store.matrix(), leastStore?.matrix()];
  const suspects = indices(matrix.length).filter((row) => hasSuspect(rowOf(matrix, row)));
  if (suspects.length === 0) return [];
  const usual = usualSize(matrix);
  const penalties = new Map<number, { first: number; count: number }>();
  for (const row of suspects) {
    const [costs, leastCosts] = [rowOf(matrix, row), leastMatrix?.at(row)];
    const floor = leastPenalty(costs, usual);
    costs.forEach((cost, column) => {
      if (!(cost >= floor || cost <= -ABSURD)) return;
      cached(penalties, column, () => ({ first: cost, count: 0 })).count++;
      costs[column] = NaN;
      if (leastCosts) leastCosts[column] = NaN;
    });
    store.set(row, costs);
    if (leastCosts) leastStore?.set(row, leastCosts);
  }
  return [...penalties]
    .sort(([a], [b]) => a - b)
    .map(([column, { first, count }]) => ({
      procedure: item(columns, column).procedure,
      parameters: item(columns, column).setting,
      instances: count,
      // A sum over repetitions may have overflowed.
      cost: Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, first)),
    }));
}

function hasSuspect(costs: Float64Array): boolean {
  const [least, greatest] = extent(costs);
  return greatest >= SUSPECT || least <= -ABSURD;
}

/** Of the least cost other than 0 on a typical instance. It stands in where an instance's other costs are 0. */
function usualSize(matrix: Matrix): number {
  const sizes = Array.from(matrix, (costs) =>
    costs.reduce((least, cost) => (cost !== 0 && Math.abs(cost) < least ? Math.abs(cost) : least), 1e9),
  );
  return median(sizes);
}

/** Climbs an instance's costs to the first that leaps above all before it. */
function leastPenalty(costs: Float64Array, usual: number): number {
  const rising = costs.filter((cost) => Math.abs(cost) < ABSURD).sort();
  // Where all costs are large, the instance may just be large, unless they are far beyond any other instance's.
  let size = Math.max(usual, Math.min(Math.abs(rising[0] ?? 0), 1e6 * usual));
  for (const cost of rising) {
    if (cost >= SUSPECT && isPenalty(cost, size)) return cost;
    size = Math.max(size, Math.abs(cost));
  }
  return ABSURD;
}
