import { hasDatabase } from '../../db/open.js';
import { mergeFolders } from '../../experiments/cluster/merge.js';
import { shardFoldersIn } from '../../experiments/cluster/shard-folders.js';
import {
  arrayScript,
  DEFAULT_TASKS,
  mergeScript,
  scriptText,
  slurmFolder,
  type ClusterSweep,
} from '../../experiments/cluster/slurm-scripts.js';
import { checkCanSubmit, submit, tasksThatFit } from '../../experiments/cluster/slurm-submit.js';
import type { Plan } from '../../experiments/plan/plan.js';
import { estimateSweep, type Estimate } from '../../experiments/sweep/estimate.js';
import { runSweep, type SweepOptions } from '../../experiments/sweep/sweep.js';
import { FlowcalError } from '../../src/util/errors.js';
import { shellWord } from '../../src/util/words.js';

export interface SlurmRequest {
  /** For each task, unless the experiment says. */
  readonly cpus: number;
  /** For the job that reports. Absent where no report is wanted. */
  readonly reportFlags?: readonly string[];
}

export type Submission = { readonly estimate: Estimate } & (
  | { readonly kind: 'scripted'; readonly scripts: { readonly array: string; readonly merge: string } }
  | {
      readonly kind: 'submitted';
      readonly jobs: { readonly arrayJob: string; readonly mergeJob: string };
      readonly tasks: number;
      readonly folder: string;
      readonly logs: string;
    }
);

/** Submits what is missing, or shows how it would. Undefined when nothing is missing, so that the caller can report. */
export async function sweepOnSlurm(
  plan: Plan,
  options: SweepOptions,
  { cpus, reportFlags }: SlurmRequest,
  dryRun: boolean,
): Promise<Submission | undefined> {
  const { folder, retryFailed, signal, note } = options;
  if (!dryRun) await gatherAndTry(plan, options);

  const { name, slurm } = plan.experiment;
  const asked = slurm?.tasks ?? DEFAULT_TASKS;
  const tasks = dryRun ? asked : tasksThatFit(asked, slurm?.options ?? [], note);
  const settings = { ...slurm, tasks, cpus: slurm?.cpus ?? cpus };
  const estimate = await estimateSweep(
    plan,
    folder,
    { retryFailed, shard: { count: settings.tasks } },
    1,
    signal,
  );
  const sweep: ClusterSweep = {
    name,
    folder,
    settings,
    shards: estimate.busyShards,
    retryFailed,
    reportFlags,
  };
  if (sweep.shards.length === 0) return undefined;
  if (dryRun) {
    const scripts = { array: scriptText(arrayScript(sweep)), merge: scriptText(mergeScript(sweep)) };
    return { kind: 'scripted', estimate, scripts };
  }
  const jobs = submit(sweep, plan.definition);
  return { kind: 'submitted', estimate, jobs, tasks: sweep.shards.length, folder, logs: slurmFolder(folder) };
}

/** Gathers what earlier tasks left, tries the user's algorithms, and stores the plan. */
async function gatherAndTry(plan: Plan, options: SweepOptions): Promise<void> {
  const { folder } = options;
  checkCanSubmit(folder);
  if (
    shardFoldersIn(folder).some(hasDatabase) &&
    (await mergeFolders([folder], folder, { keepStored: false }, options)).conflicts.length > 0
  ) {
    throw new FlowcalError(
      `The shards in ${folder} disagree. See how with: flowcal merge ${shellWord(folder)} --out ${shellWord(folder)}`,
    );
  }
  await runSweep(plan, { ...options, prepareOnly: true, onProgress: () => undefined });
}
