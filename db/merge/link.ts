import type { Database } from 'better-sqlite3';
import { loadInstance, readConfigurations, readInstances } from '../planned.js';
import type { KeyFinder } from '../read/verify.js';
import { runReader, runWriter } from '../runs.js';

/** Stores the pending runs that a stored result answers, and returns their number. The caller holds the transaction. */
export async function linkPendingRuns(
  database: Database,
  keysOn: KeyFinder,
  breathe: () => Promise<void>,
): Promise<number> {
  const configurations = readConfigurations(database);
  const resultsOf = database
    .prepare<[number], [string, number]>('SELECT key, id FROM result WHERE shop_id = ?')
    .raw();
  const [forEachRun, addRuns] = [runReader(database), runWriter(database)];
  let linked = 0;
  for (const instance of readInstances(database)) {
    await breathe();
    const stored: number[] = [];
    forEachRun(instance.id, (id) => (stored[id] = (stored[id] ?? 0) + 1));
    const open = configurations.filter(({ id, repetitions }) => (stored[id] ?? 0) < repetitions);
    const results = new Map(open.length > 0 ? resultsOf.all(instance.shopId) : []);
    if (results.size === 0) continue;

    const keysOf = keysOn(instance, loadInstance(database, instance));
    linked += addRuns(instance.id, (add) => {
      for (const configuration of open) {
        for (let repetition = 1; repetition <= configuration.repetitions; repetition++) {
          for (const key of keysOf(configuration, repetition) ?? []) {
            const resultId = results.get(key);
            if (resultId !== undefined) add(configuration.id, repetition, resultId);
          }
        }
      }
    });
  }
  return linked;
}

/** Whether `other` has a result on one of the experiment's instances that `database` lacks. */
export function hasFurtherResults(other: Database, database: Database): boolean {
  const keysIn = (each: Database) =>
    each
      .prepare<[string], string>('SELECT key FROM shop JOIN result ON shop_id = shop.id WHERE hash = ?')
      .pluck();
  const [theirs, ours] = [keysIn(other), keysIn(database)];
  return readInstances(database).some(({ shopHash }) => {
    const known = new Set(ours.all(shopHash));
    return theirs.all(shopHash).some((key) => !known.has(key));
  });
}
