import { existsSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { migrate } from '../../db/file/format.js';
import { isNetworkFileSystem } from '../../db/file/journal.js';
import { openForReading, openForWriting } from '../../db/open.js';
import { runReader, runWriter } from '../../db/runs.js';
import { MIGRATIONS } from '../../db/schema.js';
import { report } from '../../index.js';
import { check } from '../helpers/arbitraries.js';
import { workspace } from '../helpers/cli.js';
import { experiment, fixture, folders } from './folders.js';

function withFixture(format = 1) {
  const space = folders();
  space.write('a/runs.sqlite', fixture(`format-${format}.sqlite`));
  return space;
}

describe.each(MIGRATIONS.map((_, step) => step + 1))('a database of format %i', (format) => {
  it('opens whole', async () => {
    const { exported, status, verify, path } = withFixture(format);
    expect(exported('a', true)).toBe(fixture(`format-${format}.csv`).toString());
    expect(status('a')).toMatchObject({ failed: 4, pending: 0 });
    expect(await verify('a')).toMatchObject({ faults: [] });
    expect((await report(path('a'))).optima).toHaveLength(3);
  });

  it('has the tables that its migrations make, so none of them was edited', () => {
    const schemaOf = (database) =>
      database.prepare('SELECT sql FROM sqlite_master ORDER BY name').pluck().all();
    const fresh = new Sqlite(':memory:');
    migrate(fresh, MIGRATIONS.slice(0, format));
    expect(schemaOf(fresh)).toEqual(schemaOf(new Sqlite(fixture(`format-${format}.sqlite`))));
  });

  it('takes further runs', async () => {
    const { fill, runs } = withFixture(format);
    const old = runs('a', 'all_runs');
    const summary = await fill('a', { ...experiment(), procedures: ['N_A1', 'N_A3'] });
    expect(summary).toEqual({ planned: 72, added: 36, failed: 0 });
    expect(runs('a', 'all_runs')).toEqual(expect.arrayContaining(old));
  });
});

describe('migrations', () => {
  const later = [...MIGRATIONS, "ALTER TABLE sweep ADD COLUMN remark TEXT DEFAULT 'none'"];
  const formatOf = ({ query }) => query('a', 'PRAGMA user_version')[0].user_version;

  it('are applied to a copy for reading, and to the file for writing', () => {
    const space = withFixture();
    const before = space.runs('a');
    const reader = openForReading(space.path('a'), later);
    expect(reader.database.prepare('SELECT remark FROM sweep').pluck().get()).toBe('none');
    reader.close();
    expect(readFileSync(space.path('a/runs.sqlite')).equals(fixture('format-1.sqlite'))).toBe(true);
    openForWriting(space.path('a'), later).close();
    expect([formatOf(space), space.runs('a')]).toEqual([later.length, before]);
  });

  it('leave no file that looks truncated when they fail on a new one', () => {
    const { path } = folders();
    expect(() => openForWriting(path('a'), [...later, 'SELECT nonsense'])).toThrow('nonsense');
    expect(existsSync(path('a/runs.sqlite'))).toBe(false);
    openForWriting(path('a')).close();
  });

  it('leave the old format whole when a step fails', () => {
    const space = withFixture();
    expect(() => openForWriting(space.path('a'), [...later, 'DROP TABLE result; SELECT nonsense'])).toThrow(
      'nonsense',
    );
    expect(formatOf(space)).toBe(1);
    expect(space.runs('a').length).toBeGreaterThan(0);
  });
});

it('reads back the runs that it stores, in code and through the view alike', () => {
  const run = fc.tuple(
    fc.integer({ min: 1, max: 300 }),
    fc.integer({ min: 1, max: 3 }),
    fc.oneof(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 1, max: 2 ** 40 })),
  );
  check(
    fc.property(fc.array(fc.array(run, { maxLength: 60 }), { maxLength: 4 }), (batches) => {
      const database = new Sqlite(':memory:');
      migrate(database, MIGRATIONS);
      database.pragma('foreign_keys = OFF');
      for (let id = 1; id <= 300; id++) {
        database
          .prepare('INSERT INTO configuration (id, procedure_id, parameters) VALUES (?, 1, ?)')
          .run(id, id);
      }
      const added = batches.map((batch) =>
        runWriter(database)(1, (add) => batch.forEach((each) => add(...each))),
      );
      const firsts = [
        ...new Map(
          batches
            .flat()
            .reverse()
            .map((each) => [`${each[0]} ${each[1]}`, each]),
        ).values(),
      ].sort();
      const read = [];
      runReader(database)(1, (...each) => read.push(each));
      expect(read.sort()).toEqual(firsts);
      expect(
        database.prepare('SELECT configuration_id, repetition, result_id FROM run').raw().all().sort(),
      ).toEqual(firsts);
      expect(added.reduce((a, b) => a + b, 0)).toBe(firsts.length);
    }),
    100,
  );
});

it('gives a status while a first sweep is still setting up', () => {
  const { path, status } = folders();
  const writer = openForWriting(path('a'));
  expect(status('a')).toMatchObject({ planned: 0, done: 0, failed: 0, alive: true });
  writer.close();
});

it('knows network file systems', () => {
  expect(
    [0x6969, 0x0bd00bd0, 0xff534d42 | 0, 0xef53].map((type) => isNetworkFileSystem(type, '/data')),
  ).toEqual([true, true, true, false]);
  expect(isNetworkFileSystem(0, '\\\\server\\share')).toBe(true);
});

it('exports the rows of the runs view', () => {
  const { exported, query } = withFixture();
  const asText = (row) =>
    JSON.stringify(Object.entries(row).map(([key, value]) => [key, String(value ?? '')]));
  expect(parse(exported('a'), { columns: true }).map(asText).sort()).toEqual(
    query('a', 'SELECT * FROM runs').map(asText).sort(),
  );
});

it('ends an export quietly when its reader leaves', async () => {
  const { sweep, start } = workspace();
  await sweep('--n 20 --m 5 --replicates 2 --out a');
  const { child, ended } = start('export a');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
});
