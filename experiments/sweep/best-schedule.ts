import type { Instance } from '../../src/instance.js';
import { fastSolver } from '../../src/kernel/fast-solver.js';
import { checkLimit } from '../../src/limits.js';
import { builtIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import { runRecipe, type Solution } from '../../src/solver.js';
import { breather } from '../../src/util/breather.js';
import type { Procedure } from '../definition/experiment.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { continuationKey } from '../plan/computations.js';
import { countSettings, settingsOf } from '../plan/grid.js';

export interface BestSchedule extends Solution {
  readonly procedure: string;
  readonly setting: Setting;
  /** How many settings were tried. */
  readonly settings: number;
}

/** Sweeps built-in procedures on one instance. Of equally good settings, the first in the grid's order wins. */
export async function bestSchedule(
  instance: Instance,
  procedures: readonly Procedure[],
  signal?: AbortSignal,
): Promise<BestSchedule> {
  const settings = Number(
    procedures.reduce((count, { parameters }) => count + countSettings(parameters), 0n),
  );
  checkLimit('settings', settings, EXPERIMENT_LIMITS.settings);
  const solver = fastSolver(instance);
  const tried = new Set<string>();
  const breathe = breather(signal);
  let best: BestSchedule | undefined;
  for (const { name, parameters } of procedures) {
    for (const setting of settingsOf(parameters)) {
      const recipe = builtIn(name).recipe(setting);
      const { order } = recipe;
      const key = `${'priority' in order ? '' : solver.firstJob(order.firstRule, order.lambda)} ${continuationKey(recipe)}`;
      if (tried.has(key)) continue;
      tried.add(key);
      await breathe();
      const solution = runRecipe(solver, recipe);
      if (solution.tardiness < (best?.tardiness ?? Infinity)) {
        best = { ...solution, procedure: name, setting, settings };
      }
    }
  }
  if (!best) throw new Error('there is no setting to try');
  return best;
}
