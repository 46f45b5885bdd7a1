import type { Database } from 'better-sqlite3';
import type { Setting } from '../src/setting.js';
import { InputError } from '../src/util/errors.js';
import type { InstanceRecord } from './records.js';
import type { Check, TuningRecord } from './tuning-record.js';

// Only a tuning's database has this table. No other table refers to it, so the format stays the same.
const TABLE = `CREATE TABLE IF NOT EXISTS tuning (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  plan_hash TEXT NOT NULL,          -- the experiment's, until another is run here
  record TEXT NOT NULL              -- JSON: what the tuner chose and concluded
)`;

/** Undefined unless the experiment as last run is a tuning. */
export function findTuning(database: Database): TuningRecord | undefined {
  if (database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'tuning'").get() === undefined) {
    return undefined;
  }
  const record = database
    .prepare<[], string>('SELECT record FROM tuning JOIN experiment USING (plan_hash)')
    .pluck()
    .get();
  try {
    return record === undefined ? undefined : (JSON.parse(record) as TuningRecord);
  } catch {
    throw new InputError(`The record of the tuning in ${database.name} is damaged. Run flowcal tune again.`);
  }
}

export function saveTuning(database: Database, record: TuningRecord): void {
  database.exec(TABLE);
  database.prepare('REPLACE INTO tuning SELECT 1, plan_hash, ? FROM experiment').run(JSON.stringify(record));
}

/** A tuning plans each run only when its turn comes, so until it ends it has at least one to go. */
export function plannedByTuning({ isFinished, budget }: TuningRecord, stored: number): number {
  return isFinished ? stored : Math.max(stored + 1, budget.runs ?? 0);
}

/** Makes the configuration part of the experiment, up to this repetition. */
export function planRepetition(database: Database, configurationId: number, repetition: number): void {
  database
    .prepare(
      `INSERT INTO planned_configuration SELECT ?, count(*), ? FROM planned_configuration WHERE true
       ON CONFLICT DO UPDATE SET repetitions = max(repetitions, excluded.repetitions)`,
    )
    .run(configurationId, repetition);
}

export interface FoundResult {
  readonly id: number;
  /** Null for a failed run. */
  readonly cost: number | null;
  readonly seconds: number | null;
}

export function resultFinder(
  database: Database,
): (instance: InstanceRecord, key: string) => FoundResult | undefined {
  const find = database.prepare<[string, string], FoundResult>(
    'SELECT result.id, cost, seconds FROM shop JOIN result ON shop_id = shop.id WHERE hash = ? AND key = ?',
  );
  return ({ shopHash }, key) => find.get(shopHash, key);
}

/** By instance, a setting's mean cost over the check's repetitions. Null where one of them failed or is missing. */
export function readCheckCosts(
  database: Database,
  { name, version }: TuningRecord['procedure'],
  { instances, repetitions }: Check,
  setting: Setting,
): (number | null)[] {
  const select = database
    .prepare<object, number | null>(
      `SELECT iif(count(cost) = @repetitions, avg(cost), NULL)
       FROM procedure CROSS JOIN configuration ON procedure_id = procedure.id CROSS JOIN instance
         CROSS JOIN run ON instance_id = instance.id AND configuration_id = configuration.id
         JOIN result ON result.id = result_id
       WHERE procedure.name = @name AND version = @version AND parameters = @parameters
         AND fingerprint = @fingerprint AND repetition <= @repetitions`,
    )
    .pluck();
  const parameters = JSON.stringify(setting);
  return instances.map(
    (fingerprint) => select.get({ name, version, parameters, fingerprint, repetitions }) ?? null,
  );
}
