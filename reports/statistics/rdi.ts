import { extent } from '../../src/statistics/matrix.js';

/** Equation 3.1 on one instance, whose costs are the pool. It is 0 throughout where they are all equal. */
export function rdi(costs: Float64Array): Float64Array {
  const [best, worst] = extent(costs);
  const indexes = new Float64Array(costs.length);
  if (worst === best) return indexes;
  for (let cell = 0; cell < costs.length; cell++) {
    indexes[cell] = ((costs[cell] ?? 0) - best) / (worst - best);
  }
  return indexes;
}

export function isFlat(costs: Float64Array): boolean {
  return costs.every((cost) => cost === costs[0]);
}
