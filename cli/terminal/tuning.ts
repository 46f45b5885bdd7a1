import type { TuneControl, TuneRequest } from '../../api/tune.js';
import { databasePath } from '../../db/open.js';
import type { TuningProgress } from '../../experiments/tuning/events.js';
import type { TuningPlan } from '../../experiments/tuning/tuning-plan.js';
import { counted, formatCount } from '../../src/util/words.js';
import { durationText } from './amounts.js';
import { note } from './output.js';
import { displayOf } from './progress.js';

/** Runs `work` with listeners that tell the user how its tuning goes. Returns the results folder. */
export async function tuneAloud(
  request: TuneRequest,
  work: (listeners: TuneControl) => Promise<{ folder: string; added: number }>,
): Promise<string> {
  const display = displayOf(progressText);
  const say = (message: string) => {
    display.stop();
    note(message);
  };
  const { folder, added } = await work({
    note: say,
    onPlanned: (plan) => say(startText(plan, request)),
    onProgress: display.show,
  }).finally(display.stop);
  note(
    added === 0
      ? 'Nothing to compute: every run was already stored.'
      : `Stored ${counted(added, 'run')} in ${databasePath(folder)}, in ${durationText(process.uptime())}.`,
  );
  return folder;
}

function startText({ procedure, training, budget }: TuningPlan, { workers, slurmCpus }: TuneRequest): string {
  const limits = [
    budget.runs && counted(budget.runs, 'run'),
    budget.seconds && durationText(budget.seconds),
    budget.runSeconds && `a total run time of ${budget.runSeconds}`,
  ].filter(Boolean);
  const where = slurmCpus === undefined ? counted(workers, 'worker') : 'Slurm';
  return `Tuning ${procedure.name} on ${counted(training.length, 'instance')}, within ${limits.join(' and ')}, on ${where}.`;
}

function progressText({ stage, runs, failures, share, secondsLeft }: TuningProgress): string {
  const failed = failures > 0 ? `, ${formatCount(failures)} failed` : '';
  const left = secondsLeft === undefined ? '' : `, about ${durationText(secondsLeft)} left`;
  return `${Math.floor(100 * share)}% of the ${stage}: ${counted(runs, 'run')}${failed}${left}`;
}
