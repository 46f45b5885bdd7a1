import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FlowcalError, InputError } from '../../src/util/errors.js';
import { isRunnable } from '../../src/util/programs.js';
import { arrayScript, experimentFile, mergeScript, slurmFolder, type ClusterSweep } from './slurm-scripts.js';

const jobsFile = (folder: string) => join(slurmFolder(folder), 'jobs');

function call(program: string, args: readonly string[], cwd?: string): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new FlowcalError(`${program} failed: ${error?.message ?? stderr.trim()}`);
  return stdout;
}

/** Two submissions at once would put two tasks on one shard. */
export function checkCanSubmit(folder: string): void {
  if (!isRunnable('sbatch')) {
    throw new InputError(
      '--slurm: There is no sbatch on the PATH. Run this on a login node, or add --dry-run to see the scripts.',
    );
  }
  if (!existsSync(jobsFile(folder)) || !isRunnable('squeue')) return;
  const queue = call('squeue', ['--noheader', '--me', '--format=%F']).split(/\s+/);
  const queued = readFileSync(jobsFile(folder), 'utf8')
    .split(' ')
    .filter((id) => id !== '' && queue.includes(id));
  if (queued.length > 0) {
    throw new FlowcalError(
      `The last submission for ${folder} is still in the queue. Wait for it, or run: scancel ${queued.join(' ')}`,
    );
  }
}

/** Submits the array, and the job that merges however the array ends. Returns their ids. */
export function submit(sweep: ClusterSweep, definition: string): { arrayJob: string; mergeJob: string } {
  const folder = slurmFolder(sweep.folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(experimentFile(sweep.folder), `${definition}\n`);
  const ids: string[] = [];
  const sbatch = (file: string, script: string, ...options: string[]) => {
    writeFileSync(join(folder, file), script);
    const answer = call('sbatch', ['--parsable', ...options, file], folder);
    const id = /^\d+/m.exec(answer)?.[0];
    if (id === undefined) {
      throw new FlowcalError(`sbatch gave no job id for ${file}, but printed: ${answer.trim()}`);
    }
    ids.push(id);
    writeFileSync(jobsFile(sweep.folder), ids.join(' '));
    return id;
  };
  const arrayJob = sbatch('array.sh', arrayScript(sweep));
  return { arrayJob, mergeJob: sbatch('merge.sh', mergeScript(sweep), `--dependency=afterany:${arrayJob}`) };
}
