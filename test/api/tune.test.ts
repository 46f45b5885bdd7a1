import { describe, expect, it } from 'vitest';
import { verifyFolder } from '../../api/verify.js';
import { report, runExperiment, tune } from '../../index.js';
import { isWindows, workspace } from '../helpers/cli.js';
import { tuningWorkspace } from '../helpers/tuning.js';

const instances = { jobs: 10, machines: 3, replicates: 3 };
const quiet = { note: () => undefined };

it.each([
  ['N_A1', { lambda: { from: 0, to: 1 }, mu: '0..1:0.1' }],
  ['beam', { width: { from: 1, to: 8, integer: true } }],
  ['ig', { iterations: { from: 1, to: 20, integer: true }, width: 1 }],
])('tunes the built-in %s, with runs that verify', async (name, parameters) => {
  const out = workspace().path('a');
  const tuned = await tune(
    { instances, procedures: [{ name, parameters }] },
    { budget: 50, out, workers: 1 },
  );
  expect(Object.keys(tuned.optima[0].parameters)).toEqual(expect.arrayContaining(Object.keys(parameters)));
  expect(tuned.tuning.aim).toBe('total');
  expect(tuned.runs).toEqual({ planned: 50, done: 50, failed: 0, leftOut: 0 });
  expect(await verifyFolder(out, quiet)).toMatchObject({ checked: 50, faultCount: 0 });
  expect(await report(out)).toEqual(tuned);
});

it("keeps a module's process between batches, and shares its runs with a sweep", async () => {
  const { write, read, path } = workspace();
  write(
    'm.mjs',
    `import { appendFileSync } from 'node:fs';
     export default ({ dueDates }, { shift }) => {
       appendFileSync('${path('pids').replaceAll('\\', '/')}', process.pid + '\\n');
       const order = dueDates.map((_, job) => job).sort((a, b) => dueDates[a] - dueDates[b]);
       return [...order.slice(shift), ...order.slice(0, shift)];
     };`,
  );
  const procedures = [
    { name: 'm', module: path('m.mjs'), deterministic: true, parameters: { shift: '0..5:1' } },
  ];
  const events = [];
  const options = { out: path('a'), workers: 1 };
  const tuned = await tune(
    { instances, procedures },
    { ...options, budget: 60, onProgress: (event) => events.push(event) },
  );
  expect(tuned.optima[0].parameters).toEqual({ shift: 0 });
  expect(tuned.tuning.aim).toBe('relative');
  expect(events.at(-1)).toMatchObject({ stage: 'race', runs: 60, share: 1, best: { shift: 0 } });
  // One for the trial, and one for the race.
  expect(new Set(read('pids').trim().split('\n')).size).toBe(2);
  expect(await runExperiment({ instances, procedures }, options)).toMatchObject({ planned: 72, added: 12 });
});

it('leaves instances out of the test that the training set has under another name', async () => {
  const { write, path } = workspace();
  const table = (due) => `job,M1,M2,due\nA,3,4,${due}\nB,5,1,6\nC,2,2,4\n`;
  for (const [file, due] of Object.entries({ 'train/a': 5, 'train/b': 9, 'test/a': 7, 'test/c': 9 })) {
    write(`${file}.csv`, table(due));
  }
  const notes = [];
  const { tuning, ...tuned } = await tune(
    { instances: { files: path('train') }, test: { files: path('test') }, procedures: 'N_A1' },
    { budget: 20, out: path('a'), workers: 1, onNote: (note) => notes.push(note) },
  );
  expect(notes.join()).toContain('leaves out 1 instance that the training set has too: c');
  expect(tuning.test.instances).toBe(1);
  expect(tuning.test.settings[1].toWinner).toMatchObject({ interval: null, verdict: 'unclear' });
  expect(tuned.instances).toBe(2);
});

it.each([
  [{ procedures: 'N_A1' }, {}, /Say what the tuning may spend/],
  [{}, { budget: 100 }, /of one procedure.*--procedures N_A1/],
  [{ procedures: 'N_A1', parameters: { lambda: 0.5, mu: 0.5 } }, { budget: 100 }, /nothing to tune/],
  [{ procedures: 'N_A1' }, { budget: 5e6 }, /1,000,000/],
  [{ procedures: 'N_A1' }, { budget: 100, ablation: true }, /starts from your default/],
  [{ procedures: 'N_A1' }, { budgett: 100 }, /Did you mean budget/],
])('refuses %j with %j', async (keys, options, message) => {
  await expect(tune({ instances, ...keys }, { ...options, out: workspace().path('a') })).rejects.toThrow(
    message,
  );
});

describe.skipIf(isWindows)('a command', () => {
  it('that is broken is found by the trial, and none of its runs is stored', async () => {
    const { write, path, calls, query } = tuningWorkspace();
    write('runner', '#!/bin/sh\necho call >> calls\necho "no licence" >&2\nexit 1\n');
    await expect(tune(path('e.json'), { budget: 500, out: path('a') })).rejects.toThrow(
      /trial run of mine failed[^]*no licence/,
    );
    expect(calls()).toHaveLength(10);
    expect(query('a', 'SELECT * FROM result')).toEqual([]);
  });

  it('that times out at some settings loses there', async () => {
    const parameters = { x: ['slow', 'good', 'poor'] };
    const { write, path } = tuningWorkspace({}, { parameters, timeout: 1, deterministic: true });
    write('runner', '#!/bin/sh\ncase $6 in slow) exec sleep 600;; good) echo 5;; *) echo 9;; esac\n');
    const { optima, failures, tuning } = await tune(path('e.json'), {
      budget: 12,
      workers: 4,
      out: path('a'),
    });
    expect(optima[0].parameters).toEqual({ x: 'good' });
    expect(failures[0]).toMatchObject({ parameters: { x: 'slow' }, reason: 'timed out after 1 s' });
    expect(tuning.settingsFailed).toBe(1);
  });

  it("is stopped by the signal, and by a listener's error", async () => {
    const { path, write, held } = tuningWorkspace();
    write('hold', '');
    const controller = new AbortController();
    const options = { budget: 500, out: path('a'), workers: 1 };
    const onProgress = () => held() > 0 && controller.abort(new Error('enough'));
    await expect(tune(path('e.json'), { ...options, signal: controller.signal, onProgress })).rejects.toThrow(
      'enough',
    );
    const { tuning, notes } = await report(path('a'));
    expect(tuning).toMatchObject({ isFinished: false, ending: null });
    expect(notes.join()).toContain('unfinished');

    const throwing = () => {
      if (held() > 1) throw new Error('mine');
    };
    await expect(tune(path('e.json'), { ...options, onProgress: throwing })).rejects.toThrow('mine');
  });
});
