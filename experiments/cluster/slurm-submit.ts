import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FlowcalError, InputError, messageOf } from '../../src/util/errors.js';
import { isRunnable } from '../../src/util/programs.js';
import { counted, formatCount, type Note } from '../../src/util/words.js';
import {
  cancelCommand,
  checkHasSlurm,
  jobText,
  mostTasks,
  onCluster,
  parseJob,
  stillQueued,
  submitScript,
  type Job,
} from './slurm-queue.js';
import {
  arrayScript,
  experimentFile,
  mergeScript,
  scriptText,
  slurmFolder,
  type ClusterSweep,
  type Script,
} from './slurm-scripts.js';

const jobsFile = (folder: string) => join(slurmFolder(folder), 'jobs');

/** The jobs of the folder's last submission that are waiting or running. */
export function queuedFor(folder: string, timeout?: number): Job[] {
  if (!existsSync(jobsFile(folder)) || !isRunnable('squeue')) return [];
  const words = readFileSync(jobsFile(folder), 'utf8').split(/\s+/);
  return stillQueued(
    words.flatMap((word) => parseJob(word) ?? []),
    timeout,
  );
}

/** Two submissions at once would put two tasks on one shard. */
export function checkCanSubmit(folder: string): void {
  checkHasSlurm();
  const queued = queuedFor(folder);
  if (queued.length === 0) return;
  throw new FlowcalError(
    `The last submission for ${folder} is still in the queue. Wait for it, or run: ${cancelCommand(queued)}`,
  );
}

/** The work is the same in fewer tasks, so too many are cut down and not refused. */
export function tasksThatFit(tasks: number, options: readonly string[], note: Note): number {
  const most = mostTasks(options);
  if (tasks <= most) return tasks;
  if (most < 1) {
    throw new InputError(
      'This cluster allows no job arrays (MaxArraySize). Submit jobs that run --shard yourself.',
    );
  }
  note(
    `This cluster allows ${counted(most, 'task')} in an array (MaxArraySize), so the work is dealt to that many ` +
      `and not to ${formatCount(tasks)}. Each takes longer, so mind --slurm-time.`,
  );
  return most;
}

/** Submits the array, and the job that merges however the array ends. Returns their ids. */
export function submit(sweep: ClusterSweep, definition: string): { arrayJob: string; mergeJob: string } {
  const folder = slurmFolder(sweep.folder);
  mkdirSync(folder, { recursive: true });
  writeFileSync(experimentFile(sweep.folder), `${definition}\n`);
  const jobs: Job[] = [];
  const sbatch = (file: string, script: Script, ...options: string[]) => {
    writeFileSync(join(folder, file), scriptText(script));
    try {
      const job = submitScript(folder, file, [...script.options, ...options]);
      jobs.push(job);
      writeFileSync(jobsFile(sweep.folder), jobs.map(jobText).join(' '));
      return job;
    } catch (error) {
      throw new FlowcalError(messageOf(error) + adviceOn(messageOf(error), sweep, jobs[0]));
    }
  };
  const array = sbatch('array.sh', arrayScript(sweep));
  // Given several clusters, Slurm might choose another for the second job.
  const merge = sbatch(
    'merge.sh',
    mergeScript(sweep),
    `--dependency=afterany:${array.id}`,
    ...onCluster(array.cluster),
  );
  return { arrayJob: array.id, mergeJob: merge.id };
}

function adviceOn(message: string, { settings }: ClusterSweep, array: Job | undefined): string {
  if (array) {
    return `\nThe tasks are submitted as job ${array.id}, but nothing will merge them. Run the same command once they end.`;
  }
  return /job array/i.test(message)
    ? `\n${counted(settings.tasks, 'task')} may be more than this cluster's MaxArraySize allows. Lower --slurm-tasks.`
    : '';
}
