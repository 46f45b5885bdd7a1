import type { Database } from '../../../db/open.js';
import {
  readConfigurations,
  readExperiment,
  readInstances,
  type StoredConfiguration,
  type StoredInstance,
} from '../../../db/planned.js';
import { countRuns, readFailures } from '../../../db/read/counts.js';
import { readSweeps } from '../../../db/sweeps.js';
import type { Setting } from '../../../src/setting.js';
import { ascending, distinct, groupBy } from '../../../src/util/lists.js';
import { valueIn } from '../grid.js';
import type { Provenance, StoredDefinition } from './dataset.js';
import { instanceRunsReader, type Insertions } from './instance-runs.js';
import { rowsInMemory, rowsOnDisk, type RowStore } from './row-store.js';

export interface Column {
  readonly procedure: string;
  readonly setting: Setting;
}

/** All that a report reads from the database. The stores have a row per instance, as `InstanceRuns` has it. */
export interface RunTable extends Provenance {
  /** Procedure by procedure. */
  readonly columns: readonly Column[];
  /** Those with no pending run, by name, so that no sum depends on the order of the experiment file. */
  readonly instances: readonly StoredInstance[];
  readonly costs: RowStore;
  readonly leastCosts?: RowStore;
  readonly seconds?: RowStore;
  readonly insertions: readonly (readonly Insertions[])[];
}

/** A matrix of more values than this stays on disk. A report holds a few matrices at once. */
const MOST_HELD = 4_000_000;

export function closeRunTable({
  costs,
  leastCosts,
  seconds,
}: Pick<RunTable, 'costs' | 'leastCosts' | 'seconds'>): void {
  for (const store of [costs, leastCosts, seconds]) store?.close();
}

/** The table must be closed after use. */
export async function readRunTable(
  database: Database,
  breathe: () => Promise<void>,
  mostHeld = MOST_HELD,
): Promise<RunTable> {
  const { definition, shard } = readExperiment(database);
  const grids = [...groupBy(readConfigurations(database), ({ procedure }) => procedure).values()];
  const columns = grids.flatMap(inOrderOfValues);
  const runsOn = instanceRunsReader(database, columns);
  const planned = readInstances(database).sort((a, b) => ascending(a.name, b.name));
  const newStore = () =>
    planned.length * columns.length > mostHeld ? rowsOnDisk(columns.length, mostHeld) : rowsInMemory();
  const stores: { costs: RowStore; leastCosts?: RowStore; seconds?: RowStore } = { costs: newStore() };
  const instances: StoredInstance[] = [];
  const insertions: (readonly Insertions[])[] = [];
  const untimed = new Float64Array(columns.length).fill(NaN);
  try {
    for (const instance of planned) {
      await breathe();
      const runs = runsOn(instance);
      if (!runs) continue;
      const row = instances.push(instance) - 1;
      insertions.push(runs.insertions);
      stores.costs.set(row, runs.costs);
      if (runs.leastCosts) (stores.leastCosts ??= newStore()).set(row, runs.leastCosts);
      if (runs.seconds && !stores.seconds) {
        stores.seconds = newStore();
        for (let earlier = 0; earlier < row; earlier++) stores.seconds.set(earlier, untimed);
      }
      stores.seconds?.set(row, runs.seconds ?? untimed);
    }
    return {
      definition,
      experiment: JSON.parse(definition) as StoredDefinition,
      shard,
      runs: countRuns(database),
      instancesLeft: planned.length - instances.length,
      failures: readFailures(database),
      sweeps: readSweeps(database),
      columns,
      instances,
      insertions,
      ...stores,
    };
  } catch (error) {
    closeRunTable(stores);
    throw error;
  }
}

function inOrderOfValues(grid: readonly StoredConfiguration[]): StoredConfiguration[] {
  const names = distinct(['lambda', 'mu', ...grid.flatMap(({ setting }) => Object.keys(setting))]);
  return grid.toSorted((a, b) => {
    for (const name of names) {
      const [ofA = null, ofB = null] = [valueIn(a.setting, name), valueIn(b.setting, name)];
      if (ofA === ofB) continue;
      return typeof ofA === 'number' && typeof ofB === 'number'
        ? ofA - ofB
        : ascending(JSON.stringify(ofA), JSON.stringify(ofB));
    }
    return 0;
  });
}
