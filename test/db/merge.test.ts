import { cpSync, renameSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WAITING } from '../../db/write/patience.js';
import { until } from '../helpers/cli.js';
import { experiment, folders } from './folders.js';

it.each([
  ['failed', 'done'],
  ['done', 'failed'],
])('lets a done run replace a failed one, merging %s and then %s', async (...order) => {
  const { released, change, merge, runs, status } = folders();
  order.forEach(released);
  change(
    'done',
    'UPDATE result SET (cost, failure, command, seconds) = (77, NULL, NULL, 2) WHERE cost IS NULL',
  );
  expect(status('failed').failed).toBe(4);
  expect(await merge(order, 'both')).toMatchObject({ failed: 0, conflicts: [] });
  expect(runs('both')).toEqual(runs('done'));
});

describe('shards that skipped what another folder holds', () => {
  const fine = experiment([0, 0.25, 0.5, 0.75, 1], 2);

  async function withShards() {
    const space = folders();
    await space.fill('whole', fine);
    renameSync(space.path('whole/runs.sqlite'), space.path('whole/kept'));
    await space.fill('in/old');
    for (const number of [1, 2]) {
      await space.fill(`in/s${number}`, fine, {
        shard: { number, count: 2 },
        skipStoredIn: space.path('in/old'),
      });
    }
    const expectWhole = (summary) => {
      expect(summary).toMatchObject({ planned: 120, done: 120, leftOut: 0 });
      expect(summary.lacking).toBeUndefined();
      renameSync(space.path('whole/kept'), space.path('whole/runs.sqlite'));
      expect(space.runs('new')).toEqual(space.runs('whole'));
    };
    return { ...space, expectWhole };
  }

  it('merge into a whole folder, also when all were moved and the other has run again since', async () => {
    const { merge, fill, path, notes, expectWhole } = await withShards();
    renameSync(path('in'), path('moved'));
    await fill('moved/old');
    const summary = await merge(['moved/s1', 'moved/s2'], 'new');
    expectWhole(summary);
    expect(summary.added).toBe(120);
    expect(notes.at(-1)).toMatch(/The shards left out what .*old holds, so that is merged too/);
  });

  it('name that folder when it is gone, and are whole once it is added', async () => {
    const { merge, ok, path, expectWhole } = await withShards();
    cpSync(path('in/old'), path('far/away'), { recursive: true });
    rmSync(path('in/old'), { recursive: true });
    expect((await ok('merge in/s1 in/s2 --out new')).stdout).toMatch(
      /new is not whole: it lacks \d+ runs.\nThe shards left out what .*in.old held/,
    );
    expectWhole(await merge(['far/away'], 'new'));
  });

  it('point to it even where they do not remember it, as those of the first release do not', async () => {
    const { merge, fill, ok, path, write, expectWhole } = await withShards();
    for (const shard of ['s1', 's2']) rmSync(path('in', shard, 'skipped-folders.txt'));
    await fill('in/unrelated', { ...experiment(), seed: 2 });
    write('in/broken/runs.sqlite', 'not a database');
    expect((await ok('merge in/s1 in/s2 --out new')).stdout).toMatch(
      /do not delete it.\n.*To take them: flowcal merge '?in.old'? --out new\n/,
    );
    expectWhole(await merge(['in/old'], 'new'));
  });
});

it('names a source that is unfinished', async () => {
  const { released, change, merge, path } = folders();
  released('a');
  change(
    'a',
    'DELETE FROM run_block WHERE instance_id = 1; DELETE FROM result WHERE shop_id = (SELECT shop_id FROM instance WHERE id = 1)',
  );
  const { planned, lacking } = await merge(['a'], 'b');
  expect(lacking).toEqual({ runs: planned / 4, unfinished: [path('a')], lostFolders: [], likelyFolders: [] });
});

describe('while another program reads the target', () => {
  async function waitingMerge(signal?) {
    const space = folders();
    await space.fill('a');
    await space.fill('b', experiment([0, 0.5, 1], 2));
    const reader = new Sqlite(space.path('a/runs.sqlite'), { readonly: true });
    onTestFinished(() => void reader.close());
    reader.exec('BEGIN; SELECT count(*) FROM result');
    const merging = space.merge(['b'], 'a', { signal });
    await until(() => space.notes.includes(WAITING));
    return { ...space, reader, merging };
  }

  it('waits, and then finishes', async () => {
    const { reader, merging } = await waitingMerge();
    reader.close();
    expect(await merging).toMatchObject({ added: 36, done: 72 });
  });

  it('stops on a signal, and takes nothing of that source', async () => {
    const controller = new AbortController();
    const { reader, merging, status } = await waitingMerge(controller.signal);
    controller.abort(new Error('enough'));
    await expect(merging).rejects.toThrow('enough');
    reader.close();
    expect(status('a')).toMatchObject({ planned: 36, done: 36, leftOut: 0, alive: false });
  });
});

it('gives a status in the middle of a merge, and stops there on a signal', async () => {
  const { released, merge, status } = folders();
  released('a');
  // Every look at the clock finds a pause due.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const controller = new AbortController();
  const merging = merge(['a'], 'b', { signal: controller.signal });
  await new Promise(setImmediate);
  expect(status('b')).toMatchObject({ done: 0, alive: true });
  controller.abort(new Error('enough'));
  await expect(merging).rejects.toThrow('enough');
  expect(await merge(['a'], 'b')).toMatchObject({ added: status('a').done + 4 + status('a').leftOut });
});
