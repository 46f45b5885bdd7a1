import type { Database } from 'better-sqlite3';
import type { Setting } from '../../src/setting.js';
import { item } from '../../src/util/lists.js';
import type { ConfigurationRecord, InstanceRecord, PlanRecord } from '../records.js';

/** Makes the plan, whose instances must have been added, the experiment that `runs` shows. */
export function registerPlan(
  database: Database,
  plan: PlanRecord,
  shard?: { readonly name: string; readonly runs: number },
): void {
  database.transaction(() => {
    database.exec('DELETE FROM planned_instance; DELETE FROM planned_configuration');
    const place = database.prepare(
      'INSERT INTO planned_instance SELECT id, ? FROM instance WHERE fingerprint = ?',
    );
    plan.instances.forEach(({ fingerprint }, position) => place.run(position, fingerprint));
    registerConfigurations(database, plan.settings);
    database
      .prepare('REPLACE INTO experiment VALUES (1, ?, ?, ?, ?, ?)')
      .run(plan.definition, plan.hash, new Date().toISOString(), shard?.name ?? null, shard?.runs ?? null);
    if (shard) database.prepare('INSERT OR IGNORE INTO known_shard VALUES (?, ?)').run(plan.hash, shard.name);
  })();
}

/** Short enough for a signal to be answered in time. */
const BATCH_MS = 250;

/** Adds instances from the index `start` on for a moment, and returns the index to go on from. */
export function addSomeInstances(
  database: Database,
  instances: readonly InstanceRecord[],
  start: number,
): number {
  const isKnown = database.prepare('SELECT 1 FROM instance WHERE fingerprint = ?');
  const addShop = database.prepare('INSERT OR IGNORE INTO shop VALUES (NULL, ?, ?, ?, ?, ?, ?)');
  const addInstance = database.prepare(
    'INSERT INTO instance SELECT NULL, ?, ?, id, ?, ?, ?, ?, ? FROM shop WHERE hash = ?',
  );
  const json = (value: unknown) => (value === undefined ? null : JSON.stringify(value));

  return database.transaction(() => {
    const deadline = performance.now() + BATCH_MS;
    let next = start;
    while (next < instances.length && performance.now() < deadline) {
      const { name, fingerprint, shopHash, size, scenario, estimatedScenario, file, load } = item(
        instances,
        next++,
      );
      if (isKnown.get(fingerprint) !== undefined) continue;
      const { decimals, dueDates, processingTimes, jobNames, machineNames } = load?.() ?? {};
      addShop.run(shopHash, size?.jobs, size?.machines, decimals, json(dueDates), json(processingTimes));
      addInstance.run(
        fingerprint,
        name,
        scenario?.tardinessFactor,
        scenario?.dueDateRange,
        estimatedScenario?.tardinessFactor,
        estimatedScenario?.dueDateRange,
        json((jobNames ?? machineNames ?? file) && { jobNames, machineNames, fileHash: file?.hash }),
        shopHash,
      );
    }
    return next;
  })();
}

function registerConfigurations(database: Database, configurations: readonly ConfigurationRecord[]): void {
  const plan = database.prepare('INSERT INTO planned_configuration VALUES (?, ?, ?)');
  addConfigurations(database, configurations).forEach((id, position) => {
    plan.run(id, position, item(configurations, position).procedure.repetitions);
  });
}

/** Returns their ids. */
export function addConfigurations(
  database: Database,
  configurations: readonly ConfigurationRecord[],
): number[] {
  const addProcedure = database.prepare('INSERT OR IGNORE INTO procedure VALUES (NULL, ?, ?)');
  for (const { name, version } of new Set(configurations.map(({ procedure }) => procedure))) {
    addProcedure.run(name, version);
  }
  const add = database.prepare(
    'INSERT OR IGNORE INTO configuration SELECT NULL, id, ?, ?, ?, ? FROM procedure WHERE name = ? AND version = ?',
  );
  const idOf = configurationFinder(database);

  return configurations.map((configuration) => {
    const { procedure, parameters, setting } = configuration;
    add.run(parameters, ...parameterColumns(setting), procedure.name, procedure.version);
    return idOf(configuration) as number;
  });
}

/** The values that have columns of their own. */
export function parameterColumns({ lambda, mu, tieBreak }: Setting): unknown[] {
  const ifTyped = (value: unknown, type: string) => (typeof value === type ? value : null);
  return [ifTyped(lambda, 'number'), ifTyped(mu, 'number'), ifTyped(tieBreak, 'string')];
}

export function configurationFinder(
  database: Database,
): (configuration: ConfigurationRecord) => number | undefined {
  const find = database
    .prepare<[string, string, string], number>(
      `SELECT configuration.id FROM procedure JOIN configuration ON procedure_id = procedure.id
       WHERE name = ? AND version = ? AND parameters = ?`,
    )
    .pluck();
  return ({ procedure, parameters }) => find.get(procedure.name, procedure.version, parameters);
}
