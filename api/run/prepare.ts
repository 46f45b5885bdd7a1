import { reading } from '../../db/open.js';
import { readExperiment } from '../../db/planned.js';
import { shardFolder, shardFoldersIn } from '../../experiments/cluster/shard-folders.js';
import type { Experiment } from '../../experiments/definition/experiment.js';
import type { ExperimentSource } from '../../experiments/definition/file.js';
import { resolveExperiment, type Overrides } from '../../experiments/definition/resolve.js';
import { isVaried } from '../../experiments/definition/space/parameter.js';
import { asStored } from '../../experiments/plan/as-stored.js';
import { makePlan, type Plan } from '../../experiments/plan/plan.js';
import type { Progress } from '../../experiments/sweep/events.js';
import type { SweepOptions } from '../../experiments/sweep/sweep.js';
import type { Control } from '../../src/util/control.js';
import type { ReportSettings } from '../options/report.js';
import type { SweepSettings } from '../options/sweep.js';
import { checkNotImported, defaultFolder, findMergedResults } from '../results-folder.js';

export interface RunRequest extends SweepSettings {
  readonly source: ExperimentSource;
  readonly overrides?: Overrides;
  /** A results folder whose best settings replace the experiment's. */
  readonly from?: string;
  /** Absent where no report is wanted. */
  readonly report?: ReportSettings;
}

export interface SweepControl extends Control {
  readonly onProgress?: (progress: Progress) => void;
}

/** What running, estimating and submitting all start from. Nothing is written yet. */
export async function prepare(
  request: RunRequest,
  control: SweepControl,
): Promise<{ plan: Plan; options: SweepOptions }> {
  const { out, shard, workers, retryFailed, trial, skipStoredIn, report } = request;
  const { note, signal = new AbortController().signal, onProgress = () => undefined } = control;
  const { experiment, announce } = await define(request, control);
  const varied = experiment.procedures.flatMap(({ parameters }) =>
    parameters.filter(isVaried).map(({ name }) => name),
  );
  // The statistics that come with this check are slow to load.
  if (report?.axes?.length) (await import('../../reports/analysis/slice.js')).checkAxes(report.axes, varied);
  const home = defaultFolder(experiment.name);
  const folder = out ?? (shard ? shardFolder(home, shard) : home);
  const known = [folder, skipStoredIn ?? [], shardFoldersIn(folder).slice(0, 1)].flat();
  checkNotImported(folder);
  const plan = asStored(await makePlan(experiment, control), known, note);
  announce?.(plan);
  return {
    plan,
    options: { folder, shard, workers, retryFailed, trial, skipStoredIn, note, signal, onProgress },
  };
}

async function define(
  { source, overrides = {}, from }: RunRequest,
  control: Control,
): Promise<{ experiment: Experiment; announce?: (plan: Plan) => void }> {
  const experiment = resolveExperiment(source, overrides, control.note);
  if (from === undefined) return { experiment };
  const { announceCalibrated, calibratedSettings } = await import('./calibrated.js');
  const settings = await calibratedSettings(from, experiment, control);
  const calibration = reading(
    findMergedResults(from, () => undefined),
    readExperiment,
  ).definition;
  return {
    experiment: resolveExperiment(source, { ...overrides, settings, calibration }, () => undefined),
    announce(plan) {
      announceCalibrated(from, settings, plan, control.note);
    },
  };
}
