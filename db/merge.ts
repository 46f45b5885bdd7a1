import type { Database } from 'better-sqlite3';
import { FlowcalError } from '../src/util/errors.js';
import { indices } from '../src/util/lists.js';
import { findExperiment, readExperiment } from './planned.js';
import { runReader, runWriter } from './runs.js';

export interface Conflict {
  readonly instance: string;
  readonly procedure: string;
  readonly parameters: string;
  readonly repetition: number;
  readonly storedCost: number;
  readonly otherCost: number;
}

export interface Merged {
  readonly addedRuns: number;
  /** One run for each result on which the two disagree. */
  readonly conflicts: readonly Conflict[];
}

// Rows are matched by what they mean, never by id; the temporary tables map the source's ids to ours.
const MATCH_NAMES = `
INSERT OR IGNORE INTO shop SELECT NULL, hash, jobs, machines, decimals, due_dates, processing_times FROM source.shop;
CREATE TEMP TABLE shop_ids (theirs INTEGER PRIMARY KEY, ours INTEGER);
INSERT INTO shop_ids SELECT s.id, t.id FROM source.shop s JOIN main.shop t USING (hash);

INSERT OR IGNORE INTO instance SELECT NULL, fingerprint, name, ours, tardiness_factor, due_date_range,
  estimated_tardiness_factor, estimated_due_date_range, labels FROM source.instance JOIN shop_ids ON theirs = shop_id;
CREATE TEMP TABLE instance_ids (theirs INTEGER PRIMARY KEY, ours INTEGER);
INSERT INTO instance_ids SELECT s.id, t.id FROM source.instance s JOIN main.instance t USING (fingerprint);

INSERT OR IGNORE INTO procedure SELECT NULL, name, version FROM source.procedure;
CREATE TEMP TABLE procedure_ids (theirs INTEGER PRIMARY KEY, ours INTEGER);
INSERT INTO procedure_ids SELECT s.id, t.id FROM source.procedure s JOIN main.procedure t USING (name, version);

INSERT OR IGNORE INTO configuration SELECT NULL, ours, parameters, lambda, mu, tie_break
  FROM source.configuration s JOIN procedure_ids ON theirs = procedure_id ORDER BY s.id;
CREATE TEMP TABLE configuration_ids (theirs INTEGER PRIMARY KEY, ours INTEGER);
INSERT INTO configuration_ids SELECT s.id, t.id FROM source.configuration s JOIN procedure_ids ON theirs = s.procedure_id
  JOIN main.configuration t ON t.procedure_id = ours AND t.parameters = s.parameters;
`;

const MATCHED_RESULTS = `source.result s CROSS JOIN shop_ids ON shop_ids.theirs = s.shop_id
  CROSS JOIN main.result t ON t.shop_id = shop_ids.ours AND t.key = s.key`;

const CONFLICTS = `
WITH disputed AS MATERIALIZED (
  SELECT s.id, s.shop_id, t.cost AS storedCost, s.cost AS otherCost FROM ${MATCHED_RESULTS}
  WHERE s.cost <> t.cost OR s.sequence <> t.sequence)
SELECT i.name AS instance, p.name AS procedure, parameters, repetition, storedCost, otherCost
FROM disputed CROSS JOIN source.instance i ON i.shop_id = disputed.shop_id
  CROSS JOIN source.run ON instance_id = i.id AND result_id = disputed.id
  JOIN source.configuration c ON c.id = configuration_id JOIN source.procedure p ON p.id = procedure_id
GROUP BY disputed.id`;

const COPY_RESULTS = `
INSERT INTO result SELECT NULL, ours, key, cost, failure, before_insertion, after_insertion, seed, seconds, command,
  sequence FROM source.result JOIN shop_ids ON theirs = shop_id WHERE true
ON CONFLICT DO UPDATE SET (cost, failure, before_insertion, after_insertion, seconds, command, sequence) =
  (excluded.cost, NULL, excluded.before_insertion, excluded.after_insertion, excluded.seconds, NULL, excluded.sequence)
  WHERE failure IS NOT NULL AND excluded.failure IS NULL;
CREATE TEMP TABLE result_ids (theirs INTEGER PRIMARY KEY, ours INTEGER);
INSERT INTO result_ids SELECT s.id, t.id FROM ${MATCHED_RESULTS};

INSERT OR IGNORE INTO known_shard SELECT * FROM source.known_shard;
INSERT INTO sweep SELECT NULL, started_at, updated_at, ended_at, ending, host, pid, flowcal, node, cpu, workers, shard,
  runs, seconds_left, experiment FROM source.sweep WHERE true
ON CONFLICT DO UPDATE SET (updated_at, ended_at, ending, runs, seconds_left) =
  (excluded.updated_at, excluded.ended_at, excluded.ending, excluded.runs, excluded.seconds_left)
  WHERE ended_at IS NULL AND excluded.updated_at >= updated_at;
`;

const ADOPT_EXPERIMENT = `
REPLACE INTO experiment SELECT * FROM source.experiment;
DELETE FROM planned_instance;
DELETE FROM planned_configuration;
INSERT INTO planned_instance SELECT ours, position FROM source.planned_instance JOIN instance_ids ON theirs = instance_id;
INSERT INTO planned_configuration SELECT ours, position, repetitions
  FROM source.planned_configuration JOIN configuration_ids ON theirs = configuration_id;
`;

const FINISH = `
UPDATE experiment SET shard = NULL, shard_runs = NULL;
DROP TABLE shop_ids; DROP TABLE instance_ids; DROP TABLE procedure_ids; DROP TABLE configuration_ids; DROP TABLE result_ids;
`;

/**
 * Copies all of `source` into `target`, or none of it if they disagree on a result and `keepStored` is
 * not set. A done run replaces a failed one. The experiment that was planned last becomes the target's.
 */
export function mergeInto(target: Database, source: Database, keepStored: boolean): Merged {
  const isNewer = readExperiment(source).plannedAt > (findExperiment(target)?.plannedAt ?? '');
  target.prepare('ATTACH ? AS source').run(source.name);
  try {
    target.exec('BEGIN');
    target.exec(MATCH_NAMES);
    const conflicts = target.prepare<[], Conflict>(CONFLICTS).all();
    if (conflicts.length > 0 && !keepStored) return { addedRuns: 0, conflicts };
    target.exec(COPY_RESULTS);
    const addedRuns = copyRuns(target);
    if (isNewer) target.exec(ADOPT_EXPERIMENT);
    target.exec(FINISH);
    target.exec('COMMIT');
    return { addedRuns, conflicts };
  } finally {
    if (target.inTransaction) target.exec('ROLLBACK');
    target.exec('DETACH source');
  }
}

function copyRuns(target: Database): number {
  const idsIn = (table: string) =>
    new Map(target.prepare<[], [number, number]>(`SELECT theirs, ours FROM ${table}`).raw().all());
  const configurationIds = idsIn('configuration_ids');
  const resultIdsOf = target
    .prepare<[number], [number, number]>(
      'SELECT theirs, ours FROM source.instance i JOIN source.result r USING (shop_id) JOIN result_ids ON theirs = r.id WHERE i.id = ?',
    )
    .raw();
  const [forEachRun, addRuns] = [runReader(target, 'source'), runWriter(target)];
  let added = 0;
  for (const [theirs, ours] of idsIn('instance_ids')) {
    const resultIds = new Map(resultIdsOf.all(theirs));
    added += addRuns(ours, (add) => {
      forEachRun(theirs, (theirConfiguration, repetition, theirResult) => {
        const [configurationId, resultId] = [
          configurationIds.get(theirConfiguration),
          resultIds.get(theirResult),
        ];
        if (configurationId === undefined || resultId === undefined) {
          throw new FlowcalError('A database to merge is damaged. Find it with flowcal verify.');
        }
        add(configurationId, repetition, resultId);
      });
    });
  }
  return added;
}

/** The shards, such as "3/8", of the current experiment whose fellows were merged here without them. */
export function missingShards(database: Database): string[] {
  const known = database
    .prepare<[], string>('SELECT known_shard.shard FROM known_shard JOIN experiment USING (plan_hash)')
    .pluck()
    .all();
  const counts = new Set(known.map((shard) => Number(shard.split('/')[1])));
  return [...counts]
    .flatMap((count) => indices(count).map((index) => `${index + 1}/${count}`))
    .filter((shard) => !known.includes(shard));
}
