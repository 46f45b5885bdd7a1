// The statements that copy an attached database, `source`, into the main one.

// Rows are matched by what they mean, never by id; the temporary tables map the source's ids to ours.
export const MATCH_NAMES = `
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

const MATCHED_RESULTS = `source.result s CROSS JOIN main.result t ON t.shop_id = @ours AND t.key = s.key
  WHERE s.shop_id = @theirs`;

export const CONFLICTS_ON_SHOP = `
WITH disputed AS MATERIALIZED (
  SELECT s.id, t.cost AS storedCost, s.cost AS otherCost FROM ${MATCHED_RESULTS}
  AND (s.cost <> t.cost OR s.sequence <> t.sequence))
SELECT i.name AS instance, p.name AS procedure, parameters, repetition, storedCost, otherCost
FROM disputed CROSS JOIN source.instance i ON i.shop_id = @theirs
  CROSS JOIN source.run ON instance_id = i.id AND result_id = disputed.id
  JOIN source.configuration c ON c.id = configuration_id JOIN source.procedure p ON p.id = procedure_id
GROUP BY disputed.id`;

export const COPY_RESULTS_OF_SHOP = `
INSERT INTO result SELECT NULL, @ours, key, cost, failure, before_insertion, after_insertion, seed, seconds, command,
  sequence FROM source.result WHERE shop_id = @theirs
ON CONFLICT DO UPDATE SET (cost, failure, before_insertion, after_insertion, seconds, command, sequence) =
  (excluded.cost, NULL, excluded.before_insertion, excluded.after_insertion, excluded.seconds, NULL, excluded.sequence)
  WHERE failure IS NOT NULL AND excluded.failure IS NULL`;

export const RESULT_IDS_OF_SHOP = `SELECT s.id, t.id FROM ${MATCHED_RESULTS}`;

export const COPY_HISTORY = `
INSERT OR IGNORE INTO known_shard SELECT * FROM source.known_shard;
INSERT INTO sweep SELECT NULL, started_at, updated_at, ended_at, ending, host, pid, flowcal, node, cpu, workers, shard,
  runs, seconds_left, experiment FROM source.sweep WHERE true
ON CONFLICT DO UPDATE SET (updated_at, ended_at, ending, runs, seconds_left) =
  (excluded.updated_at, excluded.ended_at, excluded.ending, excluded.runs, excluded.seconds_left)
  WHERE ended_at IS NULL AND excluded.updated_at >= updated_at;
`;

export const ADOPT_EXPERIMENT = `
REPLACE INTO experiment SELECT * FROM source.experiment;
DELETE FROM planned_instance;
DELETE FROM planned_configuration;
INSERT INTO planned_instance SELECT ours, position FROM source.planned_instance JOIN instance_ids ON theirs = instance_id;
INSERT INTO planned_configuration SELECT ours, position, repetitions
  FROM source.planned_configuration JOIN configuration_ids ON theirs = configuration_id;
`;

export const FINISH = `
UPDATE experiment SET shard = NULL, shard_runs = NULL;
DROP TABLE shop_ids; DROP TABLE instance_ids; DROP TABLE procedure_ids; DROP TABLE configuration_ids;
`;
