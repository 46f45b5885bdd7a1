// The F test assumes that all differences between levels vary alike from instance to instance. They do not
// where neighbouring settings share their luck, and ε says by how much the degrees of freedom must shrink.

import { product, transposed } from '../../src/statistics/product.js';
import { item, sum } from '../../src/util/lists.js';

/** The multiplications that one ε may take. */
const BUDGET = 2.5e7;

/** How many rows of this width ε may be estimated from. With fewer rows it errs low, which is safe. */
export function affordableRows(width: number): number {
  return Math.floor(Math.max((2 * BUDGET) / width ** 2, Math.sqrt((2 * BUDGET) / width)));
}

/** Greenhouse and Geisser's ε, from each instance's residuals in a term: tr(S)² / (df · tr(S²)). */
export function greenhouseGeisser(residuals: readonly Float64Array[], degreesOfFreedom: number): number {
  const columns = transposed(residuals);
  // S has the same traces as the rows' inner products, so take the smaller of the two.
  const products =
    residuals.length <= columns.length ? product(residuals, columns) : product(columns, residuals);
  const trace = sum(products.map((row, index) => item(row, index)));
  const traceOfSquare = sum(products.map(squaresIn));
  return traceOfSquare > 0 ? Math.min(1, trace ** 2 / (degreesOfFreedom * traceOfSquare)) : 1;
}

/** Huynh and Feldt's ε, which is nearly unbiased, from Greenhouse and Geisser's. */
export function huynhFeldt(epsilon: number, degreesOfFreedom: number, instances: number): number {
  const effective = degreesOfFreedom * epsilon;
  const room = instances - 1 - effective;
  return room > 0 ? Math.min(1, (instances * effective - 2) / (degreesOfFreedom * room)) : 1;
}

export function squaresIn(values: Float64Array): number {
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] ?? 0) * (values[at] ?? 0);
  return squares;
}
