// A report of a hundred times the usual runs, on a database that is made up from copies of a real one.

import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { databasePath, reading } from '../db/open.js';
import { countRuns } from '../db/read/counts.js';
import { runReader, runWriter } from '../db/runs.js';
import { formatCount } from '../src/util/words.js';
import { costOf, flowcal, freshSweep, show, times } from './measure.js';

const SHAPES = [
  { name: 'many instances', flags: '--replicates 10', copies: 100 },
  { name: 'many settings', flags: '--replicates 1 --lambda 0..1:0.01 --mu 0..1:0.01', copies: 44 },
];

/** Each copy's ids follow those of the one before, and its costs differ by up to 5%. */
const COPY = [
  `INSERT INTO shop (id, hash, jobs, machines)
    SELECT id + @copy * @shops, hash || @copy, jobs, machines FROM shop WHERE id <= @shops`,
  `INSERT INTO instance (id, fingerprint, name, shop_id, tardiness_factor, due_date_range)
    SELECT id + @copy * @instances, fingerprint || @copy, name || '-' || @copy, shop_id + @copy * @shops,
      tardiness_factor, due_date_range FROM instance WHERE id <= @instances`,
  `INSERT INTO planned_instance
    SELECT id + @copy * @instances, position + @copy * @instances
    FROM (SELECT instance_id AS id, position FROM planned_instance) WHERE id <= @instances`,
  `INSERT INTO result (id, shop_id, key, cost, before_insertion, after_insertion)
    SELECT id + @copy * @results, shop_id + @copy * @shops, id, round(cost * (1 + (id + 7919 * @copy) * 104729 % 1009 / 20000.0)),
      before_insertion, after_insertion FROM result WHERE id <= @results`,
];

function multiplyInstances(folder: string, copies: number): void {
  const database = new Sqlite(databasePath(folder));
  database.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF');
  const lastId = (table: string) => Number(database.prepare(`SELECT max(id) FROM ${table}`).pluck().get());
  const sizes = { shops: lastId('shop'), instances: lastId('instance'), results: lastId('result') };
  const [forEachRun, addRuns] = [runReader(database), runWriter(database)];
  database.transaction(() => {
    for (let copy = 1; copy < copies; copy++) {
      for (const sql of COPY) database.prepare(sql).run({ ...sizes, copy });
      for (let instance = 1; instance <= sizes.instances; instance++) {
        addRuns(instance + copy * sizes.instances, (add) =>
          forEachRun(instance, (setting, repetition, result) =>
            add(setting, repetition, result + copy * sizes.results),
          ),
        );
      }
    }
  })();
  database.close();
}

export function hugeReport(): void {
  for (const { name, flags, copies } of SHAPES) {
    freshSweep('huge', ...flags.split(' '));
    const before = flowcal('report', 'huge');
    multiplyInstances('huge', copies);
    const after = flowcal('report', 'huge');
    const verdict = after.megabytes < 1_000 ? 'met' : 'MISSED';
    show(
      `${name}: ${formatCount(reading('huge', countRuns).done)} runs`,
      `${costOf(after)} (under 1 GB: ${verdict}): ${times(after.seconds / before.seconds)} the time of 1/${copies} of them`,
    );
    rmSync('huge', { recursive: true });
  }
}
