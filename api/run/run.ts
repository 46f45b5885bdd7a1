import { rememberSkipped } from '../../experiments/cluster/skipped.js';
import type { Plan } from '../../experiments/plan/plan.js';
import type { Estimate } from '../../experiments/sweep/estimate.js';
import type { SweepSummary } from '../../experiments/sweep/events.js';
import { runSweep, type SweepOptions } from '../../experiments/sweep/sweep.js';
import type { Analysis } from '../../reports/analysis/analyse.js';
import { reportFolder } from '../results-folder.js';
import { keepEarlierReport } from './earlier-report.js';
import { prepare, type RunRequest, type SweepControl } from './prepare.js';
import type { SlurmRequest, Submission } from './slurm.js';

export interface Swept {
  readonly kind: 'swept';
  readonly folder: string;
  readonly summary: SweepSummary;
  /** Of the report, if one was written. */
  readonly analysis?: Analysis;
}

export interface Estimated {
  readonly kind: 'estimated';
  readonly estimate: Estimate;
}

export interface RunControl extends SweepControl {
  /** Called between the sweep and the report. */
  readonly onSwept?: (summary: SweepSummary, folder: string) => void;
}

/** Resolves, plans, sweeps and reports, on this machine. */
export async function runHere(request: RunRequest, control: RunControl): Promise<Swept> {
  const { plan, options } = await prepare(request, control);
  keepEarlierReport(options.folder, plan, control.note);
  return sweepAndReport(plan, options, request, control);
}

/** Like `runHere`, unless the sweep is only to be estimated, or left to a cluster. */
export async function run(
  request: RunRequest & { readonly dryRun: boolean; readonly slurm?: SlurmRequest },
  control: RunControl,
): Promise<Swept | Estimated | Submission> {
  const { dryRun, slurm } = request;
  const { plan, options } = await prepare(request, control);
  if (!dryRun) keepEarlierReport(options.folder, plan, control.note);
  const submission = slurm && (await (await import('./slurm.js')).sweepOnSlurm(plan, options, slurm, dryRun));
  if (submission) return submission;
  if (!dryRun) return sweepAndReport(plan, options, request, control);

  const { estimateSweep } = await import('../../experiments/sweep/estimate.js');
  const estimate = await estimateSweep(plan, options.folder, options, options.workers, options.signal);
  return { kind: 'estimated', estimate };
}

async function sweepAndReport(
  plan: Plan,
  options: SweepOptions,
  { report, shard }: RunRequest,
  control: RunControl,
): Promise<Swept> {
  const { folder, skipStoredIn } = options;
  if (skipStoredIn !== undefined) rememberSkipped(folder, skipStoredIn);
  const summary = await runSweep(plan, options);
  control.onSwept?.(summary, folder);
  if (!report || shard) return { kind: 'swept', folder, summary };
  const { makeReport } = await import('../report.js');
  const analysis = await makeReport(folder, reportFolder(folder), report, control);
  return { kind: 'swept', folder, summary, analysis };
}
