import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CLI, expectRefusal, ROOT, until, workspace } from '../helpers/cli.js';
import { itNeeding } from '../helpers/system.js';

// Task 2's third run waits to be cancelled, and then answers as a solver with a result so far would.
const RUNNER = `#!/bin/sh
if [ "$SLURM_ARRAY_TASK_ID" = 2 ] && [ ! -e waiting ] && [ "$(grep -c '^2 ' calls)" -ge 2 ]; then
  trap 'echo 999; exit 0' TERM
  touch waiting
  sleep 600 & wait
fi
echo "\${SLURM_ARRAY_TASK_ID:-local} $1 $2" >> calls
echo $(($3 % 100 + $6))
`;

itNeeding(
  'slurmctld',
  'slurmd',
  'sbatch',
  'munged',
)('gives the runs of a local sweep after a task is cancelled and the rest submitted again', async () => {
  const { launch, call, write, read, path, sweep, runs, untilStored } = workspace();
  const out = "Mis Experimentos ñ #1's";
  write('runner', RUNNER, 0o755);
  write('e.json', {
    name: 'my "plant" #1',
    instances: { jobs: 10, machines: 3, replicates: 1 },
    procedures: ['N_A1', { name: 'mine', command: './runner', parameters: { x: '1..6:1' } }],
    slurm: { tasks: 3, time: '10:00', partition: 'main' },
  });

  // The cluster lives until its input closes.
  const sandbox = launch('bash', [join(ROOT, '.ci/slurm-sandbox'), 'sh', '-c', 'echo "$SLURM_CONF"; cat']);
  try {
    await until(() => sandbox.output.stdout.endsWith('\n') || sandbox.child.exitCode !== null);
    expect(sandbox.child.exitCode, sandbox.output.stderr).toBeNull();
    const env = { SLURM_CONF: sandbox.output.stdout.trim() };
    const command = [CLI, 'run', 'e.json', '--slurm', '--json', '--formats', 'svg', '--out', out];
    const submit = async () => JSON.parse((await call(process.execPath, command, { env })).stdout);
    const drained = () => until(async () => (await call('squeue', ['--noheader'], { env })).stdout === '');

    const statusNow = async () =>
      JSON.parse((await call(process.execPath, [CLI, 'status', out, '--json'], { env })).stdout);

    // The user's defaults would name another partition, make both jobs arrays, and hide them from squeue.
    const defaults = { SBATCH_PARTITION: 'none', SBATCH_ARRAY_INX: '7-9', SQUEUE_PARTITION: 'none' };
    const held = [...command, '--slurm-option', 'hold', '--slurm-tasks', '2000'];
    const waiting = await call(process.execPath, held, { env: { ...env, ...defaults } });
    expect(waiting.stderr).toContain('allows 1,000 tasks in an array (MaxArraySize)');
    const { arrayJob, mergeJob } = JSON.parse(waiting.stdout);
    const queue = await call('squeue', ['--noheader', '--sort=i', '--format=%P %K'], { env });
    expect(queue.stdout).toMatch(/^main 1-[\d,-]+\nmain N\/A\n$/);
    expect(await statusNow()).toMatchObject({ alive: false, queued: [arrayJob, mergeJob] });
    const again = await launch(process.execPath, command, { env: { ...env, ...defaults } }).ended;
    expectRefusal(again, 1, `scancel ${arrayJob} ${mergeJob}`);
    await call('scancel', [mergeJob, arrayJob], { env });
    await drained();

    const first = await submit();
    expect(first).toMatchObject({ tasks: 3 });
    await until(() => existsSync(path('waiting')));
    await untilStored(join(out, 'shards/2-of-3'), 0);
    expectRefusal(await launch(process.execPath, command, { env }).ended, 1, 'still in the queue');
    expect((await statusNow()).shards[1]).toMatchObject({ shard: '2/3', alive: true });
    await call('scancel', [`${first.arrayJob}_2`], { env });
    await drained();

    const status = await statusNow();
    expect(status).toMatchObject({ failed: 0, alive: false, queued: [] });
    expect(status.pending).toBeGreaterThan(0);
    const callsBefore = read('calls');
    expect(await submit()).toMatchObject({ tasks: 1, missing: status.pending });
    await drained();
    expect(read('calls').slice(callsBefore.length).trim().split('\n')).toHaveLength(status.pending);
  } finally {
    sandbox.child.stdin.end();
    await sandbox.ended;
  }

  await sweep('e.json --out local');
  expect(runs(out)).toEqual(runs('local'));
  expect(JSON.parse(read(join(out, 'report/report.json')))).toMatchObject({
    runs: { planned: 1_788, done: 1_788 },
  });
});
