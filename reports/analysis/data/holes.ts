// A failed or missing run costs the report either its setting or its instance. It is the setting, which
// must not win by skipping what is hard, unless the fault lies plainly with the instance.

import { rowOf, type Matrix } from '../../../src/statistics/matrix.js';
import { indices, item } from '../../../src/util/lists.js';
import type { RunTable } from './run-table.js';

export interface SetAside {
  readonly instance: string;
  /** What had no result on it: everything, every setting of one procedure, or some settings. */
  readonly failed: 'all' | 'procedure' | 'some';
  readonly procedure?: string;
}

/** A procedure that fails outright on more of the instances than this is itself at fault. */
const MOST_EXCUSED = 0.2;

/** `grids` has the columns of each procedure. The result's `rows` are those of the instances that count. */
export function sift(
  { instances, columns, costs: store }: RunTable,
  grids: readonly (readonly number[])[],
): { rows: readonly number[]; isHole: Uint8Array; setAside: SetAside[] } {
  const matrix = store.matrix();
  const setAside = new Map<number, SetAside>();
  const isKept = (row: number) => !setAside.has(row);
  const kept = () => indices(matrix.length).filter(isKept);
  const putAside = (rows: readonly number[], why: Omit<SetAside, 'instance'>) => {
    for (const row of rows) setAside.set(row, { instance: item(instances, row).name, ...why });
  };
  const flawed = kept().filter((row) => rowOf(matrix, row).includes(NaN));
  const flawedWhere = (test: (costs: Float64Array) => boolean) =>
    flawed.filter((row) => isKept(row) && test(rowOf(matrix, row)));
  const failures = () => failuresByColumn(matrix, flawed.filter(isKept), columns.length);
  const holes = () => Uint8Array.from(failures(), (count) => Number(count > 0));

  putAside(
    flawedWhere((costs) => costs.every(Number.isNaN)),
    { failed: 'all' },
  );
  const counted = kept().length;
  const neverRuns = Uint8Array.from(failures(), (count) => Number(count === counted));
  for (const grid of grids.filter(({ length }) => length > 1)) {
    const hopeless = flawedWhere((costs) => grid.every((column) => Number.isNaN(costs[column])));
    const isExcused =
      hopeless.length < kept().length && hopeless.length <= Math.ceil(MOST_EXCUSED * kept().length);
    if (isExcused) {
      putAside(hopeless, { failed: 'procedure', procedure: item(columns, item(grid, 0)).procedure });
    }
  }
  if (!holes().includes(0)) {
    // No setting is left, so compare on the instances that they share, if there are any.
    const uneven = flawedWhere((costs) => costs.some((cost, at) => Number.isNaN(cost) && !neverRuns[at]));
    if (uneven.length < kept().length) putAside(uneven, { failed: 'some' });
  }
  const rows = kept();
  // Where every instance failed, so did every setting.
  const isHole = rows.length === 0 && matrix.length > 0 ? neverRuns : holes();
  return { rows, isHole, setAside: [...setAside.values()] };
}

function failuresByColumn(matrix: Matrix, rows: readonly number[], width: number): Int32Array {
  const counts = new Int32Array(width);
  for (const row of rows) {
    rowOf(matrix, row).forEach(
      (cost, column) => Number.isNaN(cost) && (counts[column] = item(counts, column) + 1),
    );
  }
  return counts;
}
