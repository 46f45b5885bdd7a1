import { item } from '../util/lists.js';

/** A row per instance, and a column per cell or procedure. */
export type Matrix = readonly Float64Array[];

/** Means this close are equal but for the rounding of their sums. */
export const TIE_TOLERANCE = 1e-12;

export function column(matrix: Matrix, index: number): number[] {
  return matrix.map((row) => item(row, index));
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

export function extent(values: Float64Array): [least: number, greatest: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? 0;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** The first index of the least value, within the tolerance. */
export function firstLeast(values: Float64Array): number {
  const [low] = extent(values);
  return values.findIndex((value) => value <= low + TIE_TOLERANCE);
}
