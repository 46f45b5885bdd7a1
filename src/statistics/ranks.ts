import { ascending, indices, item } from '../util/lists.js';

export interface Ranking {
  /** From 1; equal values share the mean of their ranks. */
  readonly ranks: Float64Array;
  /** Σ (t³ − t) over the groups of t equal values. */
  readonly tieTerm: number;
}

export function rank(values: ArrayLike<number>): Ranking {
  const order = indices(values.length).sort((a, b) => ascending(item(values, a), item(values, b)));
  const ranks = new Float64Array(values.length);
  let tieTerm = 0;
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && values[item(order, end)] === values[item(order, start)]) end++;
    for (const index of order.slice(start, end)) ranks[index] = (start + 1 + end) / 2;
    tieTerm += (end - start) ** 3 - (end - start);
  }
  return { ranks, tieTerm };
}
