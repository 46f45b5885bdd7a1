import { expect, it, onTestFinished, vi } from 'vitest';
import { report } from '../../../index.js';
import { experiment } from '../../db/folders.js';
import { expectRefusal } from '../../helpers/cli.js';
import { importing } from './tables.js';

const FIRST = 'instance,n,m,A,B / p,20,5,1,2 / q,50,5,3,4';

it("gives a sweep's own report from its export, and exports the same again", async () => {
  const { fill, take, path, exported, runs } = importing();
  await fill('swept', { ...experiment([0, 1], 2), procedures: ['N_A1', 'N_A3', 'N_EDD'] });
  expect(await take(exported('swept'))).toMatchObject({
    missing: 0,
    parameters: ['jobTieBreak', 'lambda', 'mu', 'tieBreak'],
    ignored: ['sequence'],
  });
  expect(runs('a')).toEqual(runs('swept').map((run) => ({ ...run, sequence: null })));
  const [swept, imported] = [
    await report(path('swept'), { by: ['scenario'] }),
    await report(path('a'), { by: ['scenario'] }),
  ];
  for (const part of ['optima', 'comparison', 'anova', 'groups']) expect(imported[part]).toEqual(swept[part]);
});

it('keeps names as text through import and export', async () => {
  const { take, stored, exported } = importing();
  await take(`instance,procedure,__proto__,cost / =1+1,"<b>, ""x""",-a,-5 / 007,'@home,-a,0.1`);
  expect(stored()).toBe('007 @home {"__proto__":"-a"} 0.1 / =1+1 <b>, "x" {"__proto__":"-a"} -5');
  await take(exported('a'), {}, 'b');
  expect(stored(undefined, 'b')).toBe(stored());
});

it('adds what is new, and nothing twice', async () => {
  const { take, stored, status } = importing();
  expect(await take(FIRST)).toMatchObject({
    added: 4,
    alreadyStored: 0,
    instances: 2,
    procedures: ['A', 'B'],
  });
  expect(await take(FIRST)).toMatchObject({ added: 0, alreadyStored: 4, done: 4 });
  expect(await take('instance,procedure,cost / p,C,5 / q,C,6 / r,C,7 / p,A,1')).toMatchObject({
    added: 3,
    done: 7,
    missing: 2,
  });
  expect(stored('DISTINCT instance, jobs')).toBe('p 20 / q 50 / r');
  await take('instance,n,m,T,R,A,B / r,90,5,0.2,0.6,8,9');
  expect(stored('DISTINCT instance, jobs, machines, tardiness_factor, due_date_range')).toBe(
    'p 20 5 / q 50 5 / r 90 5 0.2 0.6',
  );
  expect(status('a')).toMatchObject({ name: 't', planned: 9, done: 9, pending: 0, missing: 0, leftOut: 0 });
});

it('numbers further seeds on, in a second file or a merged folder', async () => {
  const { take, stored, merge } = importing();
  const [early, late] = [
    'instance,seed,cost / p,11,1 / p,12,2',
    'instance,seed,cost / p,13,3 / p,12,2 / p,14,4',
  ];
  await take(early);
  await take(late);
  expect(stored('repetition, seed')).toBe('1 11 / 2 12 / 3 13 / 4 14');
  await take(early, {}, 'b');
  await take(late, {}, 'c');
  expect(await merge(['b', 'c'], 'd')).toMatchObject({ added: 4, done: 4, conflicts: [] });
  expect(stored('repetition, seed', 'd')).toBe(stored('repetition, seed'));
});

it('keeps apart the numbered instances of a file for each size', async () => {
  const { take, stored } = importing();
  for (const jobs of [20, 50, 50, 20]) await take(`instance,n,A,B / 1,${jobs},${jobs},2`);
  expect(stored('DISTINCT instance, jobs')).toBe('1 20 / n50_1 50');
});

it.each([
  [
    'instance,C,B / new,5,6 / p,7,2 / q,8,40',
    't.csv, line 4, column 3: B on "q" costs 40 here, but 4 in the folder',
  ],
  [
    'instance,n,m,C,D / new,9,9,5,6 / q,50,10,7,8',
    'line 3: "q" has 50 jobs, 10 machines here, but 50 jobs, 5 machines',
  ],
])('takes nothing of %s, which disagrees with the folder', async (table, message) => {
  const { take, query } = importing();
  await take(FIRST);
  const everything = () =>
    ['instance', 'configuration', 'result', 'run_block', 'experiment'].map((name) =>
      query('a', `SELECT * FROM ${name}`),
    );
  const before = everything();
  await expect(take(table)).rejects.toThrow(message);
  expect(everything()).toEqual(before);
});

it('takes nothing when it is stopped while storing', async () => {
  const { take, status } = importing();
  await take(FIRST);
  const controller = new AbortController();
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const onNote = (note) =>
    note.includes('parameter') &&
    setImmediate(() => setImmediate(() => controller.abort(new Error('enough'))));
  await expect(
    take('instance,C,D / p,1,1 / q,1,1 / r,1,1 / s,1,1', { signal: controller.signal, onNote }),
  ).rejects.toThrow('enough');
  expect(status('a')).toMatchObject({ done: 4, missing: 0, alive: false });
});

it('keeps sweeps and imported runs apart, and changes neither', async () => {
  const { released, take, fill, runs } = importing();
  released('a');
  await take(FIRST, {}, 'b');
  const before = [runs('a'), runs('b')];
  await expect(take(FIRST)).rejects.toThrow(/holds a sweep.*\n {2}flowcal export/);
  await expect(fill('b')).rejects.toThrow('holds imported runs');
  expect([runs('a'), runs('b')]).toEqual(before);
});

it.each([
  ['a', 'swept'],
  ['swept', 'a'],
])('merges %s and %s into a folder that reports the sweep and keeps both', async (...order) => {
  const { take, fill, merge, runs, verify, notes } = importing();
  await fill('swept');
  await take(FIRST);
  expect(await merge(order, 'both')).toMatchObject({ done: 36, leftOut: 4 });
  expect(notes.at(-2)).toContain('leaves out its imported runs');
  expect(runs('both', 'all_runs')).toHaveLength(40);
  expect(await verify('both')).toMatchObject({ faults: [], checked: 36, withoutSequence: 4 });
});

it('merges imported folders into one experiment, and reports where they disagree', async () => {
  const { take, merge, stored, notes } = importing();
  await take('instance,C,D / p,5,6 / q,7,8', {}, 'b');
  await take(FIRST);
  expect(await merge(['b', 'a'], 'all')).toMatchObject({
    added: 8,
    planned: 8,
    done: 8,
    leftOut: 0,
    missing: 0,
  });
  expect(stored('DISTINCT instance, jobs', 'all')).toBe('p 20 / q 50');
  expect(notes.join()).not.toContain('different experiments');
  await take(FIRST.replace('3,4', '3,9'), {}, 'c');
  expect((await merge(['c'], 'all')).conflicts).toMatchObject([
    { instance: 'q', procedure: 'B', storedCost: 4, otherCost: 9 },
  ]);
  await take('instance,n,E,F / p,30,1,2', {}, 'd');
  await expect(merge(['d'], 'all')).rejects.toThrow('"p" has another size');
});

it.each([
  ['a blank cost', 'p,A,1,1 / q,A,1, / p,B,1,5 / q,B,1,7', 1],
  ['no row', 'p,A,1,1 / p,B,1,5 / q,B,1,7', 1],
  ['a repetition less', 'p,A,1,1 / p,A,2,1 / q,A,1,1 / p,B,1,5 / p,B,2,5 / q,B,1,6 / q,B,2,8', 1],
  ['fewer repetitions of one procedure', 'p,A,1,90 / q,A,1,90 / p,B,1,4 / p,B,2,6 / q,B,1,6 / q,B,2,8', 0],
  ['fewer repetitions on one instance', 'p,A,1,90 / q,A,1,90 / q,A,2,90 / p,B,1,5 / q,B,1,6 / q,B,2,8', 0],
])('knows whether a table with %s has a hole', async (_, rows, missing) => {
  const { take, status, path } = importing();
  expect(await take(`instance,procedure,run,cost / ${rows}`)).toMatchObject({ missing });
  expect(status('a')).toMatchObject({ pending: 0, failed: 0, missing });
  const { instances, instancesLeft, optima, comparison } = await report(path('a'));
  expect([instances, instancesLeft, ...optima.map(({ holes }) => holes.length)]).toEqual([2, 0, missing, 0]);
  const totals = comparison?.ranking.map(({ name, totalCost }) => [name, totalCost]);
  expect(totals).toEqual(
    missing > 0
      ? undefined
      : [
          ['B', 12],
          ['A', 180],
        ],
  );
});

it('imports and reports from the command line, and says what verify cannot check', async () => {
  const { write, read, ok, json, flowcal } = importing();
  write('my runs.csv', 'instance,A,B\np,1,2\nq,3,NA\n');
  const { stdout, stderr } = await ok('import --json --formats svg', 'my runs.csv');
  expect(stdout).toBe(read('results/my runs/report/report.json'));
  expect(stderr).toMatch(/Imported 3 runs of 2 procedures on 2 instances into .* 1 run is missing/);
  expect(await json('import --no-report', 'my runs.csv')).toMatchObject({ added: 0, alreadyStored: 3 });
  expect((await ok('status')).stdout).toContain('my runs: 3 imported runs. 1 run is missing');
  expect((await ok('verify')).stdout).toContain('so the cost of 3 runs could not be checked');
  expectRefusal(await flowcal('import absent.csv --out b'), 2, 'absent.csv: There is no such file.');
});
