// The F test assumes that all differences between levels vary alike from instance to instance. They do not
// where neighbouring settings share their luck, and ε says by how much the degrees of freedom must shrink.

import type { Matrix } from '../../src/statistics/matrix.js';
import { indices, item, sum } from '../../src/util/lists.js';

/** The multiplications that one ε may take. */
const BUDGET = 2.5e7;

/** How many rows of this width ε may be estimated from. With fewer rows it errs low, which is safe. */
export function affordableRows(width: number): number {
  return Math.floor(Math.max((2 * BUDGET) / width ** 2, Math.sqrt((2 * BUDGET) / width)));
}

/** Greenhouse and Geisser's ε, from each instance's residuals in a term: tr(S)² / (df · tr(S²)). */
export function greenhouseGeisser(residuals: Matrix, degreesOfFreedom: number): number {
  const width = item(residuals, 0).length;
  // S has the same traces as the rows' inner products, so take the smaller of the two.
  const vectors =
    residuals.length <= width
      ? residuals
      : indices(width).map((at) =>
          new Float64Array(residuals.length).map((_, row) => residuals[row]?.[at] ?? 0),
        );
  const squares = vectors.map((vector) => dot(vector, vector));
  let traceOfSquare = sum(squares.map((square) => square ** 2));
  vectors.forEach((vector, index) => {
    for (let other = 0; other < index; other++) traceOfSquare += 2 * dot(vector, item(vectors, other)) ** 2;
  });
  return traceOfSquare > 0 ? Math.min(1, sum(squares) ** 2 / (degreesOfFreedom * traceOfSquare)) : 1;
}

/** Huynh and Feldt's ε, which is nearly unbiased, from Greenhouse and Geisser's. */
export function huynhFeldt(epsilon: number, degreesOfFreedom: number, instances: number): number {
  const effective = degreesOfFreedom * epsilon;
  const room = instances - 1 - effective;
  return room > 0 ? Math.min(1, (instances * effective - 2) / (degreesOfFreedom * room)) : 1;
}

function dot(a: Float64Array, b: Float64Array): number {
  let [even, odd, at] = [0, 0, 1];
  for (; at < a.length; at += 2) {
    even += (a[at - 1] ?? 0) * (b[at - 1] ?? 0);
    odd += (a[at] ?? 0) * (b[at] ?? 0);
  }
  return even + odd + (at === a.length ? (a[at - 1] ?? 0) * (b[at - 1] ?? 0) : 0);
}
