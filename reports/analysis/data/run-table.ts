import type { Database } from '../../../db/open.js';
import {
  readConfigurations,
  readExperiment,
  readInstances,
  type StoredConfiguration,
  type StoredInstance,
} from '../../../db/planned.js';
import { countRuns, readFailures } from '../../../db/read/counts.js';
import { runsWanted } from '../../../db/read/imported.js';
import { costReader } from '../../../db/read/results.js';
import { runReader } from '../../../db/runs.js';
import { readSweeps } from '../../../db/sweeps.js';
import type { Setting } from '../../../src/setting.js';
import { ascending, distinct, groupBy } from '../../../src/util/lists.js';
import { valueIn, type Provenance, type StoredDefinition } from './dataset.js';

export interface Column {
  readonly procedure: string;
  readonly setting: Setting;
}

/** An instance's runs, with an entry for each column. */
export interface Row {
  readonly instance: StoredInstance;
  /** The mean over repetitions; NaN where one of them failed or is missing. */
  readonly costs: Float64Array;
  /** The least over repetitions. */
  readonly leastCosts: Float64Array;
  /** The mean over repetitions; NaN where one has no time, and absent where none has. */
  readonly seconds?: Float64Array;
  /** 1 where insertion made the sequence worse, 0 where it did not, and −1 where there is no insertion. */
  readonly worsened: Int8Array;
}

/** All that a report reads from the database. */
export interface RunTable extends Provenance {
  /** Procedure by procedure. */
  readonly columns: readonly Column[];
  /** The instances with no pending run, by name, so that no sum depends on the order of the experiment file. */
  readonly rows: readonly Row[];
}

export async function readRunTable(database: Database, breathe: () => Promise<void>): Promise<RunTable> {
  const { definition, shard } = readExperiment(database);
  const grids = [...groupBy(readConfigurations(database), ({ procedure }) => procedure).values()];
  const columns = grids.flatMap(inOrderOfValues);
  const readRow = rowReader(database, columns);
  const planned = readInstances(database).sort((a, b) => ascending(a.name, b.name));
  const rows: Row[] = [];
  for (const instance of planned) {
    const row = readRow(instance);
    if (row) rows.push(row);
    await breathe();
  }
  return {
    definition,
    experiment: JSON.parse(definition) as StoredDefinition,
    shard,
    runs: countRuns(database),
    instancesLeft: planned.length - rows.length,
    failures: readFailures(database),
    sweeps: readSweeps(database),
    columns,
    rows,
  };
}

function inOrderOfValues(grid: readonly StoredConfiguration[]): StoredConfiguration[] {
  const names = distinct(['lambda', 'mu', ...grid.flatMap(({ setting }) => Object.keys(setting))]);
  return grid.toSorted((a, b) => {
    for (const name of names) {
      const [ofA = null, ofB = null] = [valueIn(a.setting, name), valueIn(b.setting, name)];
      if (ofA === ofB) continue;
      return typeof ofA === 'number' && typeof ofB === 'number'
        ? ofA - ofB
        : ascending(JSON.stringify(ofA), JSON.stringify(ofB));
    }
    return 0;
  });
}

/** Reads an instance's runs, or nothing if one of them is pending. Imported runs are never pending. */
function rowReader(
  database: Database,
  columns: readonly StoredConfiguration[],
): (instance: StoredInstance) => Row | undefined {
  const columnOfId: number[] = [];
  columns.forEach(({ id }, column) => (columnOfId[id] = column));
  const repetitions = columns.map((configuration) => configuration.repetitions);
  const isRepeated = repetitions.some((count) => count > 1);
  const [costsOf, forEachRun, wanted] = [costReader(database), runReader(database), runsWanted(database)];
  const found = new Int32Array(columns.length);

  return (instance) => {
    const results = costsOf(instance.shopId);
    const costs = new Float64Array(columns.length);
    const leastCosts = isRepeated ? new Float64Array(columns.length).fill(Infinity) : costs;
    const isTimed = [...results.values()].some((result) => result.seconds !== null);
    const seconds = isTimed ? new Float64Array(columns.length) : undefined;
    const worsened = new Int8Array(columns.length).fill(-1);
    found.fill(0);
    forEachRun(instance.id, (configurationId, repetition, resultId) => {
      const column = columnOfId[configurationId];
      const result = results.get(resultId);
      if (column === undefined || repetition > (repetitions[column] ?? 0) || !result) return;
      found[column] = (found[column] ?? 0) + 1;
      costs[column] = (costs[column] ?? 0) + (result.cost ?? NaN);
      if (isRepeated) leastCosts[column] = Math.min(leastCosts[column] ?? 0, result.cost ?? Infinity);
      if (seconds) seconds[column] = (seconds[column] ?? 0) + (result.seconds ?? NaN);
      if (result.afterInsertion !== null) {
        worsened[column] = Number(result.afterInsertion > (result.beforeInsertion ?? Infinity));
      }
    });
    for (let column = 0; column < columns.length; column++) {
      const count = found[column] ?? 0;
      const needed = wanted ? wanted(instance.id, columns[column]?.id ?? 0) : (repetitions[column] ?? 0);
      if (count < needed && !wanted) return undefined;
      if (count < needed || count === 0) costs[column] = NaN;
      else if (count > 1) costs[column] = meanOf(costs[column] ?? 0, count);
      if (seconds) seconds[column] = (seconds[column] ?? 0) / count;
    }
    return { instance, costs, leastCosts, seconds, worsened };
  };
}

/** The RDI would blow the last bit of 0.1 + 0.2 up to 1, so a sum of fractions is cut to 15 digits. */
function meanOf(total: number, count: number): number {
  return (Number.isInteger(total) ? total : Number(total.toPrecision(15))) / count;
}
