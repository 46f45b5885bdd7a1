import { existsSync, readFileSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseAnswer, stableIds } from '../../experiments/runners/external/protocol.js';
import { totalTardiness } from '../../src/schedule.js';
import { expectRefusal, isWindows, until, workspace } from '../helpers/cli.js';
import { instanceNamed } from '../helpers/reference.js';

const ONE_INSTANCE = { jobs: 20, machines: 5, tardinessFactor: 0.2, dueDateRange: 0.6, replicates: 1 };
const HOME = 'my search';

/** An experiment in a folder of its own, whose name has a space. */
function setUp(files, procedure, experiment = {}) {
  const space = workspace();
  const define = (changes = {}) =>
    space.write(`${HOME}/e.json`, {
      instances: ONE_INSTANCE,
      procedures: [{ name: 'mine', ...procedure, ...changes }],
      ...experiment,
    });
  for (const [name, text] of Object.entries(files)) space.write(`${HOME}/${name}`, text, 0o755);
  define();
  return {
    ...space,
    define,
    run: (flags = '') => space.flowcal(`run --no-report --out a ${flags}`.trim(), `${HOME}/e.json`),
  };
}

/** A runner whose first switch's value is $6. */
const withRunner = (script, procedure = {}, experiment = {}) =>
  setUp({ runner: `#!/bin/sh\n${script}\n` }, { command: './runner', ...procedure }, experiment);
const reasons = async ({ json }) =>
  Object.fromEntries(
    (await json('status a')).failures.map(({ parameters, reason }) => [parameters.x, reason]),
  );

function isGone(pid) {
  try {
    process.kill(pid, 0);
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

it.each([
  ['1e3\r\n', { cost: 1000 }],
  [' -2.5\t0.75 \n', { cost: -2.5, seconds: 0.75 }],
  ['5\r\n\r\n6\r\n', { cost: 5, seconds: 6 }],
  ['Inf', { failure: 'rejected' }],
  ['', { failure: expect.stringContaining('nothing') }],
  ...['12,5', 'NaN', '-Inf', '1e999', '0x10', '1 2 3', 'cost: 5', '5\n6\n7'].map((text) => [
    text,
    { failure: expect.stringContaining('instead of') },
  ]),
])('reads the answer %j', (stdout, expected) => {
  expect(parseAnswer(stdout)).toMatchObject(expected);
});

it('gives distinct ids even where hashes collide', () => {
  expect(new Set(stableIds([1, 2, 3], () => 'same').values()).size).toBe(3);
});

describe.skipIf(isWindows)('commands', () => {
  it("are called by irace's protocol, in the experiment's folder", async () => {
    const parameters = {
      zeta: ['a b; $HOME', 'c'],
      a: { values: 1, switch: '-a ' },
      alpha: { values: 0.5, switch: '--alpha=' },
    };
    const space = withRunner('(IFS="|"; echo "$*" >> calls); echo warning >&2; printf "1e3 2.5\\r\\n"', {
      parameters,
      repetitions: 2,
    });
    expect((await space.run()).code).toBe(0);
    const calls = space
      .read(`${HOME}/calls`)
      .trim()
      .split('\n')
      .map((line) => line.split('|'));
    expect(calls.map((call) => call.slice(4)).sort()).toEqual(
      ['a b; $HOME', 'a b; $HOME', 'c', 'c'].map((zeta) => ['--zeta', zeta, '-a', '1', '--alpha=0.5']),
    );
    const distinct = (column) => [...new Set(calls.map((call) => call[column]))];
    expect([0, 1, 2, 3].map((column) => distinct(column).length)).toEqual([2, 1, 2, 1]);
    expect(readFileSync(calls[0][3], 'utf8')).toMatch(/^20 5\n0 \d+ 1 [^]*Reldue\n-1 1034 -1 1\n/);
    const stored = space.query('a', 'SELECT DISTINCT cost, seconds, seed FROM runs ORDER BY seed');
    expect(stored).toEqual(
      distinct(2)
        .map(Number)
        .sort((a, b) => a - b)
        .map((seed) => ({ cost: 1000, seconds: 2.5, seed })),
    );
  });

  it("are given the user's files as they are, whatever they hold", async () => {
    const space = withRunner('cat "$4"', {}, { instances: { files: ['tour.tsp'] } });
    space.write(`${HOME}/tour.tsp`, '-7.25\n');
    expect((await space.run()).code).toBe(0);
    expect(space.query('a', 'SELECT instance, jobs, cost FROM runs')).toEqual([
      { instance: 'tour', jobs: null, cost: -7.25 },
    ]);
  });

  it.each([
    ['missing', () => setUp({}, { command: './runner' }), ['does not exist', HOME]],
    ['not executable', () => setUp({}, { command: './e.json' }), ['chmod +x', HOME]],
    [
      'without its interpreter',
      () => setUp({ runner: '#!/no/such/shell\n' }, { command: './runner' }),
      ['could not be started'],
    ],
    [
      'broken',
      () => withRunner('echo no licence >&2; exit 3'),
      ['status 3', /command: .*runner' \d+ \d+ \d+/, /folder: .*my search/, /output: +no licence/],
    ],
  ])('that are %s are found before the sweep', async (_, make, words) => {
    expectRefusal(await make().run(), 2, ...words);
  });

  it('fail with their reason and a command that repeats them, and rerun only on --retry-failed', async () => {
    const script =
      'echo $6 >> calls; [ -e mended ] && exec echo 2; case $6 in ok) echo 1;; comma) echo 12,5;; flood) yes 1;; exit) echo 12; exit 1;; inf) echo Inf;; esac';
    const space = withRunner(script, {
      parameters: { x: ['ok', 'silent', 'comma', 'flood', 'exit', 'inf'] },
    });
    expect((await space.run()).code).toBe(1);
    expect(await reasons(space)).toEqual({
      silent: 'printed nothing on stdout',
      comma: 'printed "12,5" instead of "cost" or "cost time"',
      flood: 'printed more than 64 KiB on stdout',
      exit: 'exited with status 1: 12',
      inf: 'rejected',
    });
    expect(space.query('a', 'SELECT cost FROM all_runs')).toEqual([{ cost: 1 }]);
    expect(await space.run()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing to compute'),
    });

    const { command } = (await space.json('status a')).failures.find(
      ({ parameters }) => parameters.x === 'comma',
    );
    expect((await space.call('sh', ['-c', command])).stdout).toBe('12,5\n');
    space.write(`${HOME}/mended`, '');
    expect((await space.run('--retry-failed')).code).toBe(0);
    expect(space.query('a', 'SELECT sum(cost) AS total FROM runs')).toEqual([{ total: 11 }]);
  });

  it('time out with their whole process group, while the rest goes on', async () => {
    const space = withRunner(
      '[ $6 = 2 ] || exec echo 1\n(trap "" TERM; exec sleep 600) & echo $! > child; wait',
      { timeout: '2s', parameters: { x: [1, 2, 3] } },
    );
    expect((await space.run()).code).toBe(1);
    expect(await reasons(space)).toEqual({ 2: 'timed out after 2 s' });
    expect(space.runs('a')).toHaveLength(2);
    await until(() => isGone(Number(space.read(`${HOME}/child`))));
  });

  it.each(['SIGINT', 'SIGKILL'])('are ended by %s to flowcal, and rerun by themselves', async (signal) => {
    const space = withRunner('[ $6 = 2 ] && [ ! -e child ] && { echo $$ > child; exec sleep 600; }; echo 1', {
      parameters: { x: [1, 2] },
    });
    const { child, ended } = space.start('run --out a', `${HOME}/e.json`);
    await until(() => space.read(`${HOME}/child`).endsWith('\n'));
    await space.untilStored('a');
    child.kill(signal);
    await ended;
    await until(() => isGone(Number(space.read(`${HOME}/child`))));
    expect(await space.json('status a')).toMatchObject({ done: 1, failed: 0, pending: 1 });
    expect((await space.run()).code).toBe(0);
  });

  it('never run more at once than --workers, and do run that many', async () => {
    // Every run but the trial waits until three have been in at once.
    const script =
      'mkdir -p in; touch in/$6; n=$(ls in | wc -l); [ $n -ge 3 ] && touch met; while [ $6 != 1 ] && [ ! -e met ]; do sleep 0.02; done; rm in/$6; echo $n';
    const space = withRunner(script, { timeout: '60s', parameters: { x: '1..12:1' } });
    expect((await space.run('--workers 3')).code).toBe(0);
    expect(space.query('a', 'SELECT max(cost) AS most FROM runs')).toEqual([{ most: 3 }]);
  });

  it('are a new version when the runner, a dependency or `version` changes', async () => {
    const space = withRunner('cat answer', { dependsOn: ['answer'] });
    const changes = [
      () => space.write(`${HOME}/answer`, '1'),
      () => space.write(`${HOME}/answer`, '2'),
      () => space.write(`${HOME}/runner`, '#!/bin/sh\necho 3'),
      () => space.define({ version: 2 }),
    ];
    for (const [index, change] of changes.entries()) {
      change();
      expect((await space.run()).stderr.includes('mine has changed and is a new version')).toBe(index > 0);
      expect(space.query('a', 'SELECT cost FROM runs')).toEqual([{ cost: Math.min(3, index + 1) }]);
    }
    expect(space.runs('a', 'all_runs')).toHaveLength(4);
  });

  it('are never run by the commands that read a database', async () => {
    const space = withRunner('touch ran; echo 1');
    await space.run();
    rmSync(space.path(HOME, 'ran'));
    for (const line of ['report a', 'status a', 'verify a', 'export a', 'merge a --out b']) {
      await space.ok(line);
    }
    expect(existsSync(space.path(HOME, 'ran'))).toBe(false);
  });
});

describe('modules', () => {
  it('may import flowcal, and have their sequence evaluated', async () => {
    const module =
      "import { insert } from 'flowcal'; export default async (shop, { tieBreak }) => insert(shop, [...shop.dueDates.keys()], { tieBreak });";
    const space = setUp(
      { 'm.mjs': module },
      { module: './m.mjs', parameters: { tieBreak: ['first', 'idle'] } },
    );
    expect((await space.run()).code).toBe(0);
    expect(space.runs('a')).toHaveLength(2);
    for (const { instance, sequence, cost } of space.runs('a')) {
      expect(cost).toBe(
        totalTardiness(
          instanceNamed(instance),
          sequence.split(' ').map((job) => job - 1),
        ),
      );
    }
  });

  it('cost one run when they throw, hang, exit or return no permutation', async () => {
    const module = `export default ({ dueDates }, { x }) => {
      if (x === 'throw') throw new Error('no way');
      if (x === 'exit') process.exit(4);
      while (x === 'hang');
      return x === 'twice' ? dueDates.map(() => 0) : x === 'cost' ? 5 : [...dueDates.keys()];
    };`;
    const space = setUp(
      { 'm.mjs': module },
      {
        module: './m.mjs',
        timeout: '2s',
        parameters: { x: ['ok', 'throw', 'exit', 'hang', 'twice', 'cost', 'fine'] },
      },
    );
    expect((await space.run()).code).toBe(1);
    expect(await reasons(space)).toEqual({
      throw: 'threw: no way',
      exit: 'exited with status 4',
      hang: 'timed out after 2 s',
      twice: expect.stringContaining('job 0 appears twice'),
      cost: expect.stringContaining('not an array'),
    });
    expect(space.runs('a')).toHaveLength(2);
  });

  it('that do not load are found before the sweep', async () => {
    expect(await setUp({ 'm.mjs': 'export const search = 1;' }, { module: './m.mjs' }).run()).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('default export'),
    });
  });
});
