// No one setting suits every instance, so a timed search draws its settings around the defaults.

import type { ForecastSetting } from '../beam/forecast.js';
import { GREEDY_DEFAULTS } from '../defaults.js';
import type { GreedySetting } from '../iterated-greedy.js';

/** At a `degree` of 1, pace changes by a factor of up to about 2, and blur by up to about 3. */
export function variedBeam(setting: ForecastSetting, degree: number, random: () => number): ForecastSetting {
  // Instances that differ from the usual mostly want less of both.
  const factor = (most: number) => most ** (degree * (2 * random() - 1.25));
  return { ...setting, pace: setting.pace * factor(2), blur: setting.blur * factor(3) };
}

/** Where only the last few jobs are late, a higher temperature and ties by makespan do much better. */
export function variedGreedy(random: () => number): GreedySetting {
  const { iterations, destroy, temperature } = GREEDY_DEFAULTS;
  return {
    iterations,
    destroy: Math.ceil(destroy * (0.4 + 0.6 * random())),
    temperature: temperature * (0.5 + 2.5 * random()),
    tieBreak: random() < 0.5 ? 'idle' : 'makespan',
  };
}
