// There may be a million times, so these go through their rows without making a flat copy.

type Rows<T> = readonly (readonly T[])[];

export function findIn<T>(rows: Rows<T>, test: (entry: T) => unknown): T | undefined {
  return rows.find((row) => row.some(test))?.find(test);
}

export function greatestIn<T>(rows: Rows<T>, valueOf: (entry: T) => number): number {
  return rows.reduce((most, row) => row.reduce((high, entry) => Math.max(high, valueOf(entry)), most), 0);
}

export function sumIn(rows: Rows<{ readonly value: number }>): number {
  return rows.reduce((total, row) => row.reduce((sum, { value }) => sum + value, total), 0);
}
