import { existsSync, readdirSync, renameSync } from 'node:fs';
import { expect, it } from 'vitest';
import { recipeFor } from '../../src/procedures.js';
import { plainSolver, runRecipe } from '../../src/solver.js';
import { SMALL, workspace } from '../helpers/cli.js';
import { instanceNamed, reference } from '../helpers/reference.js';

const grid = (step, more = '') =>
  `--n 12 --m 4 --lambda 0..1:${step} --mu 0..1:${step} ${more || '--replicates 1'}`;
const results = ({ query }, folder) => query(folder, 'SELECT count(*) AS n FROM result')[0].n;

it('stores for every run what the plain version gives from scratch', async () => {
  const { sweep, runs } = workspace();
  await sweep(
    '--n 20 --m 5 --replicates 1 --procedures N_A1,N_A2,N_A4_B1,N_A3_B3,N_sl,N_FPD --lambda 0..1:0.25 --mu 0,0.3 --tie-break idle,last --out a',
  );
  expect(runs('a')).toHaveLength(4 * (4 * 20 + 4));
  for (const run of runs('a')) {
    const setting = JSON.parse(run.parameters);
    const plain = runRecipe(plainSolver(instanceNamed(run.instance)), recipeFor(run.procedure, setting));
    expect(run).toMatchObject({
      cost: plain.tardiness,
      before_insertion: plain.beforeInsertion,
      after_insertion: plain.afterInsertion,
      sequence: plain.sequence.map((job) => job + 1).join(' '),
      lambda: setting.lambda ?? null,
      mu: setting.mu ?? null,
      tie_break: setting.tieBreak,
      jobs: 20,
      repetition: 1,
    });
  }
});

it('gives the reference costs of the comparison', async () => {
  const { sweep, runs } = workspace();
  await sweep('comparison --out a');
  const expected = new Map(reference('comparison').map((row) => [row.instance, row]));
  expect(runs('a')).toHaveLength(3_360);
  expect(
    runs('a').filter(({ instance, procedure, cost }) => expected.get(instance)[procedure] !== cost),
  ).toEqual([]);
});

it('computes nothing for the same experiment in other words, and says so', async () => {
  const { sweep, query } = workspace();
  await sweep(`${SMALL} --out a`);
  const again = await sweep(
    '--n 8 --m 3 --replicates 1 --procedures N_A3,N_A1_B2 --lambda 1.0,0.50,0 --mu 0..1:0.50 --out a',
  );
  expect(again.stderr).toBe('Nothing to compute: all 72 runs are already stored.\n');
  expect(query('a', 'SELECT runs FROM sweep')).toEqual([{ runs: 72 }]);
});

it('computes only what is new on a finer grid with more replicates, and reports as a fresh sweep', async () => {
  const space = workspace();
  const finer = grid(0.05, '--replicates 2 --formats svg');
  await space.sweep(`${grid(0.1)} --out grown`);
  const before = results(space, 'grown');
  const estimate = await space.json(`run ${finer} --out grown --dry-run`);
  expect(await space.json(`run ${finer} --out grown`)).toEqual(await space.json(`run ${finer} --out fresh`));
  expect(space.runs('grown')).toEqual(space.runs('fresh'));
  expect(estimate).toMatchObject({
    planned: 14_112,
    stored: 1_936,
    distinct: results(space, 'fresh') - before,
  });
  expect(space.query('grown', 'SELECT runs FROM sweep')).toEqual([{ runs: 1_936 }, { runs: 14_112 - 1_936 }]);
});

it('computes nothing for a new λ that picks a stored first job', async () => {
  const { sweep, runs } = workspace();
  await sweep('--n 8 --m 3 --replicates 1 --procedures N_A1 --lambda 0 --out a');
  expect(
    (await sweep('--n 8 --m 3 --replicates 1 --procedures N_A1 --lambda 0,0.0001 --out a')).stderr,
  ).toContain('84 runs (0 distinct)');
  expect(runs('a')).toHaveLength(168);
});

it.each([
  ['the grid shrinks', SMALL.replace('--mu 0..1:0.5', '--mu 0,1'), 'N_A1 no longer has mu = 0.5', 24],
  ['the seed changes', `${SMALL} --seed 2`, 'the seed was 1 and is 2', 72],
])(
  'says what differs, deletes nothing and mixes nothing when %s',
  async (_, changed, difference, leftOut) => {
    const { sweep, runs, ok } = workspace();
    await sweep(`${SMALL} --out a`);
    const old = runs('a');
    const { stderr } = await sweep(`${changed} --out a`);
    await sweep(`${changed} --out fresh`);
    expect(stderr).toContain(difference);
    expect(stderr).toContain(`${leftOut} stored runs are not part of this experiment`);
    expect(runs('a')).toEqual(runs('fresh'));
    expect(runs('a', 'all_runs')).toEqual(expect.arrayContaining(old));
    const lines = async (flags) => (await ok(`export a${flags}`)).stdout.split('\n').length;
    expect((await lines(' --all')) - (await lines(''))).toBe(leftOut);
  },
);

it('notices a changed instance file', async () => {
  const { sweep, write, query } = workspace();
  write('a.csv', 'M1,due\n5,1\n');
  await sweep('--instances a.csv --procedures N_EDD --out a');
  write('a.csv', 'M1,due\n5,2\n');
  expect((await sweep('--instances a.csv --procedures N_EDD --out a')).stderr).toContain(
    '1 instance changed (a)',
  );
  expect(query('a', 'SELECT cost FROM runs')).toEqual([{ cost: 3 }]);
});

it('gives the same runs on one worker and on four', async () => {
  const space = workspace();
  const line = '--n 10,40 --m 5 --replicates 20 --lambda 0..1:0.25 --mu 0..1:0.1';
  for (const workers of [1, 4]) await space.sweep(`${line} --workers ${workers} --out w${workers}`);
  expect((await space.ok('export w4')).stdout === (await space.ok('export w1')).stdout).toBe(true);
  expect(space.query('w4', 'SELECT runs, workers, ending FROM sweep')).toEqual([
    { runs: 35_200, workers: 4, ending: 'finished' },
  ]);
  expect(results(space, 'w4')).toBe(results(space, 'w1'));
});

it('writes nothing on a dry run', async () => {
  const { ok, path } = workspace();
  expect((await ok('run --dry-run')).stdout).toMatch(
    /846,720 runs planned, 0 already stored.*\nTime: about .* Disk: about \d+ MB/,
  );
  expect(readdirSync(path())).toEqual([]);
});

it('works in an oddly named folder, and after it is moved', async () => {
  const { ok, sweep, path } = workspace();
  await sweep(`${SMALL} --out`, 'Mis Experimentos ñ #1');
  renameSync(path('Mis Experimentos ñ #1'), path('50% moved'));
  expect((await ok(`run ${SMALL} --formats svg --out`, '50% moved')).stderr).toContain('Nothing to compute');
  expect(existsSync(path('50% moved/report/figures/surface-N_A1.svg'))).toBe(true);
});

it('makes a result again from the database alone', async () => {
  const { sweep, query, write, runs } = workspace();
  await sweep(`${SMALL} --seed 7 --out a`);
  const [provenance] = query('a', 'SELECT * FROM sweep');
  expect(provenance).toMatchObject({
    node: process.version,
    flowcal: expect.stringMatching(/^\d/),
    ended_at: expect.any(String),
  });
  write('again.json', provenance.experiment);
  await sweep('again.json --out b');
  expect(runs('b')).toEqual(runs('a'));
});

it('takes the settings of a calibration with --from', async () => {
  const { json, sweep, query } = workspace();
  const { optima } = await json(`run ${SMALL} --formats svg --out a`);
  await sweep('comparison --n 20 --m 5 --from a --out b');
  const used = (name) =>
    query('b', `SELECT DISTINCT parameters FROM runs WHERE procedure = '${name}'`).map((row) =>
      JSON.parse(row.parameters),
    );
  for (const { procedure, parameters } of optima) expect(used(procedure)).toEqual([parameters]);
  expect(used('N_A2')).toMatchObject([{ lambda: 0.1, mu: 0.35 }]);
});

it('reads folders and globs, passes over strays, and keeps equal names apart', async () => {
  const { sweep, write, query } = workspace();
  write('in/north/week.csv', 'job;M1;M2;due\na;1,25;2;1\nb;1;0,5;9\n');
  write('in/south/week.csv', 'job,M1,M2\na,1,2\nb,3,4\n');
  for (const stray of ['README.md', '.hidden', 'notes.txt']) write(`in/${stray}`, 'Some words.');
  const { stderr } = await sweep(
    '--instances in --procedures N_EDD --tardiness-factor 0.2 --due-date-range 1 --out a',
  );
  expect(stderr).toMatch(/README.md.*Passed over/);
  expect(query('a', 'SELECT instance, tardiness_factor FROM runs ORDER BY 1')).toEqual([
    { instance: 'north/week', tardiness_factor: null },
    { instance: 'south/week_T0.2_R1', tardiness_factor: 0.2 },
  ]);
  await sweep('--instances in/n*/*.csv --procedures N_EDD --out b');
  expect(query('b', 'SELECT instance, cost FROM runs')).toEqual([{ instance: 'week', cost: 2.25 }]);
});
