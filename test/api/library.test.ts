import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as library from '../../index.js';
import { ROOT, SMALL, workspace } from '../helpers/cli.js';
import { instanceNamed } from '../helpers/reference.js';

const { generateInstances, InputError, readInstances, report, runExperiment } = library;

const SMALL_EXPERIMENT = {
  name: 'calibration',
  instances: { jobs: 8, machines: 3, replicates: 1 },
  parameters: { lambda: '0..1:0.5', mu: [0, 0.5, 1] },
  procedures: ['N_A1', 'N_A3'],
};

/** One that no test lets finish. */
const ENDLESS = { instances: { jobs: 400, machines: 20, replicates: 40 }, procedures: ['N_A1'] };

it('exports these and nothing else, for good', () => {
  expect(Object.keys(library).sort()).toEqual([
    'FlowcalError',
    'InputError',
    'construct',
    'firstJob',
    'generateInstances',
    'importResults',
    'insert',
    'readInstances',
    'report',
    'runExperiment',
    'search',
    'solve',
    'totalTardiness',
    'tune',
  ]);
});

describe('runExperiment', () => {
  it('stores the runs of the command line, from an object or a file, and only once', async () => {
    const { path, sweep, runs, write } = workspace();
    const events = [];
    const summary = await runExperiment(SMALL_EXPERIMENT, {
      out: path('a'),
      onProgress: (event) => events.push(event),
    });
    expect(summary).toEqual({ planned: 72, added: 72, failed: 0 });
    expect(events[0]).toMatchObject({ planned: 72, totalRuns: 72, runs: 0, share: 0 });
    expect(events.at(-1)).toMatchObject({ runs: 72, failures: 0, share: 1 });
    await sweep(`${SMALL} --out b`);
    expect(runs('a')).toEqual(runs('b'));

    write('e.json', SMALL_EXPERIMENT);
    expect(await runExperiment(path('e.json'), { out: path('b') })).toEqual({
      planned: 72,
      added: 0,
      failed: 0,
    });
  });

  it("keeps what is finished when it is aborted, and rejects with the signal's reason", async () => {
    const { path, query } = workspace();
    const [controller, reason] = [new AbortController(), new Error('enough')];
    const onProgress = ({ runs }) => runs > 0 && controller.abort(reason);
    await expect(
      runExperiment(ENDLESS, { out: path('a'), workers: 1, signal: controller.signal, onProgress }),
    ).rejects.toBe(reason);
    const [{ ending, runs }] = query('a', 'SELECT ending, runs FROM sweep');
    expect([ending, runs > 0]).toEqual(['interrupted', true]);
    expect(query('a', 'SELECT count(*) AS n FROM runs')).toEqual([{ n: runs }]);
  });

  it('rejects with the error of a listener, and frees the folder', async () => {
    const { path } = workspace();
    const onProgress = ({ runs }) => {
      if (runs > 0) throw new RangeError('mine');
    };
    await expect(runExperiment(ENDLESS, { out: path('a'), workers: 1, onProgress })).rejects.toThrow(
      RangeError,
    );
    expect(await runExperiment(SMALL_EXPERIMENT, { out: path('a') })).toMatchObject({ added: 72 });
  });

  it.each([
    [{ instances: { job: 5 } }, {}, 'experiment.instances.job: Unknown key "job". Did you mean jobs?'],
    [{ parameters: { mu: [0, 2] } }, {}, 'experiment.parameters.mu[1]: mu must lie between 0 and 1'],
    [{ seed: 1n }, {}, 'but found 1n'],
    [null, {}, 'experiment: Expected keys with values'],
    ['calibraton', {}, 'Did you mean calibration?'],
    ['calibration', { worker: 2 }, 'options.worker: Unknown key "worker". Did you mean workers?'],
    ['calibration', { workers: 0 }, 'options.workers: Expected a whole number'],
    ['calibration', { retryFailed: 'no' }, 'Expected true or false'],
    ['calibration', { onProgress: true }, 'options.onProgress: Give a function'],
    ['calibration', { signal: new AbortController() }, "options.signal: Give an AbortController's signal"],
  ])('refuses %o with %o before anything is written', async (experiment, options, message) => {
    const { path } = workspace();
    const refusal = runExperiment(experiment, { out: path('a'), ...options });
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(message);
    expect(readdirSync(path())).toEqual([]);
  });
});

it('reports what the command prints, and writes files only where told', async () => {
  const { path, json } = workspace();
  await runExperiment(SMALL_EXPERIMENT, { out: path('a') });
  const before = readdirSync(path('a'));
  const result = await report(path('a'), { by: ['scenario'] });
  expect(readdirSync(path('a'))).toEqual(before);
  expect(result).toStrictEqual(await json('report a --by scenario --formats svg'));

  await report(path('a'), { out: path('b'), formats: ['svg'] });
  expect(existsSync(path('b/index.html'))).toBe(true);
  await expect(report(path('a'), { out: path('c'), signal: AbortSignal.abort() })).rejects.toThrow('aborted');
  expect(existsSync(path('c'))).toBe(false);
});

it('generates the instances of a suite', () => {
  const suite = generateInstances({ seed: 1, jobs: [20], machines: [5] });
  expect(suite).toHaveLength(40);
  expect(suite[0]).toEqual(instanceNamed('n20_m5_T0.2_R0.6_r1'));
  expect(generateInstances({ seed: 2, jobs: 20, machines: 5 })[0].dueDates).not.toEqual(suite[0].dueDates);
  expect(generateInstances({ suite: 'taillard', jobs: 20, machines: 5 })[0].name).toBe('ta001_T0.2_R0.6');
  expect(() => generateInstances({ jobs: 5_000, machines: 200, replicates: 1_000 })).toThrow(
    'more than the limit',
  );
});

it('reads a folder of instances, and hands over its notes', async () => {
  const { write, path } = workspace();
  write('in/a.csv', 'job,saw,drill,due\nx,1,2,9\ny,3,4,5\n');
  write('in/b.csv', 'job,saw,drill\nx,1,2\ny,3,4\n');
  const notes = [];
  const instances = await readInstances(path('in'), {
    tardinessFactor: 0.2,
    dueDateRange: 1,
    onNote: (note) => notes.push(note),
  });
  expect(instances).toMatchObject([
    {
      name: 'a',
      dueDates: [9, 5],
      processingTimes: [
        [1, 2],
        [3, 4],
      ],
      jobNames: ['x', 'y'],
    },
    { name: 'b_T0.2_R1' },
  ]);
  expect(notes.join()).toContain('No due dates');
});

describe('in a program', () => {
  function project() {
    const space = workspace();
    mkdirSync(space.path('node_modules'));
    symlinkSync(ROOT, space.path('node_modules/flowcal'), 'junction');
    return space;
  }

  it('loads neither SQLite nor the drawing code to solve', async () => {
    const { write, call } = project();
    write(
      'hook.mjs',
      `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
    );
    write(
      'main.mjs',
      `(await import('node:module')).register('./hook.mjs', import.meta.url);
      (await import('flowcal')).solve({ processingTimes: [[1]], dueDates: [1] }, 'N_EDD');`,
    );
    const { stdout } = await call(process.execPath, ['main.mjs']);
    expect(stdout).toContain('src/solver.js');
    expect(stdout).not.toMatch(/sqlite|dist\/db\/|dist\/reports\/|observablehq|pdfkit|resvg|\/yaml\//);
  });

  it('prints nothing, and leaves no thread, process, handler or timer behind', async () => {
    const { write, call, read } = project();
    write(
      'search.mjs',
      'export default ({ dueDates }) => (console.log("hello"), dueDates.map((_, job) => job));',
    );
    const program = `
      import { writeFileSync } from 'node:fs';
      import { setImmediate } from 'node:timers/promises';
      import { report, runExperiment } from 'flowcal';
      const state = () => ({
        handlers: process.eventNames().filter((name) => name !== 'worker').map((name) => [String(name), process.listenerCount(name)]),
        resources: process.getActiveResourcesInfo().filter((name) => /Timeout|Process|Port/.test(name)),
        threads,
      });
      let threads = 0;
      process.on('worker', (worker) => (threads++, worker.on('exit', () => threads--)));
      const before = state();
      const small = ${JSON.stringify(SMALL_EXPERIMENT)};
      await runExperiment({ ...small, procedures: ['N_A1', { name: 'mine', module: 'search.mjs' }] }, { out: 'a' });
      await report('a', { out: 'b', formats: ['svg'] });
      const controller = new AbortController();
      const options = { out: 'c', signal: controller.signal, onProgress: ({ runs }) => runs > 0 && controller.abort() };
      await runExperiment(${JSON.stringify(ENDLESS)}, options).catch(() => {});
      await setImmediate();
      await setImmediate();
      writeFileSync('state.json', JSON.stringify({ before, after: state() }));`;
    expect(await call(process.execPath, ['--input-type=module', '--eval', program])).toMatchObject({
      stdout: '',
      stderr: '',
    });
    const { before, after } = JSON.parse(read('state.json'));
    expect(after).toEqual(before);
  });
});
