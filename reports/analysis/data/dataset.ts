import { countRuns, readFailures } from '../../../db/counts.js';
import type { Database } from '../../../db/open.js';
import {
  readConfigurations,
  readExperiment,
  readInstances,
  type StoredConfiguration,
  type StoredInstance,
} from '../../../db/planned.js';
import type { Failure, RunCounts, SweepRecord } from '../../../db/records.js';
import { costReader } from '../../../db/results.js';
import { runReader } from '../../../db/runs.js';
import { readSweeps } from '../../../db/sweeps.js';
import type { Grouping } from '../../../src/groupings.js';
import type { ParameterValue, Setting } from '../../../src/setting.js';
import type { Matrix } from '../../../src/statistics/matrix.js';
import { ascending, distinct, groupBy, indices, item, sum } from '../../../src/util/lists.js';

export interface GridParameter {
  readonly name: string;
  readonly values: readonly ParameterValue[];
  readonly isNumeric: boolean;
}

export interface ProcedureData {
  readonly name: string;
  readonly version: string;
  /** Those with more than one value. */
  readonly varied: readonly GridParameter[];
  /** The settings without a failed run, lowest λ and then lowest μ first. */
  readonly cells: readonly Setting[];
  readonly holes: readonly Setting[];
  /** A row per instance and a column per cell, averaged over repetitions. */
  readonly costs: Matrix;
  /** For each instance: in how many cells insertion made the sequence worse. Null for a user's algorithm. */
  readonly worsened: readonly number[] | null;
}

/** All that a report reads from the database. */
export interface Dataset {
  readonly definition: string;
  readonly experiment: { name: string; instances: { suite?: string }; report: { by: Grouping[] } };
  readonly shard: string | null;
  readonly runs: RunCounts;
  /** Those with no pending run, by name, so that no sum depends on the order of the experiment file. */
  readonly instances: readonly StoredInstance[];
  readonly instancesLeft: number;
  readonly procedures: readonly ProcedureData[];
  readonly failures: readonly Failure[];
  readonly sweeps: readonly SweepRecord[];
}

export function readDataset(database: Database): Dataset {
  const { definition, shard } = readExperiment(database);
  const grids = [...groupBy(readConfigurations(database), ({ procedure }) => procedure).values()];
  const columns = grids.flatMap((grid) => grid.toSorted((a, b) => bySetting(a.setting, b.setting)));
  const readRow = rowReader(database, columns);
  const planned = readInstances(database).sort((a, b) => ascending(a.name, b.name));
  const rows = planned.flatMap((instance) => readRow(instance) ?? []);

  let start = 0;
  return {
    definition,
    experiment: JSON.parse(definition) as Dataset['experiment'],
    shard,
    runs: countRuns(database),
    instances: rows.map(({ instance }) => instance),
    instancesLeft: planned.length - rows.length,
    procedures: grids.map((grid) => procedureData(grid, columns, rows, start, (start += grid.length))),
    failures: readFailures(database),
    sweeps: readSweeps(database),
  };
}

function bySetting(a: Setting, b: Setting): number {
  for (const name of ['lambda', 'mu', ...Object.keys(a)]) {
    const [ofA, ofB] = [a[name], b[name]];
    if (ofA === ofB) continue;
    return typeof ofA === 'number' && typeof ofB === 'number'
      ? ofA - ofB
      : ascending(JSON.stringify(ofA), JSON.stringify(ofB));
  }
  return 0;
}

interface Row {
  readonly instance: StoredInstance;
  /** NaN where a run failed. */
  readonly costs: Float64Array;
  /** 1 where insertion made the sequence worse, 0 where it did not, and −1 where there is no insertion. */
  readonly worsened: Int8Array;
}

/** Reads an instance's costs, or nothing if one of its runs is pending. */
function rowReader(
  database: Database,
  columns: readonly StoredConfiguration[],
): (instance: StoredInstance) => Row | undefined {
  const columnOfId: number[] = [];
  columns.forEach(({ id }, column) => (columnOfId[id] = column));
  const repetitions = columns.map((configuration) => configuration.repetitions);
  const planned = sum(repetitions);
  const [costsOf, forEachRun] = [costReader(database), runReader(database)];

  return (instance) => {
    const results = costsOf(instance.shopId);
    const costs = new Float64Array(columns.length);
    const worsened = new Int8Array(columns.length).fill(-1);
    let found = 0;
    forEachRun(instance.id, (configurationId, repetition, resultId) => {
      const column = columnOfId[configurationId];
      const result = results.get(resultId);
      if (column === undefined || repetition > (repetitions[column] ?? 0) || !result) return;
      found++;
      costs[column] = (costs[column] ?? 0) + (result.cost ?? NaN);
      if (result.afterInsertion !== null) {
        worsened[column] = Number(result.afterInsertion > (result.beforeInsertion ?? Infinity));
      }
    });
    if (found < planned) return undefined;
    repetitions.forEach((count, column) => {
      if (count > 1) costs[column] = meanOf(item(costs, column), count);
    });
    return { instance, costs, worsened };
  };
}

/** The RDI would blow the last bit of 0.1 + 0.2 up to 1, so a sum of fractions is cut to 15 digits. */
function meanOf(total: number, count: number): number {
  return (Number.isInteger(total) ? total : Number(total.toPrecision(15))) / count;
}

function procedureData(
  grid: readonly StoredConfiguration[],
  columns: readonly StoredConfiguration[],
  rows: readonly Row[],
  start: number,
  end: number,
): ProcedureData {
  const { procedure: name, version, setting } = item(grid, 0);
  const failed = new Set<number>();
  for (const { costs } of rows) {
    for (let column = start; column < end; column++) if (Number.isNaN(costs[column])) failed.add(column);
  }
  const whole = indices(end - start)
    .map((offset) => start + offset)
    .filter((column) => !failed.has(column));
  const settingsAt = (chosen: number[]) => chosen.map((column) => item(columns, column).setting);
  const parameters = Object.keys(setting).map((parameter) => {
    const values = distinct(grid.flatMap((configuration) => configuration.setting[parameter] ?? []));
    return { name: parameter, values, isNumeric: values.every((value) => typeof value === 'number') };
  });
  const worsenedIn = ({ worsened }: Row) =>
    worsened.subarray(start, end).reduce((count, flag) => count + flag, 0);
  return {
    name,
    version,
    varied: parameters.filter(({ values }) => values.length > 1),
    cells: settingsAt(whole),
    holes: settingsAt([...failed].sort(ascending)),
    costs: rows.map(({ costs }) =>
      failed.size === 0
        ? costs.subarray(start, end)
        : Float64Array.from(whole, (column) => item(costs, column)),
    ),
    worsened: rows[0]?.worsened[start] === -1 ? null : rows.map(worsenedIn),
  };
}
