// Reports on real folders, made through the library.

import { existsSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { analyseFolder } from '../../api/report.js';
import { importResults, report, runExperiment } from '../../index.js';
import { indices } from '../../src/util/lists.js';
import { workspace } from '../helpers/cli.js';

async function imported(lines) {
  const space = workspace();
  space.write('runs.csv', `${lines.join('\n')}\n`);
  await importResults(space.path('runs.csv'), { out: space.path('a') });
  return { ...space, folder: space.path('a') };
}

const REPEATED = [
  'instance,procedure,repetition,cost,seconds,jobs,machines',
  ...['p', 'q'].flatMap((instance, at) => [
    `${instance},ig,1,100,1,${20 + at},5`,
    `${instance},ig,2,120,${3 + at},${20 + at},5`,
    `${instance},quick,1,150,0.01,${20 + at},5`,
  ]),
];

it('takes the RPD from the best single run, and sets quality against time', async () => {
  const { folder, path, read } = await imported(REPEATED);
  const result = await report(folder, { measure: 'rpd', out: path('r'), formats: ['svg'] });
  expect(result.sizes.at(-1).procedures).toEqual([
    { procedure: 'ig', mean: 10, seconds: 2.25 },
    { procedure: 'quick', mean: 50, seconds: 0.01 },
  ]);
  expect(result.tradeOffs).toMatchObject([
    { meanCost: 110, excess: 0, seconds: 2.25 },
    { meanCost: 150, excess: 40 / 110 },
  ]);
  expect(read('r/tables/seconds.md')).toMatch(/21 × 5 +\| +2\.5 \| \*\*0\.01\*\*/);
  expect(read('r/figures/time.svg')).toContain('mean seconds a run (log scale)');
  for (const name of ['boxes', 'means-procedures', 'interaction-procedures-jobs']) {
    expect(existsSync(path(`r/figures/${name}.svg`))).toBe(true);
  }
  expect(result.notes.join()).not.toContain("flowcal's own");
});

it('keeps only the settings that are worth their time', async () => {
  const { folder } = await imported([
    'instance,procedure,width,cost,seconds',
    'p,A,1,30,1',
    'p,A,2,40,2',
    'p,A,3,20,3',
  ]);
  expect((await report(folder)).tradeOffs.map(({ parameters }) => parameters.width)).toEqual([1, 3]);
});

it('makes a hole of a run that an imported table lacks', async () => {
  const rows = indices(3).flatMap((i) => ['A', 'B', 'C'].map((name, cost) => `i${i},${name},${cost}`));
  const result = await report((await imported(['instance,procedure,cost', ...rows.slice(1)])).folder);
  expect(result).toMatchObject({ instances: 3, instancesLeft: 0, recommendation: { procedure: 'B' } });
  expect(result.notes.join()).toContain('A has 1 hole (settings with a missing run)');
});

it.each([
  ['without a header', 'p,110\nq,88\n'],
  [
    'with a title, semicolons and decimal commas',
    'Bounds of 2024\n\nInstance;Value\nP.txt;110,0\nQ.txt;88*\nr;n/a\n',
  ],
  ['among other columns', 'n\tLB\tinstance\tbest known\n20\t1\tp\t110\n21\t2\tq\t88\n'],
  ['with remarks and spaces', '# from 3 papers\np 110\nq   88\n'],
])('reads best known costs %s', async (_, text) => {
  const { folder, write, path } = await imported(REPEATED);
  write('best.csv', text);
  const result = await report(folder, { bestKnown: path('best.csv') });
  expect(result).toMatchObject({
    measure: 'rpd',
    bestKnown: { newBests: [{ instance: 'p', bestKnown: 110, cost: 100 }], unlisted: [] },
  });
  expect(result.comparison.ranking[0].mean).toBeCloseTo(12.5, 9);
});

it.each([
  ['p,1\nq,soon\n', /best\.csv, line 2, column 2: "soon" is not a number/],
  ['p,1\np,2\n', /line 2, column 2: "p" is listed before/],
  ['instance,a,b\np,1,2\n', /line 1: Several columns could hold/],
  ['', /It needs a line for each instance/],
])('refuses the best known costs %j', async (text, message) => {
  const { folder, write, path } = await imported(REPEATED);
  write('best.csv', text);
  await expect(report(folder, { bestKnown: path('best.csv') })).rejects.toThrow(message);
});

it('stops reading and analysing when it is told to', async () => {
  const { folder } = await imported(REPEATED);
  const stopping = new AbortController();
  // Each look at the clock finds a pause overdue, so no real time need pass.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const analysis = analyseFolder(folder, {}, { signal: stopping.signal });
  stopping.abort(new Error('enough'));
  await expect(analysis).rejects.toThrow('enough');
});

it('warns where --from was tuned on the same instances, and runs what it announces', async () => {
  const { path, write, query } = workspace();
  write(
    'm.mjs',
    'export default ({ dueDates }, { flip }) => (flip ? [...dueDates.keys()].reverse() : [...dueDates.keys()]);',
  );
  write('in/a.csv', 'M1,M2,due\n5,5,99\n1,1,2\n');
  const own = { name: 'mine', module: path('m.mjs') };
  const notesOf = async (experiment, options) => {
    const notes = [];
    await runExperiment(experiment, { workers: 1, onNote: (note) => notes.push(note), ...options });
    return notes.join('\n');
  };
  const instances = { files: [path('in')] };
  await notesOf(
    { instances, procedures: [{ ...own, parameters: { flip: [false, true] } }] },
    { out: path('a') },
  );

  const same = await notesOf({ seed: 2, instances, procedures: [own] }, { from: path('a'), out: path('b') });
  expect(same).toMatch(
    /mine at flip = true\.\nThese are the same instances.*flatters.*--seed does not change/,
  );
  expect(query('b', 'SELECT parameters FROM runs')).toEqual([{ parameters: '{"flip":true}' }]);
  const fresh = { jobs: 3, machines: 2, replicates: 1 };
  expect(
    await notesOf({ instances: fresh, procedures: [own] }, { from: path('a'), out: path('c') }),
  ).not.toContain('same instances');
});
