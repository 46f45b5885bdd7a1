/** "FCAL", in the file's header. */
export const APPLICATION_ID = 0x4643414c;

const RUN_COLUMNS = `
  instance.name AS instance, procedure.name AS procedure, shop.jobs, shop.machines,
  instance.tardiness_factor, instance.due_date_range,
  configuration.parameters, configuration.lambda, configuration.mu, configuration.tie_break,
  run.repetition, result.seed,
  result.cost, result.before_insertion, result.after_insertion, result.sequence, result.seconds`;

const DONE_RUNS = `run
  JOIN instance ON instance.id = run.instance_id
  JOIN shop ON shop.id = instance.shop_id
  JOIN configuration ON configuration.id = run.configuration_id
  JOIN procedure ON procedure.id = configuration.procedure_id
  JOIN result ON result.id = run.result_id AND result.failure IS NULL`;

const FORMAT_1 = `
CREATE TABLE shop (
  id INTEGER PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  jobs INTEGER,                     -- the rest is NULL for a file that only a user's command reads
  machines INTEGER,
  decimals INTEGER,                 -- the times below are the user's times 10^decimals
  due_dates TEXT,                   -- JSON
  processing_times TEXT             -- JSON, a row per job
);
CREATE TABLE instance (
  id INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  shop_id INTEGER NOT NULL REFERENCES shop,
  tardiness_factor REAL,
  due_date_range REAL,
  estimated_tardiness_factor REAL,
  estimated_due_date_range REAL,
  labels TEXT                       -- JSON: jobNames and machineNames
);
CREATE TABLE procedure (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  version TEXT NOT NULL,
  UNIQUE (name, version)
);
CREATE TABLE configuration (
  id INTEGER PRIMARY KEY,
  procedure_id INTEGER NOT NULL REFERENCES procedure,
  parameters TEXT NOT NULL,
  lambda REAL,
  mu REAL,
  tie_break TEXT,
  UNIQUE (procedure_id, parameters)
);
CREATE TABLE result (
  id INTEGER PRIMARY KEY,
  shop_id INTEGER NOT NULL REFERENCES shop,
  key TEXT NOT NULL,                -- all that the outcome depends on, besides the shop
  cost NUMERIC,
  failure TEXT,
  before_insertion NUMERIC,
  after_insertion NUMERIC,
  seed INTEGER,
  seconds REAL,
  command TEXT,                     -- repeats a failed run
  sequence TEXT,
  UNIQUE (shop_id, key),
  CHECK ((cost IS NULL) <> (failure IS NULL))
);
CREATE INDEX failed_result ON result (shop_id) WHERE failure IS NOT NULL;
CREATE TABLE run_block (
  instance_id INTEGER NOT NULL REFERENCES instance,
  block INTEGER NOT NULL,           -- configurations 128 * block to 128 * block + 127
  repetition INTEGER NOT NULL,
  width INTEGER NOT NULL,
  result_ids TEXT NOT NULL,         -- so many characters for each, blank while the run is pending
  PRIMARY KEY (instance_id, block, repetition)
) WITHOUT ROWID;
CREATE VIEW run AS SELECT * FROM (
  SELECT instance_id, configuration.id AS configuration_id, repetition,
    CAST(substr(result_ids, 1 + width * (configuration.id % 128), width) AS INTEGER) AS result_id
  FROM run_block JOIN configuration
    ON block = configuration.id / 128 AND configuration.id BETWEEN 128 * block AND 128 * block + 127
) WHERE result_id > 0;

CREATE TABLE experiment (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  definition TEXT NOT NULL,         -- JSON, and a valid experiment file
  plan_hash TEXT NOT NULL,
  planned_at TEXT NOT NULL,
  shard TEXT,                       -- "2/8" where this database holds one share
  shard_runs INTEGER
);
CREATE TABLE planned_instance (
  instance_id INTEGER PRIMARY KEY REFERENCES instance,
  position INTEGER NOT NULL
);
CREATE TABLE planned_configuration (
  configuration_id INTEGER PRIMARY KEY REFERENCES configuration,
  position INTEGER NOT NULL,
  repetitions INTEGER NOT NULL
);
CREATE TABLE known_shard (
  plan_hash TEXT NOT NULL,
  shard TEXT NOT NULL,
  PRIMARY KEY (plan_hash, shard)
);
CREATE TABLE sweep (
  id INTEGER PRIMARY KEY,
  started_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  ended_at TEXT,
  ending TEXT,                      -- finished, interrupted or failed; NULL while alive, or if killed
  host TEXT NOT NULL,
  pid INTEGER NOT NULL,
  flowcal TEXT NOT NULL,
  node TEXT NOT NULL,
  cpu TEXT NOT NULL,
  workers INTEGER NOT NULL,
  shard TEXT,
  runs INTEGER NOT NULL DEFAULT 0,
  seconds_left REAL,
  experiment TEXT NOT NULL,
  UNIQUE (started_at, host, pid)
);

CREATE VIEW all_runs AS SELECT ${RUN_COLUMNS}
FROM ${DONE_RUNS};

CREATE VIEW runs AS SELECT ${RUN_COLUMNS}
FROM ${DONE_RUNS}
  JOIN planned_instance ON planned_instance.instance_id = run.instance_id
  JOIN planned_configuration ON planned_configuration.configuration_id = run.configuration_id
    AND run.repetition <= planned_configuration.repetitions;
`;

/**
 * Step k takes a database from format k to k + 1. A released step never changes: add a step, and add a
 * small database of the new format to test/fixtures.
 */
export const MIGRATIONS: readonly string[] = [FORMAT_1];
