// A failed or missing run costs the report either its setting or its instance. It is the setting, which
// must not win by skipping what is hard, unless the fault lies plainly with the instance.

import { item } from '../../../src/util/lists.js';
import type { Column, Row } from './run-table.js';

export interface SetAside {
  readonly instance: string;
  /** What had no result on it: everything, every setting of one procedure, or some settings. */
  readonly failed: 'all' | 'procedure' | 'some';
  readonly procedure?: string;
}

/** A procedure that fails outright on more of the instances than this is itself at fault. */
const MOST_EXCUSED = 0.2;

/** `grids` has the columns of each procedure. */
export function sift(
  allRows: readonly Row[],
  columns: readonly Column[],
  grids: readonly (readonly number[])[],
): { rows: readonly Row[]; isHole: Uint8Array; setAside: SetAside[] } {
  const setAside = new Map<Row, SetAside>();
  const kept = () => allRows.filter((row) => !setAside.has(row));
  const putAside = (rows: readonly Row[], why: Omit<SetAside, 'instance'>) => {
    for (const row of rows) setAside.set(row, { instance: row.instance.name, ...why });
  };
  const flawed = () => kept().filter(({ costs }) => costs.includes(NaN));
  const holes = () => {
    const isHole = new Uint8Array(columns.length);
    for (const { costs } of flawed()) {
      costs.forEach((cost, column) => Number.isNaN(cost) && (isHole[column] = 1));
    }
    return isHole;
  };

  putAside(
    flawed().filter(({ costs }) => costs.every(Number.isNaN)),
    { failed: 'all' },
  );
  const neverRuns = holesEverywhere(kept(), columns.length);
  for (const grid of grids.filter(({ length }) => length > 1)) {
    const hopeless = flawed().filter(({ costs }) => grid.every((column) => Number.isNaN(costs[column])));
    const isExcused =
      hopeless.length < kept().length && hopeless.length <= Math.ceil(MOST_EXCUSED * kept().length);
    if (isExcused) {
      putAside(hopeless, { failed: 'procedure', procedure: item(columns, item(grid, 0)).procedure });
    }
  }
  if (!holes().includes(0)) {
    // No setting is left, so compare on the instances that they share, if there are any.
    const uneven = flawed().filter(({ costs }) =>
      costs.some((cost, at) => Number.isNaN(cost) && !neverRuns[at]),
    );
    if (uneven.length < kept().length) putAside(uneven, { failed: 'some' });
  }
  const rows = kept();
  // Where every instance failed, so did every setting.
  const isHole = rows.length === 0 && allRows.length > 0 ? neverRuns : holes();
  return { rows, isHole, setAside: [...setAside.values()] };
}

function holesEverywhere(rows: readonly Row[], width: number): Uint8Array {
  return new Uint8Array(width).map((_, column) =>
    Number(rows.every(({ costs }) => Number.isNaN(costs[column]))),
  );
}
