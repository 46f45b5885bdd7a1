import { resolveSeed } from '../../experiments/definition/seed.js';
import type { Instance } from '../../src/instance.js';
import { checkInstance } from '../../src/limits.js';
import { InputError } from '../../src/util/errors.js';
import { resolveSearchSettings, SEARCH_KEYS } from '../options/search.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface SearchResult {
  /** Jobs, counted from 0. */
  readonly sequence: number[];
  /** In the units of the instance's integers, as `totalTardiness` gives it. */
  readonly tardiness: number;
  /** What found it, such as `beam`, `ig` or `N_A1`. */
  readonly procedure: string;
}

export interface SearchOptions extends Listeners {
  /** In seconds, or as in `'500ms'`. */
  readonly timeLimit?: number | string;
  /** Without a time limit, the same iterations and seed give the same sequence on every machine. */
  readonly iterations?: number;
  readonly seed?: number;
  /** Threads; by default one for each core. */
  readonly workers?: number;
  /** Ends the search, which then resolves with its best so far. */
  readonly signal?: AbortSignal;
  /** Called with each schedule that is better than all before it. */
  readonly onProgress?: (best: SearchResult) => void;
}

/** Finds the best schedule that it can, as `flowcal solve` does with `--time-limit` or `--iterations`. */
export async function search(instance: Instance, options: SearchOptions = {}): Promise<SearchResult> {
  const start = performance.now();
  const { fields, control } = readOptions(options, [...SEARCH_KEYS, 'seed', 'onProgress']);
  const { effort, workers } = resolveSearchSettings(fields);
  if (!effort) throw new InputError("Give a timeLimit, such as '5s', or a number of iterations.");
  const seed = resolveSeed(fields.seed);
  checkInstance(instance);
  const [{ resolveExperiment }, { timedSchedule }] = await Promise.all([
    import('../../experiments/definition/resolve.js'),
    import('../../experiments/sweep/timed-schedule.js'),
  ]);
  const resultOf = ({ sequence, tardiness, procedure }: SearchResult) => ({
    sequence: [...sequence],
    tardiness,
    procedure,
  });
  const { procedures } = resolveExperiment('calibration', {}, control.note);
  const best = await timedSchedule(instance, procedures, {
    ...effort,
    spent: (performance.now() - start) / 1000,
    seed,
    workers,
    signal: control.signal,
    onBetter: (found) => options.onProgress?.(resultOf(found)),
  });
  return resultOf(best);
}
