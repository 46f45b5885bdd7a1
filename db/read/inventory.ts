import type { Database } from 'better-sqlite3';
import type { ConfigurationRecord, InstanceRecord, Slot } from '../records.js';
import { runReader } from '../runs.js';
import { configurationFinder } from '../write/register.js';

export interface StoredResult {
  readonly id: number;
  readonly failed: boolean;
}

/** What a database holds of a plan, which need not be the plan that it last ran. */
export interface Inventory {
  /** The instance's runs that belong to the plan, and whether each failed. */
  runs(instance: InstanceRecord): (Slot & { readonly failed: boolean })[];
  /** The results on the instance's shop, by key, whichever runs they were computed for. */
  results(instance: InstanceRecord): Map<string, StoredResult>;
  /** The mean time of this procedure's done runs, and the mean jobs × machines of their instances. */
  pace(procedure: ConfigurationRecord['procedure']): { seconds: number; size: number } | undefined;
}

export const EMPTY_INVENTORY: Inventory = {
  runs: () => [],
  results: () => new Map(),
  pace: () => undefined,
};

export function inventoryOf(database: Database, configurations: readonly ConfigurationRecord[]): Inventory {
  const idOf = configurationFinder(database);
  const indexOfId: number[] = [];
  configurations.forEach((configuration, index) => {
    const id = idOf(configuration);
    if (id !== undefined) indexOfId[id] = index;
  });
  const findInstance = database.prepare<[string], { id: number; shop: number }>(
    'SELECT id, shop_id AS shop FROM instance WHERE fingerprint = ?',
  );
  const failedResults = database
    .prepare<[number], number>(
      'SELECT id FROM result INDEXED BY failed_result WHERE shop_id = ? AND failure IS NOT NULL',
    )
    .pluck();
  const results = database
    .prepare<[string], [string, number, number]>(
      'SELECT key, result.id, failure IS NOT NULL FROM shop JOIN result ON shop_id = shop.id WHERE hash = ?',
    )
    .raw();
  const pace = database.prepare<[string, string], { seconds: number | null; size: number }>(
    `SELECT avg(seconds) AS seconds, avg(coalesce(jobs * machines, 1)) AS size
     FROM procedure CROSS JOIN configuration ON procedure_id = procedure.id
       CROSS JOIN instance CROSS JOIN run ON instance_id = instance.id AND configuration_id = configuration.id
       JOIN result ON result.id = result_id AND failure IS NULL JOIN shop ON shop.id = instance.shop_id
     WHERE procedure.name = ? AND version = ?`,
  );
  const forEachRun = runReader(database);

  return {
    runs({ fingerprint }) {
      const instance = findInstance.get(fingerprint);
      if (!instance) return [];
      const failures = new Set(failedResults.all(instance.shop));
      const runs: ReturnType<Inventory['runs']> = [];
      forEachRun(instance.id, (configurationId, repetition, resultId) => {
        const configuration = indexOfId[configurationId];
        if (configuration === undefined) return;
        if (repetition > (configurations[configuration]?.procedure.repetitions ?? 0)) return;
        runs.push({
          settingIndex: configuration,
          repetition,
          failed: failures.size > 0 && failures.has(resultId),
        });
      });
      return runs;
    },
    results: ({ shopHash }) =>
      new Map(results.all(shopHash).map(([key, id, failed]) => [key, { id, failed: failed === 1 }])),
    pace({ name, version }) {
      const row = pace.get(name, version);
      return row?.seconds == null ? undefined : { seconds: row.seconds, size: row.size };
    },
  };
}
