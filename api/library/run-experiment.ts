import type { Progress, SweepSummary } from '../../experiments/sweep/events.js';
import { resolveSweepSettings } from '../options/sweep.js';
import type { ExperimentFile } from './experiment-file.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface RunOptions extends Listeners {
  /** The results folder; by default `results/<name>`. */
  readonly out?: string;
  /** Runs at once; by default one for each core. */
  readonly workers?: number;
  /** Runs the failed runs again. */
  readonly retryFailed?: boolean;
  /** A results folder to take each procedure's best setting from. */
  readonly from?: string;
  /** Called before the first run, a few times a second, and after the last. */
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * Computes and stores the runs that the results folder lacks, as `flowcal run --no-report` does.
 *
 * @param experiment A preset's name, the path of an experiment file, or an object with such a file's keys.
 */
export async function runExperiment(
  experiment: string | ExperimentFile = 'calibration',
  options: RunOptions = {},
): Promise<SweepSummary> {
  const { fields, control } = readOptions(options, ['out', 'workers', 'retryFailed', 'from', 'onProgress']);
  const request = { ...resolveSweepSettings(fields), source: experiment, from: fields.from?.text() };
  const { runHere } = await import('../run/run.js');
  return (await runHere(request, { ...control, onProgress: options.onProgress })).summary;
}
