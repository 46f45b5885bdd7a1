import type { Database } from '../../../db/open.js';
import type { StoredConfiguration, StoredInstance } from '../../../db/planned.js';
import { runsWanted } from '../../../db/read/imported.js';
import { costReader } from '../../../db/read/results.js';
import { runReader } from '../../../db/runs.js';
import { distinct } from '../../../src/util/lists.js';

/** Runs that had an insertion phase, and those in which it made the sequence worse. */
export interface Insertions {
  runs: number;
  worse: number;
}

/** The lists of numbers have an entry for each column. */
export interface InstanceRuns {
  /** The mean over repetitions; NaN where one of them failed or is missing. */
  readonly costs: Float64Array;
  /** The least over repetitions. Absent where no run is repeated. */
  readonly leastCosts?: Float64Array;
  /** The mean over repetitions; NaN where one has no time, and absent where none has. */
  readonly seconds?: Float64Array;
  /** For each procedure. */
  readonly insertions: readonly Insertions[];
}

/** Reads an instance's runs, or nothing if one of them is pending. Imported runs are never pending. */
export function instanceRunsReader(
  database: Database,
  columns: readonly StoredConfiguration[],
): (instance: StoredInstance) => InstanceRuns | undefined {
  const columnOfId: number[] = [];
  columns.forEach(({ id }, column) => (columnOfId[id] = column));
  const procedures = new Map(
    distinct(columns.map(({ procedure }) => procedure)).map((name, at) => [name, at]),
  );
  const procedureOf = columns.map(({ procedure }) => procedures.get(procedure) ?? 0);
  const repetitions = columns.map((configuration) => configuration.repetitions);
  const isRepeated = repetitions.some((count) => count > 1);
  const [costsOf, forEachRun, wanted] = [costReader(database), runReader(database), runsWanted(database)];
  const found = new Int32Array(columns.length);

  return (instance) => {
    const results = costsOf(instance.shopId);
    const costs = new Float64Array(columns.length);
    const leastCosts = isRepeated ? new Float64Array(columns.length).fill(Infinity) : undefined;
    const isTimed = [...results.values()].some((result) => result.seconds !== null);
    const seconds = isTimed ? new Float64Array(columns.length) : undefined;
    const insertions = Array.from(procedures, () => ({ runs: 0, worse: 0 }));
    found.fill(0);
    forEachRun(instance.id, (configurationId, repetition, resultId) => {
      const column = columnOfId[configurationId];
      const result = results.get(resultId);
      if (column === undefined || repetition > (repetitions[column] ?? 0) || !result) return;
      found[column] = (found[column] ?? 0) + 1;
      costs[column] = (costs[column] ?? 0) + (result.cost ?? NaN);
      if (leastCosts) leastCosts[column] = Math.min(leastCosts[column] ?? 0, result.cost ?? Infinity);
      if (seconds) seconds[column] = (seconds[column] ?? 0) + (result.seconds ?? NaN);
      const own = insertions[procedureOf[column] ?? 0];
      if (own && result.afterInsertion !== null) {
        own.runs++;
        own.worse += Number(result.afterInsertion > (result.beforeInsertion ?? Infinity));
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
    return { costs, leastCosts, seconds, insertions };
  };
}

/** The RDI would blow the last bit of 0.1 + 0.2 up to 1, so a sum of fractions is cut to 15 digits. */
function meanOf(total: number, count: number): number {
  return (Number.isInteger(total) ? total : Number(total.toPrecision(15))) / count;
}
