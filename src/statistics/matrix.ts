import { indices, item } from '../util/lists.js';

/**
 * A row per instance, and a column per setting or procedure. A list of rows is one. A matrix that is too large
 * for memory makes each row when it is asked for, so visit it row by row, and as seldom as you can.
 */
export interface Matrix extends Iterable<Float64Array> {
  readonly length: number;
  at(row: number): Float64Array | undefined;
  /** Where the rows are not held: a matrix that is made from this one is, if it has at most so many values. */
  readonly mostHeld?: number;
}

/** A matrix that holds none of its rows. */
export function streamed(length: number, rowAt: (row: number) => Float64Array, mostHeld: number): Matrix {
  return {
    length,
    mostHeld,
    at: (row) => (row < length ? rowAt(row) : undefined),
    *[Symbol.iterator]() {
      for (let row = 0; row < length; row++) yield rowAt(row);
    },
  };
}

function derived({ mostHeld }: Matrix, length: number, rowAt: (row: number) => Float64Array): Matrix {
  const isLarge = mostHeld !== undefined && length > 0 && length * rowAt(0).length > mostHeld;
  return isLarge ? streamed(length, rowAt, mostHeld) : indices(length).map(rowAt);
}

export function rowOf(matrix: Matrix, index: number): Float64Array {
  const row = matrix.at(index);
  if (!row) throw new RangeError(`no row ${index} in a matrix of ${matrix.length}`);
  return row;
}

export const widthOf = (matrix: Matrix) => matrix.at(0)?.length ?? 0;

/** `change` may be called for a row many times, or never. */
export function mapRows(matrix: Matrix, change: (row: Float64Array, index: number) => Float64Array): Matrix {
  return derived(matrix, matrix.length, (index) => change(rowOf(matrix, index), index));
}

export function pickRows(matrix: Matrix, rows: readonly number[]): Matrix {
  return derived(matrix, rows.length, (index) => rowOf(matrix, item(rows, index)));
}

export function column(matrix: Matrix, index: number): number[] {
  return Array.from(matrix, (row) => item(row, index));
}

export function pickColumns(matrix: Matrix, columns: readonly number[]): Matrix {
  return mapRows(matrix, (row) => {
    const picked = new Float64Array(columns.length);
    for (let index = 0; index < picked.length; index++) picked[index] = row[columns[index] ?? 0] ?? 0;
    return picked;
  });
}

/** Over these rows, or else over all. */
export function columnSums(matrix: Matrix, rows: readonly number[] = indices(matrix.length)): Float64Array {
  let sums: Float64Array | undefined;
  for (const index of rows) {
    const row = rowOf(matrix, index);
    addTo((sums ??= new Float64Array(row.length)), row);
  }
  return sums ?? new Float64Array();
}

function addTo(sums: Float64Array, row: Float64Array): void {
  for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] ?? 0) + (row[at] ?? 0);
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
