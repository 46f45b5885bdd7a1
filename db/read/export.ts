import type { Database } from 'better-sqlite3';
import { csvFields } from '../../src/util/csv.js';
import { readConfigurations, readInstances, type StoredInstance } from '../planned.js';
import { runReader } from '../runs.js';
import { outcomeReader } from './results.js';

const HEADER =
  'instance,procedure,jobs,machines,tardiness_factor,due_date_range,parameters,lambda,mu,tie_break,' +
  'repetition,seed,cost,before_insertion,after_insertion,sequence,seconds\n';

const LINES_PER_CHUNK = 500;

interface Configuration {
  readonly position: number;
  readonly repetitions: number;
  /** Both as CSV. */
  readonly procedure: string;
  readonly setting: string;
}

/** The rows of `runs`, or of `all_runs`, as chunks of CSV. Each shared part is formatted once. */
export function* runsAsCsv(database: Database, all: boolean): Generator<string> {
  const configurations = new Map<number, Configuration>(
    readConfigurations(database, all).map((row, position) => [
      row.id,
      {
        position,
        repetitions: all ? Infinity : row.repetitions,
        procedure: csvFields([row.procedure]),
        setting: csvFields([row.parameters, row.lambda, row.mu, row.tieBreak]),
      },
    ]),
  );
  const [outcomesOf, forEachRun] = [outcomeReader(database), runReader(database)];

  // A transaction for each instance, so that a slow reader of the CSV never holds up a sweep.
  const runsOn = database.transaction(({ id, shopId }: StoredInstance) => {
    const results = new Map<number, string>();
    for (const { id: resultId, seed, cost, beforeInsertion, afterInsertion, sequence, seconds } of outcomesOf(
      shopId,
    ).values()) {
      if (cost !== null) {
        results.set(resultId, csvFields([seed, cost, beforeInsertion, afterInsertion, sequence, seconds]));
      }
    }
    const runs: { configuration: Configuration; repetition: number; result: string }[] = [];
    forEachRun(id, (configurationId, repetition, resultId) => {
      const [configuration, result] = [configurations.get(configurationId), results.get(resultId)];
      if (configuration && repetition <= configuration.repetitions && result) {
        runs.push({ configuration, repetition, result });
      }
    });
    return runs.sort((a, b) => a.configuration.position - b.configuration.position);
  });

  yield HEADER;
  for (const instance of readInstances(database, all)) {
    const { jobs, machines, scenario } = instance;
    const [name, shop] = [
      csvFields([instance.name]),
      csvFields([jobs, machines, scenario?.tardinessFactor, scenario?.dueDateRange]),
    ];
    const runs = runsOn(instance);
    for (let start = 0; start < runs.length; start += LINES_PER_CHUNK) {
      yield runs
        .slice(start, start + LINES_PER_CHUNK)
        .map(
          ({ configuration: { procedure, setting }, repetition, result }) =>
            `${name},${procedure},${shop},${setting},${repetition},${result}\n`,
        )
        .join('');
    }
  }
}
