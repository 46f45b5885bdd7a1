import { findBuiltIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import { bestSet } from '../../src/statistics/contest.js';
import { rdiInterval, type Interval } from '../../src/statistics/interval.js';
import { column, columnMeans, firstLeast, TIE_TOLERANCE, type Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import type { ProcedureData } from './data/dataset.js';
import { TABLE_1 } from './paper.js';

/** One procedure's mean RDI per cell, over some of the instances. It has at least one cell. */
export interface Surface {
  readonly procedure: ProcedureData;
  readonly means: Float64Array;
  readonly intervals: readonly (Interval | null)[];
  readonly inBestSet: readonly boolean[] | null;
  /** The optimum, and all the cells that tie with it. */
  readonly best: number;
  readonly tied: readonly number[];
  /** For the four procedures of Table 1. `cell` is undefined where the grid lacks it. */
  readonly paper?: { readonly setting: Setting; readonly cell?: number };
}

export function surfaceOf(procedure: ProcedureData, rdis: Matrix): Surface {
  const means = columnMeans(rdis);
  const best = firstLeast(means);
  const cells = indices(means.length);
  return {
    procedure,
    means,
    intervals: cells.map((cell) => (cells.length > 1 ? rdiInterval(column(rdis, cell)) : null)),
    inBestSet: cells.length > 1 ? bestSet(rdis) : null,
    best,
    tied: cells.filter((cell) => item(means, cell) <= item(means, best) + TIE_TOLERANCE),
    paper: paperCell(procedure, item(procedure.cells, best)),
  };
}

/** The paper names no tie rule, so its cell takes the default where that was swept, and else the optimum's. */
function paperCell({ name, cells }: ProcedureData, optimum: Setting): Surface['paper'] {
  const published = TABLE_1.get(name);
  if (!published) return undefined;
  for (const others of [findBuiltIn(name)?.defaults, optimum]) {
    const setting: Setting = { ...optimum, ...others, ...published };
    const cell = cells.findIndex((candidate) => agrees(candidate, setting));
    if (cell >= 0) return { setting, cell };
  }
  return { setting: published };
}

/** Whether the setting has all of these values. */
export function agrees(setting: Setting, values: Setting): boolean {
  return Object.entries(values).every(([name, value]) => setting[name] === value);
}

/** From 1; tied cells share the best of their ranks. */
export function cellRanks(means: Float64Array): number[] {
  const order = indices(means.length).sort((a, b) => item(means, a) - item(means, b));
  const ranks = indices(means.length);
  let ahead = 0;
  for (const cell of order) {
    while (item(means, item(order, ahead)) < item(means, cell) - TIE_TOLERANCE) ahead++;
    ranks[cell] = ahead + 1;
  }
  return ranks;
}
