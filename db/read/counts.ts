import type { Database } from 'better-sqlite3';
import type { Setting } from '../../src/setting.js';
import { sum } from '../../src/util/lists.js';
import { readConfigurations, readExperiment, readInstances, type StoredInstance } from '../planned.js';
import type { Failure, RunCounts } from '../records.js';
import { runReader } from '../runs.js';
import { findTuning, plannedByTuning } from '../tuning.js';
import { runsWanted } from './imported.js';

const PLANNED_RUNS = `planned_instance CROSS JOIN run USING (instance_id)
  CROSS JOIN planned_configuration ON planned_configuration.configuration_id = run.configuration_id
    AND repetition <= repetitions`;

const FAILED_RUNS = `${PLANNED_RUNS}
  JOIN instance ON instance.id = run.instance_id
  JOIN result ON result.id = result_id AND failure IS NOT NULL
  JOIN configuration ON configuration.id = run.configuration_id
  JOIN procedure ON procedure.id = procedure_id
  WHERE planned_instance.instance_id IN
    (SELECT id FROM instance WHERE shop_id IN (SELECT shop_id FROM result WHERE failure IS NOT NULL))`;

const count = (database: Database, from: string) =>
  database.prepare<[], number>(`SELECT count(*) FROM ${from}`).pluck().get() ?? 0;

export function countFailures(database: Database): number {
  return count(database, FAILED_RUNS);
}

/** Of the whole experiment, even in a shard. */
export function countPlanned(database: Database): number {
  const perInstance = database
    .prepare<[], number>('SELECT total(repetitions) FROM planned_configuration')
    .pluck();
  return count(database, 'planned_instance') * (perInstance.get() ?? 0);
}

/** The stored runs, done or failed, within the experiment as last run and outside it. */
function countStored(database: Database): { stored: number; leftOut: number } {
  const repetitions: number[] = [];
  const planned = database.prepare<[], [number, number]>(
    'SELECT configuration_id, repetitions FROM planned_configuration',
  );
  for (const [id, count] of planned.raw().all()) repetitions[id] = count;
  const forEachRun = runReader(database);
  const instances = database.prepare<[], [number, number]>(
    'SELECT id, id IN (SELECT instance_id FROM planned_instance) FROM instance',
  );
  const counts = { stored: 0, leftOut: 0 };
  for (const [id, isPlanned] of instances.raw().all()) {
    forEachRun(id, (configurationId, repetition) => {
      if (isPlanned === 1 && repetition <= (repetitions[configurationId] ?? 0)) counts.stored++;
      else counts.leftOut++;
    });
  }
  return counts;
}

export function countRuns(database: Database): RunCounts {
  const { stored, leftOut } = countStored(database);
  const wanted = runsWanted(database);
  if (wanted) {
    const configurations = readConfigurations(database);
    const wantedOn = ({ id }: StoredInstance) => sum(configurations.map((each) => wanted(id, each.id)));
    const missing = sum(readInstances(database).map(wantedOn)) - stored;
    return { planned: stored, done: stored, failed: 0, leftOut, missing };
  }
  const failed = countFailures(database);
  const tuning = findTuning(database);
  return {
    planned: tuning
      ? plannedByTuning(tuning, stored)
      : (readExperiment(database).shardRuns ?? countPlanned(database)),
    done: stored - failed,
    failed,
    leftOut,
  };
}

const MOST_LISTED_FAILURES = 100;

/** The first of them, in the experiment's order. */
export function readFailures(database: Database): Failure[] {
  return database
    .prepare<[number], Omit<Failure, 'parameters'> & { parameters: string }>(
      `SELECT instance.name AS instance, procedure.name AS procedure, parameters, repetition, failure AS reason, command
       FROM ${FAILED_RUNS} ORDER BY planned_configuration.position, planned_instance.position, repetition LIMIT ?`,
    )
    .all(MOST_LISTED_FAILURES)
    .map((row) => ({ ...row, parameters: JSON.parse(row.parameters) as Setting }));
}

/** A shard's runs that the database at `mergedPath` lacks, or holds only as failed. */
export function countUnmerged(shard: Database, mergedPath: string): Pick<RunCounts, 'done' | 'failed'> {
  shard.prepare('ATTACH ? AS merged').run(mergedPath);
  const { done = 0, failed = 0 } =
    shard
      .prepare<[], { done: number; failed: number }>(
        `SELECT total(r.failure IS NULL) AS done,
           total(m.id IS NULL AND r.failure IS NOT NULL) - total(m.id IS NOT NULL AND r.failure IS NULL) AS failed
         FROM ${PLANNED_RUNS} JOIN main.result r ON r.id = result_id JOIN main.shop s ON s.id = r.shop_id
           LEFT JOIN merged.shop t USING (hash) LEFT JOIN merged.result m ON m.shop_id = t.id AND m.key = r.key
         WHERE m.cost IS NULL`,
      )
      .get() ?? {};
  return { done, failed };
}
