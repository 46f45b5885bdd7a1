import { item } from '../util/lists.js';

/** A row per instance, and a column per setting or procedure. */
export type Matrix = readonly Float64Array[];

export function column(matrix: Matrix, index: number): number[] {
  return matrix.map((row) => item(row, index));
}

export function pickColumns(matrix: Matrix, columns: readonly number[]): Matrix {
  return matrix.map((row) => {
    const picked = new Float64Array(columns.length);
    for (let index = 0; index < picked.length; index++) picked[index] = row[columns[index] ?? 0] ?? 0;
    return picked;
  });
}

export function columnSums(matrix: Matrix, width = matrix[0]?.length ?? 0): Float64Array {
  const sums = new Float64Array(width);
  for (const row of matrix) {
    for (let index = 0; index < width; index++) sums[index] = (sums[index] ?? 0) + (row[index] ?? 0);
  }
  return sums;
}

export function columnMeans(matrix: Matrix): Float64Array {
  return columnSums(matrix).map((total) => total / matrix.length);
}

export function extent(values: ArrayLike<number>): [least: number, greatest: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? 0;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Means that are this close are equal but for the rounding of their sums. */
export function tieTolerance(means: ArrayLike<number>): number {
  const [low, high] = extent(means);
  return 1e-12 * Math.max(-low, high);
}

/** The first index of the least value, within the tolerance. */
export function firstLeast(values: Float64Array): number {
  const span = extent(values);
  const ceiling = span[0] + tieTolerance(span);
  let index = 0;
  while ((values[index] ?? ceiling) > ceiling) index++;
  return index;
}
