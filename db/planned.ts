import type { Database } from 'better-sqlite3';
import type { NamedInstance, Scenario } from '../src/instance.js';
import type { Setting } from '../src/setting.js';
import { InputError } from '../src/util/errors.js';

export interface StoredExperiment {
  readonly definition: string;
  readonly planHash: string;
  readonly plannedAt: string;
  readonly shard: string | null;
  readonly shardRuns: number | null;
}

export function findExperiment(database: Database): StoredExperiment | undefined {
  return database
    .prepare<[], StoredExperiment>(
      'SELECT definition, plan_hash AS planHash, planned_at AS plannedAt, shard, shard_runs AS shardRuns FROM experiment',
    )
    .get();
}

export function readExperiment(database: Database): StoredExperiment {
  const experiment = findExperiment(database);
  if (experiment) return experiment;
  throw new InputError(
    `${database.name} holds no experiment yet: its first sweep has not got past setting up.`,
  );
}

export interface StoredInstance {
  readonly id: number;
  readonly shopId: number;
  readonly name: string;
  readonly shopHash: string;
  readonly fingerprint: string;
  /** Of the user's file, if there is one. The first release did not store it. */
  readonly fileHash: string | null;
  readonly jobs: number | null;
  readonly machines: number | null;
  readonly scenario?: Scenario;
  readonly estimatedScenario?: Scenario;
}

type InstanceRow = StoredInstance & Record<'t' | 'r' | 'estimatedT' | 'estimatedR', number | null>;

/** The instances of the experiment as last run, in its order; with `all`, then the others too. */
export function readInstances(database: Database, all = false): StoredInstance[] {
  const scenario = (tardinessFactor: number | null, dueDateRange: number | null) =>
    tardinessFactor === null || dueDateRange === null ? undefined : { tardinessFactor, dueDateRange };
  return database
    .prepare<[], InstanceRow>(
      `SELECT instance.id, shop_id AS shopId, name, hash AS shopHash, fingerprint, jobs, machines,
         iif(json_valid(labels), labels ->> 'fileHash', NULL) AS fileHash,
         tardiness_factor AS t, due_date_range AS r,
         estimated_tardiness_factor AS estimatedT, estimated_due_date_range AS estimatedR
       FROM instance JOIN shop ON shop.id = shop_id ${all ? 'LEFT' : ''} JOIN planned_instance ON instance_id = instance.id
       ORDER BY position NULLS LAST, instance.id`,
    )
    .all()
    .map(({ t, r, estimatedT, estimatedR, ...instance }) => ({
      ...instance,
      scenario: scenario(t, r),
      estimatedScenario: scenario(estimatedT, estimatedR),
    }));
}

/** Undefined for a file that only a user's command reads. */
export function loadInstance(database: Database, { id, name }: StoredInstance): NamedInstance | undefined {
  const row = database
    .prepare<[number], { decimals: number; dueDates: string; times: string; labels: string | null }>(
      `SELECT decimals, due_dates AS dueDates, processing_times AS times, labels
       FROM instance JOIN shop ON shop.id = shop_id WHERE instance.id = ? AND processing_times IS NOT NULL`,
    )
    .get(id);
  if (!row) return undefined;
  const { jobNames, machineNames } = JSON.parse(row.labels ?? '{}') as Partial<NamedInstance>;
  const processingTimes = JSON.parse(row.times) as number[][];
  const dueDates = JSON.parse(row.dueDates) as number[];
  return { name, decimals: row.decimals, processingTimes, dueDates, jobNames, machineNames };
}

export interface StoredConfiguration {
  readonly id: number;
  readonly procedure: string;
  readonly version: string;
  readonly parameters: string;
  readonly setting: Setting;
  readonly lambda: number | null;
  readonly mu: number | null;
  readonly tieBreak: string | null;
  /** 0 where the experiment as last run leaves it out. */
  readonly repetitions: number;
}

export function readConfigurations(database: Database, all = false): StoredConfiguration[] {
  return database
    .prepare<[], Omit<StoredConfiguration, 'setting'>>(
      `SELECT configuration.id, name AS procedure, version, parameters, lambda, mu, tie_break AS tieBreak,
         coalesce(repetitions, 0) AS repetitions
       FROM configuration JOIN procedure ON procedure.id = procedure_id
         ${all ? 'LEFT' : ''} JOIN planned_configuration ON configuration_id = configuration.id
       ORDER BY position NULLS LAST, configuration.id`,
    )
    .all()
    .map((row) => ({ ...row, setting: JSON.parse(row.parameters) as Setting }));
}
