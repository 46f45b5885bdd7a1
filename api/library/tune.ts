import type { TuningProgress } from '../../experiments/tuning/events.js';
import type { TuningReport } from '../../reports/tuning/result.js';
import { resolveTuningSettings } from '../options/tuning.js';
import type { ExperimentFile } from './experiment-file.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface TuneOptions extends Listeners {
  /** The most runs to spend; by default as the experiment says. */
  readonly budget?: number;
  /** The most time by the clock: seconds, or a duration such as `'8h'`. */
  readonly budgetTime?: number | string;
  /** Of the tuner's choices, and of the instances where they are generated. */
  readonly seed?: number;
  /** Whether every instance counts alike or the costs are added up; by default as the experiment says. */
  readonly aim?: ExperimentFile['aim'];
  /** Measures each step from the first initial setting to the winner, outside the budget. */
  readonly ablation?: boolean;
  /** The results folder; by default `results/<name>`. */
  readonly out?: string;
  /** Runs at once; by default one for each core. */
  readonly workers?: number;
  /** Runs the failed runs again. */
  readonly retryFailed?: boolean;
  /** Called at the start and the end of each stage, and a few times a second. */
  readonly onProgress?: (progress: TuningProgress) => void;
}

const KEYS = [
  'budget',
  'budgetTime',
  'seed',
  'aim',
  'ablation',
  'out',
  'workers',
  'retryFailed',
  'onProgress',
] as const;

/**
 * Finds a good setting within a budget, and returns what `flowcal tune --json` prints. It writes only the database.
 *
 * @param experiment The path of an experiment file or an irace scenario, or an object with such a file's keys.
 */
export async function tune(
  experiment: string | ExperimentFile,
  options: TuneOptions = {},
): Promise<TuningReport> {
  const { fields, control } = readOptions(options, KEYS);
  const { budget, budgetTime, aim, seed } = fields;
  const overrides = { budget, budgetTime, aim, tuningSeed: seed };
  const request = { ...resolveTuningSettings(fields), source: experiment, overrides };
  const [{ tuneExperiment }, { readTuningReport }] = await Promise.all([
    import('../tune.js'),
    import('../tuning-report.js'),
  ]);
  const { folder } = await tuneExperiment(request, { ...control, onProgress: options.onProgress });
  return readTuningReport(folder);
}
