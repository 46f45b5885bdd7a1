import { hasDatabase } from '../db/open.js';
import { estimateSweep } from '../experiments/estimate.js';
import { mergeFolders } from '../experiments/merge.js';
import type { Plan } from '../experiments/plan.js';
import { shardFoldersIn } from '../experiments/shard-folders.js';
import {
  arrayScript,
  type ClusterSweep,
  DEFAULT_TASKS,
  mergeScript,
  slurmFolder,
} from '../experiments/slurm/scripts.js';
import { checkCanSubmit, submit } from '../experiments/slurm/submit.js';
import { runSweep } from '../experiments/sweep.js';
import { FlowcalError } from '../src/errors.js';
import { counted, shellWord } from '../src/words.js';
import { estimateText } from './dry-run.js';
import { REPORT_FLAGS } from './flags.js';
import type { Given } from './given.js';
import { answer, note } from './output.js';
import type { SweepRequest } from './sweeping.js';

/** Submits what is missing, or shows how it would. False when nothing is missing, so that the caller can report. */
export async function sweepOnSlurm(plan: Plan, request: SweepRequest, given: Given): Promise<boolean> {
  const { folder, retryFailed } = request;
  const isDryRun = given.has('dry-run');
  if (!isDryRun) await prepare(plan, request);

  const { name, slurm } = plan.experiment;
  const settings = {
    ...slurm,
    tasks: slurm?.tasks ?? DEFAULT_TASKS,
    cpus: slurm?.cpus ?? (given.has('workers') ? request.workers : 1),
  };
  const estimate = await estimateSweep(plan, folder, { retryFailed, shard: { count: settings.tasks } }, 1);
  const reportFlags = given.has('no-report') ? undefined : given.words(Object.keys(REPORT_FLAGS));
  const sweep: ClusterSweep = {
    name,
    folder,
    settings,
    shards: estimate.busyShards,
    retryFailed,
    reportFlags,
  };
  if (sweep.shards.length === 0) return false;

  if (isDryRun) {
    const scripts = { array: arrayScript(sweep), merge: mergeScript(sweep) };
    note(estimateText(estimate, 1));
    answer(
      given,
      { ...estimate, scripts },
      `# array.sh\n${scripts.array}\n# merge.sh, submitted with --dependency=afterany\n${scripts.merge.trimEnd()}`,
    );
    return true;
  }
  const jobs = submit(sweep, plan.definition);
  answer(
    given,
    { ...jobs, tasks: sweep.shards.length, planned: estimate.planned, missing: estimate.missing },
    `Submitted ${counted(estimate.missing, 'run')} as job ${jobs.arrayJob}, in ${counted(sweep.shards.length, 'task')}. Job ${jobs.mergeJob} merges them.\n` +
      `Logs go to ${slurmFolder(folder)}. Watch with: flowcal status ${shellWord(folder)}`,
  );
  return true;
}

/** Gathers what earlier tasks left, tries the user's algorithms, and stores the plan. */
async function prepare(plan: Plan, request: SweepRequest): Promise<void> {
  const { folder } = request;
  checkCanSubmit(folder);
  if (
    shardFoldersIn(folder).some(hasDatabase) &&
    mergeFolders([folder], folder, { keepStored: false, note }).conflicts.length > 0
  ) {
    throw new FlowcalError(
      `The shards in ${folder} disagree. See how with: flowcal merge ${shellWord(folder)} --out ${shellWord(folder)}`,
    );
  }
  const ignore = () => undefined;
  await runSweep(plan, { ...request, prepareOnly: true, note, onStart: ignore, onProgress: ignore });
}
