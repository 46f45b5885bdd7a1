import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { CLI, expectRefusal, isWindows, until, workspace } from '../helpers/cli.js';

/** Long enough to be caught in the act. */
const SWEEP = 'run --no-report --n 400 --m 20 --replicates 3 --workers 1';
const RUNS = 21_168;

/** One that no test lets finish. */
const ENDLESS = 'run --no-report --n 400 --m 20 --replicates 40 --workers 1 --procedures N_A1 --out a';

const digest = async ({ ok }, folder) =>
  createHash('sha256')
    .update((await ok(`export ${folder}`)).stdout)
    .digest('hex');
let unbroken;

async function expectResumes(space) {
  const { done } = await space.json('status a');
  expect(done).toBeLessThan(RUNS);
  await space.ok('verify a');
  expect(await space.json(`${SWEEP} --out a`)).toEqual({ planned: RUNS, added: RUNS - done, failed: 0 });
  unbroken ??= await space.ok(`${SWEEP} --out unbroken`).then(() => digest(space, 'unbroken'));
  expect(await digest(space, 'a')).toBe(unbroken);
}

describe.skipIf(isWindows)('signals and limits', () => {
  it('resumes after SIGKILL while setting up and while storing', async () => {
    const space = workspace();
    for (const moment of [
      () => until(() => existsSync(space.path('a'))),
      () => space.untilStored('a'),
      () => space.untilStored('a', space.query('a', 'SELECT count(*) AS n FROM result')[0].n),
    ]) {
      const { child, ended } = space.start(`${SWEEP} --out a`);
      await moment();
      child.kill('SIGKILL');
      expect((await ended).signal).toBe('SIGKILL');
    }
    expect((await space.ok('status a')).stdout).toContain('it was killed');
    await expectResumes(space);
  });

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('keeps finished work on %s, and says how to go on', async (signal, code) => {
    const space = workspace();
    const { child, ended } = space.start(`${SWEEP} --out a`);
    await space.untilStored('a');
    child.kill(signal);
    expectRefusal(await ended, code, 'run the same command to go on');
    expect(await space.json('status a')).toMatchObject({
      alive: false,
      lastSweep: { ending: 'interrupted' },
    });
    await expectResumes(space);
  });

  it('carries on when the terminal hangs up and its output is closed', async () => {
    const { start, untilStored, json } = workspace();
    const { child, ended } = start(`${SWEEP} --json --out a`);
    await untilStored('a');
    child.stdout.destroy();
    child.stderr.destroy();
    child.kill('SIGHUP');
    expect((await ended).code).toBe(0);
    expect(await json('status a')).toMatchObject({ done: RUNS });
  });

  it('stops plainly at a file-size limit, and resumes', async () => {
    const space = workspace();
    const limited = space.launch('sh', [
      '-c',
      'ulimit -f 2500; exec "$@"',
      'sh',
      process.execPath,
      CLI,
      ...SWEEP.split(' '),
      '--out',
      'a',
    ]);
    expectRefusal(await limited.ended, 1, 'the disk is full', 'The stored runs are whole');
    await expectResumes(space);
  });
});

it('stops plainly when a worker thread dies, and resumes', async () => {
  const space = workspace();
  space.write(
    'dying.mjs',
    `import { isMainThread } from 'node:worker_threads';
     const { parse } = JSON;
     let tasks = 0;
     if (!isMainThread) JSON.parse = (text) => (text.includes('recipes') && ++tasks > 20 ? process.exit(3) : parse(text));`,
  );
  const dying = space.launch(process.execPath, [
    '--import',
    pathToFileURL(space.path('dying.mjs')).href,
    CLI,
    ...SWEEP.split(' '),
    '--out',
    'a',
  ]);
  expectRefusal(await dying.ended, 1, 'A worker thread died');
  await expectResumes(space);
});

it('lets one of four sweeps run, and refuses the others clearly', async () => {
  const { start, untilStored } = workspace();
  const sweeps = [1, 2, 3, 4].map(() => start(ENDLESS));
  const refused = [];
  for (const { ended } of sweeps) void ended.then((result) => refused.push(result));
  await until(() => refused.length >= 3);
  await untilStored('a');
  expect(refused).toHaveLength(3);
  for (const result of refused) expectRefusal(result, 1, 'Another sweep or merge is already running');
});

it.each([
  ['WAL', {}, 'wal'],
  ['the journal for network folders', { FLOWCAL_NETWORK_FOLDER: '1' }, 'delete'],
])('lets status, report and another client read during a sweep, under %s', async (_, env, mode) => {
  const { launch, untilStored, json, path, query } = workspace();
  const { child } = launch(process.execPath, [CLI, ...ENDLESS.split(' ')], { env });
  await untilStored('a');
  await until(() => query('a', 'SELECT seconds_left FROM sweep')[0].seconds_left > 0);
  const client = new Sqlite(path('a/runs.sqlite'), { readonly: true });
  client.exec('BEGIN');
  const seen = client.prepare('SELECT count(*) FROM result').pluck().get();
  expect(client.pragma('journal_mode', { simple: true })).toBe(mode);
  // Several, so that some come while the writer is waiting for the client.
  for (let turn = 0; turn < 4; turn++) {
    expect(await json('status a')).toMatchObject({
      planned: 70_560,
      alive: true,
      runsPerSecond: expect.any(Number),
      secondsLeft: expect.any(Number),
    });
  }
  client.close();

  await untilStored('a', seen + 300);
  const report = await json('report a --formats svg');
  expect(report.instances + report.instancesLeft).toBe(160);
  expect(report.notes[0]).toContain('The sweep is unfinished');
  await untilStored('a', query('a', 'SELECT count(*) AS n FROM result')[0].n);
  expect(child.exitCode).toBeNull();
});
