import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { shardDealer } from '../../experiments/plan/shards.js';
import { CLI, expectRefusal, SMALL, workspace } from '../helpers/cli.js';

const GRID = '--n 8,30 --m 3 --replicates 1 --lambda 0..1:0.25 --mu 0..1:0.25';
const RUNS = 800;

it('merges shards into one sweep, in any order and twice, and names a missing one', async () => {
  const { sweep, ok, json, runs, query } = workspace();
  await sweep(`${GRID} --out whole`);
  for (const number of [1, 2, 3]) await ok(`run ${GRID} --shard ${number}/3 --out s${number}`);
  const results = (folder) => query(folder, 'SELECT count(*) AS n FROM result')[0].n;
  expect(results('s1') + results('s2') + results('s3')).toBe(results('whole'));

  expect((await ok('merge s3 s1 --out all')).stdout).toContain('Missing shards: 2/3.');
  expect(await json('merge s1 s2 s3 --out all')).toMatchObject({
    added: runs('s2').length,
    done: RUNS,
    missingShards: [],
  });
  expect(await json('merge s2 all s1 --out all')).toMatchObject({ added: 0, done: RUNS });
  expect(runs('all')).toEqual(runs('whole'));
  expect(await json('report all --formats svg')).toEqual(await json('report whole --formats svg'));
});

it('counts shards in the status, merged or not', async () => {
  const { ok, json, flowcal } = workspace();
  const first = await json(`run ${GRID} --shard 1/2`);
  expect(await json('status')).toMatchObject({
    planned: RUNS,
    done: first.added,
    missingShards: ['2/2'],
    shards: [{ shard: '1/2', pending: 0 }],
  });
  for (const command of ['report', 'export', 'verify']) {
    expectRefusal(await flowcal(command), 2, 'First run: flowcal merge');
  }
  await ok('merge results/calibration --out results/calibration');
  await ok(`run ${GRID} --shard 2/2`);
  expect(await json('status')).toMatchObject({ planned: RUNS, done: RUNS, missingShards: [] });
});

it('reports a conflict, and takes nothing from that database unless told to', async () => {
  const { sweep, change, flowcal, runs, json } = workspace();
  await sweep(`${SMALL} --out a`);
  await sweep(`${SMALL.replace('--replicates 1', '--replicates 2')} --out b`);
  change('b', 'UPDATE result SET cost = cost + 1 WHERE id IN (SELECT min(id) FROM result GROUP BY shop_id)');
  const before = runs('a');
  expect(await flowcal('merge b --out a')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/4 conflicts:\n {2}n8_m3.* b has \d+ against \d+/),
  });
  expect(runs('a')).toEqual(before);
  expect(await json('merge b --out a --keep-first')).toMatchObject({ added: 72 });
  expect(runs('a')).toEqual(expect.arrayContaining(before));
});

it('balances shards by cost', () => {
  const deal = shardDealer(7);
  const loads = new Array(7).fill(0);
  for (let instance = 0; instance < 200; instance++) {
    const [units, weight] = [1 + (instance % 5), [1, 10, 300][instance % 3]];
    const order = deal(units, weight);
    for (let unit = 0; unit < units; unit++) loads[order[unit % 7] - 1] += weight;
  }
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(300);
});

it('prints the Slurm scripts on a dry run, with text as text', async () => {
  const { json, path } = workspace();
  const { scripts } = await json(
    `run ${GRID} --slurm --dry-run --slurm-tasks 3 --slurm-time 1:00:00 --slurm-option mem=4G --slurm-account`,
    'a "b" #c',
    '--out',
    "it's $HOME",
  );
  expect(scripts.array).toMatch(/^#SBATCH --array=1-3$/m);
  for (const script of [scripts.array, scripts.merge]) {
    expect(script).toContain('#SBATCH --time=1:00:00\n#SBATCH --account="a \\"b\\" #c"\n#SBATCH --mem=4G\n');
    expect(script).toContain("it'\\''s $HOME'");
  }
  expect(existsSync(path("it's $HOME"))).toBe(false);
});

it('says so when there is no sbatch', async () => {
  const { launch, path } = workspace();
  expectRefusal(
    await launch(process.execPath, [CLI, 'run', '--slurm', '--n', '5'], { env: { PATH: path() } }).ended,
    2,
    'no sbatch on the PATH',
  );
  expect(existsSync(path('results'))).toBe(false);
});
