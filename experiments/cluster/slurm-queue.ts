// Slurm's own programs: submitting a script, and finding or cancelling its job.

import { spawnSync } from 'node:child_process';
import { FlowcalError, InputError } from '../../src/util/errors.js';
import { groupBy, least } from '../../src/util/lists.js';
import { isRunnable } from '../../src/util/programs.js';
import { shellWord } from '../../src/util/words.js';

export interface Job {
  readonly id: string;
  /** Where the job was sent with --clusters. Ids are only unique within one. */
  readonly cluster?: string;
}

/** A user's defaults that would hide a job from squeue or scancel, make every job an array, or block sbatch. */
const HARMFUL_VARIABLE = /^(SQUEUE_|SCANCEL_|SBATCH_(ARRAY_INX|WAIT)$)/;

function call(program: string, args: readonly string[], options: { cwd?: string; timeout?: number } = {}) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !HARMFUL_VARIABLE.test(name)),
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, env, encoding: 'utf8' });
  if (status !== 0) throw new FlowcalError(`${program} failed: ${error?.message ?? stderr.trim()}`);
  return stdout;
}

export const onCluster = (cluster: string | undefined) =>
  cluster === undefined ? [] : [`--clusters=${cluster}`];

export function checkHasSlurm(
  advice = 'Run this on a login node, or add --dry-run to see the scripts.',
): void {
  if (isRunnable('sbatch')) return;
  throw new InputError(`--slurm: There is no sbatch on the PATH. ${advice}`);
}

/** "12" or "12;north", as sbatch --parsable writes a job. */
export const jobText = ({ id, cluster }: Job) => (cluster === undefined ? id : `${id};${cluster}`);

export function parseJob(text: string): Job | undefined {
  const [, id, cluster] =
    /^(\d+)(?:;([\w.-]+))?$/.exec(text) ??
    /^Submitted batch job (\d+)(?: on cluster ([\w.-]+))?$/.exec(text) ??
    [];
  return id === undefined ? undefined : { id, cluster };
}

/** The options go on the command line, since SBATCH_* variables override the lines of a script. */
export function submitScript(folder: string, file: string, options: readonly string[]): Job {
  const answer = call('sbatch', ['--parsable', ...options, file], { cwd: folder });
  // Sites wrap sbatch in scripts that print notices, so the job is the last line that holds nothing else.
  const job = answer
    .split('\n')
    .flatMap((line) => parseJob(line.trim()) ?? [])
    .at(-1);
  if (job) return job;
  throw new FlowcalError(`sbatch gave no job id for ${file}, but printed: ${answer.trim()}`);
}

/** Those of the jobs that are waiting or running. */
export function stillQueued(jobs: readonly Job[], timeout?: number): Job[] {
  return [...groupBy(jobs, ({ cluster }) => cluster)].flatMap(([cluster, ofCluster]) => {
    const args = ['--noheader', '--me', '--all', '--format=%F', ...onCluster(cluster)];
    const queue = call('squeue', args, { timeout }).split(/\s+/);
    return ofCluster.filter(({ id }) => queue.includes(id));
  });
}

const cancelArguments = (jobs: readonly Job[]) =>
  [...groupBy(jobs, ({ cluster }) => cluster)].map(([cluster, ofCluster]) => [
    ...onCluster(cluster),
    ...ofCluster.map(({ id }) => id),
  ]);

/** What the user would type to cancel the jobs. */
export function cancelCommand(jobs: readonly Job[]): string {
  return cancelArguments(jobs)
    .map((args) => ['scancel', ...args].map(shellWord).join(' '))
    .join('; ');
}

export function cancelJobs(jobs: readonly Job[]): void {
  for (const args of cancelArguments(jobs)) call('scancel', args);
}

const CONFIGURATION_TIMEOUT_MS = 10_000;

/** The most tasks, numbered from 1, that an array with these options may have. Infinity where Slurm does not tell. */
export function mostTasks(options: readonly string[]): number {
  const named = options.flatMap((option) => /^--clusters?=(.+)/.exec(option)?.[1] ?? []).at(-1);
  return least((named?.split(',') ?? [undefined]).map(mostTasksOn));
}

function mostTasksOn(cluster: string | undefined): number {
  let configuration;
  try {
    configuration = call('scontrol', [...onCluster(cluster), 'show', 'config'], {
      timeout: CONFIGURATION_TIMEOUT_MS,
    });
  } catch {
    // Some sites withhold scontrol. sbatch then has the last word.
    return Infinity;
  }
  const limit = (pattern: RegExp) => Number(pattern.exec(configuration)?.[1] ?? Infinity);
  return Math.min(limit(/^MaxArraySize\s*=\s*(\d+)/m) - 1, limit(/\bmax_array_tasks=(\d+)/));
}
