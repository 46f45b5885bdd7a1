// Stores runs that were made elsewhere. Such an instance has no times, so its name is its identity.

import { basename, parse } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { Setting } from '../../src/setting.js';
import { hashOf } from '../../src/util/hashes.js';
import { cached, distinct } from '../../src/util/lists.js';
import { IMPORTED } from '../read/imported.js';
import { runPlacer } from '../runs.js';
import { parameterColumns } from './register.js';

export const TRAITS = ['jobs', 'machines', 'tardinessFactor', 'dueDateRange'] as const;

export type ImportedInstance = { readonly name: string } & Readonly<
  Record<(typeof TRAITS)[number], number | null>
>;

/** Whether they differ in nothing that is known of both. */
export const agree = (a: ImportedInstance, b: ImportedInstance) =>
  TRAITS.every((trait) => a[trait] === null || b[trait] === null || a[trait] === b[trait]);

export interface ImportedSetting {
  readonly procedure: string;
  readonly setting: Setting;
  /** The setting as JSON with sorted keys. */
  readonly parameters: string;
}

export interface ImportedRun {
  readonly setting: ImportedSetting;
  /** Tells it from the setting's other runs on the instance: the table's run number or seed. */
  readonly label: string;
  /** The number that it gets, or else the next that is free. */
  readonly repetition: number;
  readonly cost: number;
  readonly seconds: number | null;
  readonly seed: number | null;
  readonly beforeInsertion: number | null;
  readonly afterInsertion: number | null;
}

const identityOf = (name: string) => `${IMPORTED} ${name}`;

const INSTANCES = `SELECT name, jobs, machines, tardiness_factor AS tardinessFactor, due_date_range AS dueDateRange
  FROM instance JOIN shop ON shop.id = shop_id`;

export const IS_IMPORTED_INSTANCE = `fingerprint GLOB '${identityOf('*')}'`;

export function readImportedInstances(database: Database): ImportedInstance[] {
  return database
    .prepare<[], ImportedInstance>(`${INSTANCES} WHERE ${IS_IMPORTED_INSTANCE} ORDER BY instance.id`)
    .all();
}

const PLAN = `
DELETE FROM planned_instance;
DELETE FROM planned_configuration;
INSERT INTO planned_instance SELECT id, id FROM instance WHERE ${IS_IMPORTED_INSTANCE};
INSERT INTO planned_configuration SELECT configuration.id, configuration.id, coalesce(highest, 1)
  FROM configuration JOIN procedure ON procedure.id = procedure_id AND version = '${IMPORTED}'
    LEFT JOIN (SELECT configuration_id, max(repetition) AS highest FROM run GROUP BY 1) ON configuration_id = configuration.id;
`;

function statementsOn(database: Database) {
  const giveId = (sql: string) => database.prepare<unknown[], number>(`${sql} RETURNING id`).pluck();
  return {
    findInstance: database.prepare<[string], ImportedInstance>(`${INSTANCES} WHERE fingerprint = ?`),
    addShop: giveId(`INSERT INTO shop (hash, jobs, machines) VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET jobs = coalesce(jobs, excluded.jobs), machines = coalesce(machines, excluded.machines)`),
    addInstance:
      giveId(`INSERT INTO instance (fingerprint, name, shop_id, tardiness_factor, due_date_range) VALUES (?, ?, ?, ?, ?)
      ON CONFLICT DO UPDATE SET tardiness_factor = coalesce(tardiness_factor, excluded.tardiness_factor),
        due_date_range = coalesce(due_date_range, excluded.due_date_range)`),
    addProcedure: giveId(
      `INSERT INTO procedure VALUES (NULL, ?, '${IMPORTED}') ON CONFLICT DO UPDATE SET name = name`,
    ),
    addSetting: giveId(
      'INSERT INTO configuration VALUES (NULL, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET mu = mu',
    ),
    costs: database
      .prepare<[number], [string, number]>('SELECT key, cost FROM result WHERE shop_id = ?')
      .raw(),
    addResult: database.prepare('INSERT INTO result VALUES (NULL, ?, ?, ?, NULL, ?, ?, ?, ?, NULL, NULL)'),
    placeRuns: runPlacer(database),
  };
}

/** The caller holds the transaction, and ends it with `plan`. */
export class ImportWriter {
  private readonly sql;
  private readonly settings = new Map<ImportedSetting, { id: number; key: string }>();

  constructor(private readonly database: Database) {
    this.sql = statementsOn(database);
  }

  findInstance(name: string): ImportedInstance | undefined {
    return this.sql.findInstance.get(identityOf(name));
  }

  /** Adds the instance, or what was not yet known of it. */
  addInstance({ name, jobs, machines, tardinessFactor, dueDateRange }: ImportedInstance): {
    id: number;
    shop: number;
  } {
    const shop = Number(this.sql.addShop.get(identityOf(name), jobs, machines));
    return {
      shop,
      id: Number(this.sql.addInstance.get(identityOf(name), name, shop, tardinessFactor, dueDateRange)),
    };
  }

  addSetting(imported: ImportedSetting): { id: number; key: string } {
    const { procedure, parameters, setting } = imported;
    return cached(this.settings, imported, () => ({
      id: Number(
        this.sql.addSetting.get(
          this.sql.addProcedure.get(procedure),
          parameters,
          ...parameterColumns(setting),
        ),
      ),
      key: hashOf(procedure, parameters).slice(0, 16),
    }));
  }

  /** Adds the runs that are new, unless one is stored with another cost. */
  addRuns<Run extends ImportedRun>(
    instance: ImportedInstance,
    runs: readonly Run[],
  ): { added: number; clash?: { run: Run; storedCost: number } } {
    const { id, shop } = this.addInstance(instance);
    const stored = new Map(this.sql.costs.all(shop));
    let clash;
    const added = this.sql.placeRuns(id, (place) => {
      for (const run of runs) {
        const setting = this.addSetting(run.setting);
        const key = `${setting.key} ${run.label}`;
        const storedCost = stored.get(key);
        if (storedCost === undefined) {
          const { cost, beforeInsertion, afterInsertion, seed, seconds } = run;
          const { lastInsertRowid } = this.sql.addResult.run(
            shop,
            key,
            cost,
            beforeInsertion,
            afterInsertion,
            seed,
            seconds,
          );
          place(setting.id, run.repetition, Number(lastInsertRowid));
        } else if (storedCost !== run.cost) clash ??= { run, storedCost };
      }
    });
    return { added, clash };
  }

  /** Makes all the imported runs the experiment. It is named after its first file. */
  plan(files: readonly string[]): void {
    const { database } = this;
    const imported = distinct(files.map((file) => basename(file)));
    const procedures = database
      .prepare(`SELECT name FROM procedure WHERE version = '${IMPORTED}' ORDER BY id`)
      .all();
    const definition = {
      name: parse(imported[0] ?? IMPORTED).name,
      imported,
      instances: {},
      procedures,
      report: { by: [] },
    };
    database.exec(PLAN);
    database
      .prepare(`REPLACE INTO experiment VALUES (1, ?, '${IMPORTED}', ?, NULL, NULL)`)
      .run(JSON.stringify(definition), new Date().toISOString());
  }
}
