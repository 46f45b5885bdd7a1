import type { Database } from 'better-sqlite3';
import { item } from '../../src/util/lists.js';
import type { ConfigurationRecord, InstanceRecord, Outcome, SharedResult } from '../records.js';
import { runWriter } from '../runs.js';
import { configurationFinder } from './register.js';

/** Adds outcomes of a registered plan. The caller holds the transaction. */
export function outcomeWriter(
  database: Database,
  configurations: readonly ConfigurationRecord[],
): (instance: InstanceRecord, results: readonly SharedResult[]) => void {
  const configurationIds = configurations.map(configurationFinder(database));
  const findInstance = database.prepare<[string], { id: number; shop: number }>(
    'SELECT id, shop_id AS shop FROM instance WHERE fingerprint = ?',
  );
  const addResult = database.prepare(
    `INSERT OR IGNORE INTO result VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  );
  const findResult = database
    .prepare<[number, string], number>('SELECT id FROM result WHERE shop_id = ? AND key = ?')
    .pluck();
  const replaceFailure = database.prepare(
    `UPDATE result SET (cost, failure, before_insertion, after_insertion, seed, seconds, command, sequence)
       = (?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ? AND failure IS NOT NULL`,
  );
  const addRuns = runWriter(database);

  function saveResult(shop: number, key: string, outcome: Outcome): number {
    const values = columnsOf(outcome);
    const { changes, lastInsertRowid } = addResult.run(shop, key, values);
    if (changes > 0) return Number(lastInsertRowid);
    const id = findResult.get(shop, key);
    if (id === undefined) throw new Error(`the result ${key} was refused`);
    replaceFailure.run(values, id);
    return id;
  }

  return ({ fingerprint, name }, results) => {
    const instance = findInstance.get(fingerprint);
    if (!instance) throw new Error(`${name} is not registered`);
    addRuns(instance.id, (add) => {
      for (const { key, slots, outcome } of results) {
        const resultId = typeof outcome === 'number' ? outcome : saveResult(instance.shop, key, outcome);
        for (const { settingIndex, repetition } of slots) {
          add(item(configurationIds, settingIndex) as number, repetition, resultId);
        }
      }
    });
  };
}

function columnsOf(outcome: Outcome): unknown[] {
  const { seed, seconds } = outcome;
  return 'failure' in outcome
    ? [null, outcome.failure, null, null, seed, seconds, outcome.command, null]
    : [
        outcome.cost,
        null,
        outcome.beforeInsertion,
        outcome.afterInsertion,
        seed,
        seconds,
        null,
        outcome.sequence,
      ];
}
