import type { StoredInstance } from '../../../db/planned.js';
import type { Failure, RunCounts, SweepRecord } from '../../../db/records.js';
import type { Grouping } from '../../../src/groupings.js';
import { findBuiltIn } from '../../../src/procedures.js';
import type { Setting } from '../../../src/setting.js';
import { extent, pickColumns, pickRows, rowOf, type Matrix } from '../../../src/statistics/matrix.js';
import { groupBy, indices, item } from '../../../src/util/lists.js';
import { variedIn, type Grid } from '../grid.js';
import type { Outlier } from '../result.js';
import { sift, type SetAside } from './holes.js';
import type { Insertions } from './instance-runs.js';
import { removePenalties } from './penalties.js';
import type { RowStore } from './row-store.js';
import type { RunTable } from './run-table.js';

export interface ProcedureData extends Grid {
  /** A row per instance and a column per setting, averaged over repetitions. */
  readonly costs: Matrix;
  /** The same for a run's time, where every run has one. */
  readonly seconds: Matrix | null;
  /** For each instance. Null without insertion. */
  readonly insertions: readonly Insertions[] | null;
}

/** The least cost of any single run on an instance. */
export interface BestRun {
  readonly cost: number;
  readonly procedure: string;
  readonly parameters: Setting;
}

export interface StoredDefinition {
  readonly name: string;
  readonly imported?: unknown;
  readonly instances: { readonly suite?: string };
  readonly procedures: readonly {
    readonly name: string;
    readonly module?: string;
    readonly command?: unknown;
  }[];
  readonly report: { readonly by: readonly Grouping[] };
}

/** What a folder says besides its costs. */
export interface Provenance {
  readonly definition: string;
  readonly experiment: StoredDefinition;
  readonly shard: string | null;
  readonly runs: RunCounts;
  /** Instances with a pending run. */
  readonly instancesLeft: number;
  readonly failures: readonly Failure[];
  readonly sweeps: readonly SweepRecord[];
}

/** Runs that can be compared: every setting has a cost on every instance. */
export interface Dataset extends Provenance {
  readonly instances: readonly StoredInstance[];
  readonly bestRuns: readonly BestRun[];
  readonly procedures: readonly ProcedureData[];
  /** The procedures' costs side by side. */
  readonly costs: Matrix;
  readonly setAside: readonly SetAside[];
  readonly outliers: readonly Outlier[];
}

/** Its matrices can be read for as long as the table is open. */
export function datasetOf(table: RunTable): Dataset {
  const { columns, instances, costs, leastCosts = costs, seconds, insertions, ...provenance } = table;
  const outliers = removePenalties(table);
  const grids = [...groupBy(indices(columns.length), (column) => item(columns, column).procedure).values()];
  const { rows, isHole, setAside } = sift(table, grids);
  /** The columns are neighbours. */
  const wholePart = (store: RowStore, grid: readonly number[]) => {
    const [start = 0] = grid;
    const block = store.matrix(start, start + grid.length);
    const counted = rows.length === instances.length ? block : pickRows(block, rows);
    const whole = indices(grid.length).filter((at) => !isHole[start + at]);
    return whole.length === grid.length ? counted : pickColumns(counted, whole);
  };

  const procedures = grids.map((grid, index) => {
    const settingsAt = (chosen: readonly number[]) => chosen.map((column) => item(columns, column).setting);
    const { procedure: name } = item(columns, item(grid, 0));
    const settings = settingsAt(grid.filter((column) => !isHole[column]));
    const times = seconds && rows.length > 0 && wholePart(seconds, grid);
    const ownInsertions = rows.flatMap((row) => item(insertions, row)[index] ?? []);
    return {
      name,
      isOurs: isBuiltIn(name, provenance.experiment) && (findBuiltIn(name)?.isOurs ?? false),
      varied: variedIn(settingsAt(grid)),
      settings,
      holes: settingsAt(grid.filter((column) => isHole[column])),
      costs: wholePart(costs, grid),
      seconds: times && !hasGaps(times) ? times : null,
      insertions: ownInsertions.some(({ runs }) => runs > 0) ? ownInsertions : null,
    };
  });
  const leastMatrix = leastCosts.matrix();
  const bestRuns = rows.map((row) => {
    const own = rowOf(leastMatrix, row);
    const [cost] = extent(own);
    const { procedure, setting } = item(columns, own.indexOf(cost));
    return { cost, procedure, parameters: setting };
  });
  return {
    ...provenance,
    instances: rows.map((row) => item(instances, row)),
    bestRuns,
    procedures,
    costs: wholePart(costs, indices(columns.length)),
    setAside,
    outliers,
  };
}

function hasGaps(matrix: Matrix): boolean {
  for (const row of matrix) if (row.includes(NaN)) return true;
  return false;
}

/** Imported and external procedures may bear any name. */
export function isBuiltIn(name: string, { imported, procedures }: StoredDefinition): boolean {
  const entry = procedures.find((procedure) => procedure.name === name);
  return !imported && !entry?.module && !entry?.command;
}

/** The same runs on some of the instances. */
export function onInstances(dataset: Dataset, members: readonly number[]): Dataset {
  const pick = <T>(rows: readonly T[]) => members.map((member) => item(rows, member));
  return {
    ...dataset,
    instances: pick(dataset.instances),
    bestRuns: pick(dataset.bestRuns),
    costs: pickRows(dataset.costs, members),
    procedures: dataset.procedures.map((procedure) => ({
      ...procedure,
      costs: pickRows(procedure.costs, members),
      seconds: procedure.seconds && pickRows(procedure.seconds, members),
      insertions: procedure.insertions && pick(procedure.insertions),
    })),
  };
}
