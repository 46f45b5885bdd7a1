import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NOISES, raceVerdicts, ratesOf } from '../../bench/tuning/verdicts.js';
import { CLI, ROOT, until } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';
import { tuningWorkspace } from '../helpers/tuning.js';

// A third of the instances make up nearly all of the total, so that aim has far less to go on.
it.each([
  { aim: 'relative', poorExcluded: 0.7, bothMatter: 0.3 },
  { aim: 'total', poorExcluded: 0.15, bothMatter: 0.02 },
])(
  'tells settings and parameters apart only where they differ, under the aim $aim',
  async ({ aim, ...power }) => {
    const noises = Object.keys(NOISES);
    const rates = (effect) =>
      ratesOf(50, (seed) => raceVerdicts(noises[seed % noises.length], 30, effect, seed, aim));
    const [equal, unequal] = [await rates(0), await rates(1)];
    for (const rate of [equal, unequal]) {
      expect(rate('holdsBest')).toBeGreaterThanOrEqual(0.93);
      expect(rate('idleMatters')).toBeLessThanOrEqual(0.06);
    }
    expect(unequal('poorExcluded')).toBeGreaterThan(power.poorExcluded);
    expect(unequal('bothMatter')).toBeGreaterThan(power.bothMatter);
  },
);

itNeeding(
  'slurmctld',
  'slurmd',
  'sbatch',
  'munged',
)('tunes on Slurm to the local answer, through a kill and a cancelled job', async () => {
  const slurm = { tasks: 1, cpus: 1, time: '10:00' };
  const { launch, call, write, path, json, runs, calls, held } = tuningWorkspace({ budget: 70, slurm });
  const out = "Mis Experimentos ñ #1's";
  write('hold', '');

  // The cluster lives until its input closes.
  const sandbox = launch('bash', [join(ROOT, '.ci/slurm-sandbox'), 'sh', '-c', 'echo "$SLURM_CONF"; cat']);
  let report;
  try {
    await until(() => sandbox.output.stdout.endsWith('\n') || sandbox.child.exitCode !== null);
    expect(sandbox.child.exitCode, sandbox.output.stderr).toBeNull();
    const env = { SLURM_CONF: sandbox.output.stdout.trim() };
    const command = [CLI, 'tune', 'e.json', '--slurm', '--json', '--no-report', '--out', out];
    const queue = async () =>
      (await call('squeue', ['--noheader', '--format=%F'], { env })).stdout.split('\n').slice(0, -1);

    const first = launch(process.execPath, command, { env });
    // Under Slurm a result is held back for a moment, in case the job is being ended.
    await until(async () => held() > 0 && (await json('status', out)).pending === 70 - calls().length);
    first.child.kill('SIGKILL');
    await first.ended;

    const second = launch(process.execPath, command, { env });
    await until(() => second.output.stderr.includes('Waiting for the jobs of the last sitting'));
    await call('scancel', await queue(), { env });
    rmSync(path('hold'));
    const { code, stdout, stderr } = await second.ended;
    expect(code, stderr).toBe(0);
    report = JSON.parse(stdout);
  } finally {
    sandbox.child.stdin.end();
    await sandbox.ended;
  }

  expect(calls()).toHaveLength(70);
  expect((await json('tune e.json --no-report --out local')).optima).toEqual(report.optima);
  expect(runs(out)).toEqual(runs('local'));
});
