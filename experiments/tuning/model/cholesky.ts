/** A symmetric or lower triangular matrix: row i holds its first i + 1 entries. */
export type Triangle = Float64Array[];

/** Of the first `length` entries. Nearly all of the tuner's time is spent here, so it keeps four sums going. */
export function dot(a: Float64Array, b: Float64Array, length = a.length, start = 0): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let at = start;
  for (; at + 3 < length; at += 4) {
    first += (a[at] ?? 0) * (b[at] ?? 0);
    second += (a[at + 1] ?? 0) * (b[at + 1] ?? 0);
    third += (a[at + 2] ?? 0) * (b[at + 2] ?? 0);
    fourth += (a[at + 3] ?? 0) * (b[at + 3] ?? 0);
  }
  for (; at < length; at++) first += (a[at] ?? 0) * (b[at] ?? 0);
  return first + second + (third + fourth);
}

/** Rounding can make a nearly singular matrix indefinite. */
const LEAST_PIVOT = 1e-9;

/** Turns a symmetric matrix into L, where L Lᵀ is that matrix. */
export function factorise(matrix: Triangle): Triangle {
  matrix.forEach((row, index) => {
    substitute(matrix, row, 0, index);
    row[index] = Math.sqrt(Math.max(LEAST_PIVOT, (row[index] ?? 0) - dot(row, row, index)));
  });
  return matrix;
}

/** Turns b into L⁻¹ b. Entries before `start` must be 0. */
export function substitute(factor: Triangle, b: Float64Array, start = 0, end = b.length): Float64Array {
  for (let index = start; index < end; index++) {
    const row = factor[index] ?? b;
    b[index] = ((b[index] ?? 0) - dot(row, b, index, start)) / (row[index] ?? 1);
  }
  return b;
}

/** (L Lᵀ)⁻¹ b. */
export function solve(factor: Triangle, b: Float64Array): Float64Array {
  const x = substitute(factor, b.slice());
  for (let index = x.length - 1; index >= 0; index--) {
    const row = factor[index] ?? x;
    const value = (x[index] = (x[index] ?? 0) / (row[index] ?? 1));
    for (let at = 0; at < index; at++) x[at] = (x[at] ?? 0) - (row[at] ?? 0) * value;
  }
  return x;
}

/** (L Lᵀ)⁻¹. */
export function inverse(factor: Triangle): Triangle {
  const size = factor.length;
  const all = new Float64Array(size * size);
  const columns = factor.map((_, index) => {
    const unit = all.subarray(index * size, (index + 1) * size);
    unit[index] = 1;
    return substitute(factor, unit, index);
  });
  return triangle(columns, (a, b, row) => dot(a, b, a.length, row));
}

/** The symmetric matrix of `entry` over all pairs of things. */
export function triangle<T>(
  things: readonly T[],
  entry: (a: T, b: T, row: number, column: number) => number,
): Triangle {
  const all = new Float64Array((things.length * (things.length + 1)) / 2);
  return things.map((a, row) => {
    const entries = all.subarray((row * (row + 1)) / 2, ((row + 1) * (row + 2)) / 2);
    for (let column = 0; column <= row; column++) {
      entries[column] = entry(a, things[column] ?? a, row, column);
    }
    return entries;
  });
}
