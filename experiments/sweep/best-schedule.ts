import type { Instance } from '../../src/instance.js';
import { fastSolver } from '../../src/kernel/fast-solver.js';
import { firstJobFinder } from '../../src/kernel/first-jobs.js';
import { checkLimit } from '../../src/limits.js';
import { builtIn, type AnyRecipe } from '../../src/procedures.js';
import { checkWidth } from '../../src/search/beam/memory.js';
import { better, runAny } from '../../src/search/run.js';
import { secondsOn } from '../../src/search/seconds.js';
import type { Setting } from '../../src/setting.js';
import type { CostedSequence } from '../../src/solver.js';
import { breather } from '../../src/util/breather.js';
import { greatest, sum } from '../../src/util/lists.js';
import type { Procedure } from '../definition/experiment.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { continuationKey } from '../plan/computations.js';
import { countSettings, settingsOf } from '../plan/grid.js';
import type { Attempt, Found } from './timed/messages.js';
import { bestOnThreads } from './timed/threads.js';

export interface BestSchedule extends CostedSequence {
  readonly procedure: string;
  /** Absent where the clock chose it. */
  readonly setting?: Setting;
  /** Of how many settings it is the best, or 1 after a search. */
  readonly settings: number;
}

export interface ScheduleOptions {
  /** Of the procedures that draw random numbers. */
  readonly seed?: number;
  readonly workers?: number;
  readonly signal?: AbortSignal;
}

/** Nothing can stop a run on the calling thread, so only short ones stay there. Threads take a while to start. */
const ON_THIS_THREAD = { secondsEach: 0.05, secondsInAll: 0.5 };

/** Sweeps built-in procedures on one instance. Of equally good settings, the first in the grid's order wins. */
export async function bestSchedule(
  instance: Instance,
  procedures: readonly Procedure[],
  { seed = 1, workers = 1, signal }: ScheduleOptions = {},
): Promise<BestSchedule> {
  const { attempts, settings } = await attemptsOn(instance, procedures, seed, signal);
  const seconds = attempts.map(({ recipe }) => recipe).map(secondsOn(instance));
  const isShort =
    greatest(seconds) <= ON_THIS_THREAD.secondsEach && sum(seconds) <= ON_THIS_THREAD.secondsInAll;
  const best = isShort
    ? await bestHere(instance, attempts, signal)
    : await bestOnThreads(instance, attempts, { workers, signal });
  signal?.throwIfAborted();
  if (!best) throw new Error('there is no setting to try');
  return { ...best, settings };
}

export async function bestHere(
  instance: Instance,
  attempts: readonly Attempt[],
  signal?: AbortSignal,
): Promise<Found | undefined> {
  const solver = fastSolver(instance);
  const breathe = breather(signal);
  let best: Found | undefined;
  for (const { recipe, ...source } of attempts) {
    await breathe();
    const { sequence, tardiness } = runAny(solver, recipe);
    const found = { ...source, sequence, tardiness };
    best = better(best ?? found, found);
  }
  return best;
}

/** The settings that lead to different computations, in the grid's order, and the count of all. */
export async function attemptsOn(
  instance: Instance,
  procedures: readonly Procedure[],
  seed: number,
  signal?: AbortSignal,
): Promise<{ attempts: Attempt[]; settings: number }> {
  const settings = Number(
    procedures.reduce((count, { parameters, forbidden }) => count + countSettings(parameters, forbidden), 0n),
  );
  checkLimit('settings', settings, EXPERIMENT_LIMITS.settings);
  const firstJob = firstJobFinder(instance);
  const keyOf = (recipe: AnyRecipe) => {
    if ('beam' in recipe) return JSON.stringify(recipe);
    const { order } = recipe;
    return `${'priority' in order ? '' : firstJob(order.firstRule, order.lambda)} ${continuationKey(recipe)}`;
  };
  const attempts = new Map<string, Attempt>();
  const breathe = breather(signal);
  for (const { name, parameters, forbidden } of procedures) {
    for (const setting of settingsOf(parameters, forbidden)) {
      await breathe();
      const recipe = builtIn(name).recipe(setting, seed);
      if ('beam' in recipe) checkWidth(instance, recipe.beam.width);
      const key = keyOf(recipe);
      if (!attempts.has(key)) attempts.set(key, { procedure: name, setting, recipe, rank: attempts.size });
    }
  }
  return { attempts: [...attempts.values()], settings };
}
