import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { chooseJournal, openForReading, openForWriting, reading, readingAsync } from '../../db/open.js';
import { report } from '../../index.js';
import { expectRefusal, ROOT, SMALL } from '../helpers/cli.js';
import { fixture, folders } from './folders.js';

it('holds one view across awaits while a writer commits', async () => {
  const folder = folders().path('a');
  const writer = openForWriting(folder);
  chooseJournal(writer.database, false);
  const count = (database) => database.prepare('SELECT count(*) FROM procedure').pluck().get();
  const seen = await readingAsync(folder, async (database) => {
    await setImmediate();
    writer.database.exec("INSERT INTO procedure VALUES (1, 'late', '')");
    return count(database);
  });
  expect([seen, count(writer.database)]).toEqual([0, 1]);
  writer.close();
});

it.each([
  ['WAL', false, "pragma('journal_mode = DELETE')"],
  ['a rollback journal', true, "exec('BEGIN IMMEDIATE')"],
])(
  "keeps a writer's locks under %s while its own process uses the folder",
  async (_, isShared, intrusion) => {
    const { released, path, fill, status } = folders();
    released('a');
    const writer = openForWriting(path('a'));
    onTestFinished(() => writer.close());
    chooseJournal(writer.database, isShared);
    writer.database.exec("BEGIN; INSERT INTO procedure VALUES (NULL, 'late', '')");

    await report(path('a'));
    expect(status('a').alive).toBe(true);
    await expect(fill('a')).rejects.toThrow('already running');
    const program = `new (require('better-sqlite3'))(process.argv[1], { timeout: 0 }).${intrusion}`;
    const other = spawnSync(process.execPath, ['-e', program, path('a/runs.sqlite')], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    expect(other.stderr).toContain('database is locked');
  },
);

it('has commits reach the disk, also on macOS', () => {
  const writer = openForWriting(folders().path('a'));
  chooseJournal(writer.database, false);
  const pragmas = ['synchronous', 'fullfsync', 'checkpoint_fullfsync'];
  expect(pragmas.map((name) => writer.database.pragma(name, { simple: true }))).toEqual([2, 1, 1]);
  writer.close();
});

it.each([
  ['is truncated: it has 30,000 of its', (bytes) => bytes.subarray(0, 30_000)],
  ['is truncated', (bytes) => bytes.subarray(0, -1)],
  ['is truncated', (bytes) => bytes.subarray(0, -8192)],
  ['is truncated: it has only 50 bytes', (bytes) => bytes.subarray(0, 50)],
  ['is truncated', (bytes) => bytes.subarray(0, 0)],
  ['written by a newer flowcal', (bytes) => (bytes.writeUInt32BE(99, 60), bytes)],
  ["another program's database", () => new Sqlite(':memory:').exec('CREATE TABLE runs (a)').serialize()],
  ['not an SQLite file', () => Buffer.from('instance,cost\n')],
])('names a file that %s, and leaves it untouched', (message, damage) => {
  const { write, path } = folders();
  const bytes = damage(fixture('format-1.sqlite'));
  write('a/runs.sqlite', bytes);
  for (const open of [openForReading, openForWriting]) {
    expect(() => open(path('a'))).toThrow(
      expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
    );
  }
  expect(readFileSync(path('a/runs.sqlite')).equals(bytes)).toBe(true);
});

it('names a file that is damaged further in', () => {
  const { write, path } = folders();
  write('a/runs.sqlite', fixture('format-1.sqlite').fill(255, 8192));
  expect(() => reading(path('a'), (database) => database.prepare('SELECT * FROM runs').all())).toThrow(
    'is damaged',
  );
});

it('takes a folder whose name starts with a space', async () => {
  const { sweep, json, runs } = folders();
  await sweep(`${SMALL} --out`, ' lead');
  expect(await json('merge', ' lead', '--out', ' other ')).toMatchObject({ done: 72 });
  expect(runs(' other ')).toEqual(runs(' lead'));
});

it('says what to do with a file that is named in place of a folder', async () => {
  const { write, flowcal, status, verify, merge } = folders();
  for (const name of ['old.csv', 'e.yaml', 'copy.sqlite']) write(name, 'instance,cost\n');
  expectRefusal(
    await flowcal('report old.csv'),
    2,
    'old.csv is a file, not a results folder',
    'flowcal import old.csv',
  );
  expect(() => status('e.yaml')).toThrow('results/<its name>');
  await expect(verify('copy.sqlite')).rejects.toThrow('as runs.sqlite');
  await expect(merge(['old.csv'], 'b')).rejects.toThrow('is a file');
});

it.each(['absent', 'old.csv/inside', '.'])('says that %s holds no results', (name) => {
  const { write, status } = folders();
  write('old.csv', '');
  expect(() => status(name)).toThrow('There is no runs.sqlite');
});
