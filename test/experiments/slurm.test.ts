import { delimiter } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { run } from '../../api/run/run.js';
import { experiment, folders } from '../db/folders.js';
import { isWindows } from '../helpers/cli.js';

// They log their arguments, and then do as the real ones would with the variables and flags that matter here.
const SBATCH = `echo "$* [$SBATCH_ARRAY_INX$SBATCH_WAIT] [$SBATCH_QOS]" >> "$FAKE/sbatch.log"
case "$*" in *array.sh) id=41 ;; *) id=42 ;; esac
case "$*" in *--clusters=*) cluster=';south' ;; esac
printf '2027 maintenance: see the wiki\\n3\\n%s\\r\\n90 hours of your quota are left\\n' "$id$cluster"`;
const SQUEUE = `[ -n "$SQUEUE_PARTITION" ] && exit 0
case "$*" in *--clusters=south*) echo 'CLUSTER: south'; cat "$FAKE/south" ;; *) cat "$FAKE/local" ;; esac`;

function cluster(programs = {}) {
  const space = folders();
  const all = { sbatch: SBATCH, squeue: SQUEUE, scontrol: 'exit 1', ...programs };
  for (const [name, text] of Object.entries(all)) space.write(`bin/${name}`, `#!/bin/sh\n${text}\n`, 0o755);
  for (const queue of ['local', 'south']) space.write(queue, '');
  vi.stubEnv('PATH', space.path('bin') + delimiter + process.env.PATH);
  vi.stubEnv('FAKE', space.path());
  onTestFinished(() => void vi.unstubAllEnvs());
  const settings = { out: space.path('a'), workers: 1, retryFailed: false, trial: true, dryRun: false };
  return {
    ...space,
    submit: (slurm = {}) =>
      run({ ...settings, source: { ...experiment(), slurm }, slurm: { cpus: 1 } }, space.control),
    calls: () => space.read('sbatch.log').trim().split('\n'),
  };
}

describe.skipIf(isWindows)('submitting to Slurm', () => {
  it('finds the job id among the notices of a site', async () => {
    const { submit, calls } = cluster();
    expect(await submit()).toMatchObject({ jobs: { arrayJob: '41', mergeJob: '42' } });
    expect(calls()[1]).toContain('--dependency=afterany:41 ');
    const wrapped = cluster({ sbatch: 'echo 7 days to go; echo Submitted batch job 55' });
    expect(await wrapped.submit()).toMatchObject({ jobs: { arrayJob: '55' } });
    await expect(cluster({ sbatch: 'echo 7 days to go' }).submit()).rejects.toThrow('sbatch gave no job id');
  });

  it('finds an earlier submission on the cluster that took it, whatever squeue is set to show', async () => {
    const { submit, calls, write } = cluster();
    await submit({ options: ['--clusters=north,south'] });
    expect(calls()[1]).toContain('--clusters=south merge.sh');
    vi.stubEnv('SQUEUE_PARTITION', 'other');
    write('south', '41\n42\n');
    await expect(submit()).rejects.toThrow(
      'still in the queue. Wait for it, or run: scancel --clusters=south 41 42',
    );
    write('south', '141\n');
    write('local', '41\n');
    expect(await submit()).toMatchObject({ kind: 'submitted' });
  });

  it('says that a waiting array is queued', async () => {
    const { submit, write, ok, status, notes } = cluster();
    await submit();
    write('local', '41\n42\n');
    expect((await ok('status a')).stdout).toContain('The sweep is queued in Slurm, as job 41 and 42.');
    write('local', '');
    expect(status('a')).toMatchObject({ queued: [], pending: 36 });
    write('bin/squeue', '#!/bin/sh\necho no controller >&2; exit 1\n');
    expect(status('a').queued).toEqual([]);
    expect(notes.at(-1)).toContain('squeue failed: no controller');
  });

  it.each([
    'MaxArraySize            = 4',
    'MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=3',
  ])('deals the work to tasks that fit %j', async (configuration) => {
    const { submit, calls, notes, read } = cluster({ scontrol: `echo '${configuration}'` });
    expect(await submit({ tasks: 4 })).toMatchObject({ tasks: 3, estimate: { missing: 36 } });
    expect(calls()[0]).toContain('--array=1-3 ');
    expect(read('a/slurm/array.sh')).toContain('"$SLURM_ARRAY_TASK_ID"/3 ');
    expect(notes).toEqual([expect.stringContaining('allows 3 tasks in an array (MaxArraySize)')]);
  });

  it.each([
    [{ scontrol: 'echo MaxArraySize = 0' }, 'allows no job arrays'],
    [{ sbatch: 'echo Invalid job array specification >&2; exit 1' }, 'Lower --slurm-tasks'],
    [
      { sbatch: 'case "$*" in *array.sh) echo 41 ;; *) exit 1 ;; esac' },
      'job 41, but nothing will merge them',
    ],
  ])('explains a refusal by %j', async (programs, message) => {
    await expect(cluster(programs).submit()).rejects.toThrow(message);
  });

  it("puts its own options above the user's SBATCH variables, and leaves the others alone", async () => {
    const { submit, calls } = cluster();
    for (const name of ['ARRAY_INX', 'WAIT', 'QOS']) vi.stubEnv(`SBATCH_${name}`, '1');
    await submit({ time: '5:00', partition: 'short', options: ['--mem=4G'] });
    expect(calls()).toEqual([
      expect.stringMatching(/--array=1-8 .*--time=5:00 --partition=short --mem=4G array.sh \[\] \[1\]$/),
      expect.stringMatching(/--time=5:00 --partition=short --mem=4G .*merge.sh \[\] \[1\]$/),
    ]);
  });
});
