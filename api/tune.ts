import { checkHasSlurm } from '../experiments/cluster/slurm-queue.js';
import { DEFAULT_TASKS } from '../experiments/cluster/slurm-scripts.js';
import { tasksThatFit } from '../experiments/cluster/slurm-submit.js';
import type { Experiment } from '../experiments/definition/experiment.js';
import type { ExperimentSource } from '../experiments/definition/file.js';
import { resolveExperiment, type Overrides } from '../experiments/definition/resolve.js';
import type { TuningProgress } from '../experiments/tuning/events.js';
import type { SlurmShape } from '../experiments/tuning/slurm/slurm-computer.js';
import { runTuning } from '../experiments/tuning/tune.js';
import { planTuning, type TuningPlan } from '../experiments/tuning/tuning-plan.js';
import type { Control } from '../src/util/control.js';
import { InputError } from '../src/util/errors.js';
import type { Note } from '../src/util/words.js';
import type { TuningSettings } from './options/tuning.js';
import { checkNotImported, defaultFolder } from './results-folder.js';
import { keepEarlierReport } from './run/earlier-report.js';

export interface TuneRequest extends TuningSettings {
  readonly source: ExperimentSource;
  readonly overrides: Overrides;
  /** Given where the runs go to a cluster: the CPUs of each task, unless the experiment says. */
  readonly slurmCpus?: number;
}

export interface TuneControl extends Control {
  readonly onPlanned?: (plan: TuningPlan) => void;
  readonly onProgress?: (progress: TuningProgress) => void;
}

/** Resolves, plans and tunes. `added` are the runs that had to be computed. */
export async function tuneExperiment(
  request: TuneRequest,
  control: TuneControl,
): Promise<{ folder: string; added: number }> {
  const { source, overrides, out, slurmCpus } = request;
  const { note, signal = new AbortController().signal, onProgress = () => undefined } = control;
  const experiment = resolveExperiment(source, overrides, note);
  const slurm = slurmCpus === undefined ? undefined : slurmShape(experiment, slurmCpus, note);
  const plan = await planTuning(experiment, control);
  if (request.ablation) checkCanAblate(plan);
  const folder = out ?? defaultFolder(experiment.name);
  checkNotImported(folder);
  keepEarlierReport(folder, plan, note, true);
  control.onPlanned?.(plan);
  return { folder, added: await runTuning(plan, { ...request, folder, slurm, note, signal, onProgress }) };
}

function slurmShape({ slurm = {} }: Experiment, cpus: number, note: Note): SlurmShape {
  checkHasSlurm('Run this on a login node.');
  return {
    tasks: tasksThatFit(slurm.tasks ?? DEFAULT_TASKS, slurm.options ?? [], note),
    cpus: slurm.cpus ?? cpus,
  };
}

function checkCanAblate({ procedure }: TuningPlan): void {
  if (procedure.initial?.length) return;
  throw new InputError(
    'An ablation starts from your default setting, and the experiment gives none. Add it under `initial`, or in a configurationsFile for irace.',
  );
}
