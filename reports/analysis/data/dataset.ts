import type { StoredInstance } from '../../../db/planned.js';
import type { Failure, RunCounts, SweepRecord } from '../../../db/records.js';
import type { Grouping } from '../../../src/groupings.js';
import { findBuiltIn } from '../../../src/procedures.js';
import type { ParameterValue, Setting } from '../../../src/setting.js';
import { pickColumns, type Matrix } from '../../../src/statistics/matrix.js';
import { ascending, distinct, groupBy, indices, item, sum } from '../../../src/util/lists.js';
import type { Outlier } from '../result.js';
import { sift, type SetAside } from './holes.js';
import { removePenalties } from './penalties.js';
import type { Row, RunTable } from './run-table.js';

export interface GridParameter {
  readonly name: string;
  readonly values: readonly ParameterValue[];
  readonly isNumeric: boolean;
}

export interface ProcedureData {
  readonly name: string;
  /** Built into flowcal, but not from the paper. */
  readonly isOurs: boolean;
  /** The parameters in which its settings differ. A setting lacks those that are inactive in it. */
  readonly varied: readonly GridParameter[];
  /** Those that have a cost on every instance, lowest λ and then lowest μ first. */
  readonly settings: readonly Setting[];
  readonly holes: readonly Setting[];
  /** A row per instance and a column per setting, averaged over repetitions. */
  readonly costs: Matrix;
  /** The same for a run's time, where every run has one. */
  readonly seconds: Matrix | null;
  /** For each instance: under how many settings insertion made the sequence worse. Null without insertion. */
  readonly worsened: readonly number[] | null;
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

export function datasetOf({ columns, rows: allRows, ...provenance }: RunTable): Dataset {
  const outliers = removePenalties(columns, allRows);
  const grids = [...groupBy(indices(columns.length), (column) => item(columns, column).procedure).values()];
  const { rows, isHole, setAside } = sift(allRows, columns, grids);
  const whole = indices(columns.length).filter((column) => !isHole[column]);
  const allCosts = rows.map((row) => row.costs);
  const costs = whole.length === columns.length ? allCosts : pickColumns(allCosts, whole);

  let end = 0;
  const procedures = grids.map((grid) => {
    const settingsAt = (chosen: readonly number[]) => chosen.map((column) => item(columns, column).setting);
    const { procedure: name } = item(columns, item(grid, 0));
    const own = grid.filter((column) => !isHole[column]);
    const start = end;
    end += own.length;
    return {
      name,
      isOurs: isBuiltIn(name, provenance.experiment) && (findBuiltIn(name)?.isOurs ?? false),
      varied: variedIn(settingsAt(grid)),
      settings: settingsAt(own),
      holes: settingsAt(grid.filter((column) => isHole[column])),
      costs: costs.map((row) => row.subarray(start, end)),
      seconds: secondsOf(rows, own),
      worsened: worsenedOf(rows, own),
    };
  });
  const bestRuns = rows.map((row) => {
    const cost = row.leastCosts.reduce((least, each) => (each < least ? each : least), Infinity);
    const { procedure, setting } = item(columns, row.leastCosts.indexOf(cost));
    return { cost, procedure, parameters: setting };
  });
  return {
    ...provenance,
    instances: rows.map(({ instance }) => instance),
    bestRuns,
    procedures,
    costs,
    setAside,
    outliers,
  };
}

/** Imported and external procedures may bear any name. */
export function isBuiltIn(name: string, { imported, procedures }: StoredDefinition): boolean {
  const entry = procedures.find((procedure) => procedure.name === name);
  return !imported && !entry?.module && !entry?.command;
}

/** Undefined where the parameter is inactive, whatever its name. */
export function valueIn(setting: Setting, name: string): ParameterValue | undefined {
  return Object.hasOwn(setting, name) ? setting[name] : undefined;
}

export function variedIn(settings: readonly Setting[]): GridParameter[] {
  return distinct(settings.flatMap((setting) => Object.keys(setting))).flatMap((name) => {
    const given = distinct(settings.map((setting) => valueIn(setting, name)));
    const values = given.filter((value) => value !== undefined);
    const numbers = values.filter((value) => typeof value === 'number');
    const isNumeric = numbers.length === values.length;
    return given.length > 1
      ? [{ name, values: isNumeric ? numbers.sort(ascending) : values, isNumeric }]
      : [];
  });
}

function secondsOf(rows: readonly Row[], columns: readonly number[]): Matrix | null {
  const timed = rows.flatMap(({ seconds }) => (seconds ? [seconds] : []));
  if (timed.length === 0 || timed.length < rows.length) return null;
  const seconds = pickColumns(timed, columns);
  return seconds.some((row) => row.includes(NaN)) ? null : seconds;
}

function worsenedOf(rows: readonly Row[], columns: readonly number[]): number[] | null {
  if ((rows[0]?.worsened[columns[0] ?? -1] ?? -1) === -1) return null;
  return rows.map(({ worsened }) => sum(columns.map((column) => worsened[column] ?? 0)));
}

/** The same runs on some of the instances. */
export function onInstances(dataset: Dataset, members: readonly number[]): Dataset {
  const pick = <T>(rows: readonly T[]) => members.map((member) => item(rows, member));
  return {
    ...dataset,
    instances: pick(dataset.instances),
    bestRuns: pick(dataset.bestRuns),
    costs: pick(dataset.costs),
    procedures: dataset.procedures.map((procedure) => ({
      ...procedure,
      costs: pick(procedure.costs),
      seconds: procedure.seconds && pick(procedure.seconds),
      worsened: procedure.worsened && pick(procedure.worsened),
    })),
  };
}
