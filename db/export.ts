import type { Database } from 'better-sqlite3';
import { csvFields } from '../src/csv.js';
import { cached } from '../src/lists.js';
import { readConfigurations, readInstances } from './planned.js';
import { outcomeReader, type StoredOutcome } from './results.js';
import { runReader } from './runs.js';

const HEADER =
  'instance,procedure,jobs,machines,tardiness_factor,due_date_range,parameters,lambda,mu,tie_break,' +
  'repetition,seed,cost,before_insertion,after_insertion,sequence,seconds\n';

const LINES_PER_CHUNK = 500;

/** The rows of `runs`, or of `all_runs`, as chunks of CSV. Each shared part is formatted once. */
export function* runsAsCsv(database: Database, all: boolean): Generator<string> {
  const configurations = new Map(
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
  const outcomesOf = outcomeReader(database);
  const forEachRun = runReader(database);
  // A transaction for each instance, so that a slow reader of the CSV never holds up a sweep.
  const visitRuns = database.transaction(
    (
      id: number,
      shopId: number,
      visit: (configurationId: number, repetition: number, outcome?: StoredOutcome) => void,
    ) => {
      const outcomes = outcomesOf(shopId);
      forEachRun(id, (configurationId, repetition, resultId) =>
        visit(configurationId, repetition, outcomes.get(resultId)),
      );
    },
  );

  yield HEADER;
  for (const { id, shopId, name, jobs, machines, scenario } of readInstances(database, all)) {
    const instance = csvFields([name]);
    const shop = csvFields([jobs, machines, scenario?.tardinessFactor, scenario?.dueDateRange]);
    const outcomeTexts = new Map<number, string>();
    const lines: { position: number; text: string }[] = [];
    visitRuns(id, shopId, (configurationId, repetition, outcome) => {
      const configuration = configurations.get(configurationId);
      if (!configuration || repetition > configuration.repetitions || !outcome || outcome.cost === null)
        return;
      const { seed, cost, beforeInsertion, afterInsertion, sequence, seconds } = outcome;
      const result = cached(outcomeTexts, outcome.id, () =>
        csvFields([seed, cost, beforeInsertion, afterInsertion, sequence, seconds]),
      );
      const { position, procedure, setting } = configuration;
      lines.push({ position, text: `${instance},${procedure},${shop},${setting},${repetition},${result}\n` });
    });
    lines.sort((a, b) => a.position - b.position);
    for (let start = 0; start < lines.length; start += LINES_PER_CHUNK) {
      yield lines
        .slice(start, start + LINES_PER_CHUNK)
        .map(({ text }) => text)
        .join('');
    }
  }
}
