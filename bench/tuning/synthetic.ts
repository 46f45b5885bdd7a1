// Tuning tasks that cost nothing to run, and whose truth is known. Each seed gives another optimum.

import type { Parameter } from '../../experiments/definition/space/parameter.js';
import { Space } from '../../experiments/definition/space/space.js';
import type { Cost } from '../../experiments/tuning/model/responses.js';
import type { Heat } from '../../experiments/tuning/race/heats.js';
import { Race, type Task } from '../../experiments/tuning/race/race.js';
import { runRace } from '../../experiments/tuning/race/run-race.js';
import type { Setting } from '../../src/setting.js';
import { normalRandom, uniformRandom } from '../../src/statistics/random.js';
import { hashOf, integerFrom } from '../../src/util/hashes.js';
import { indices, item, sum } from '../../src/util/lists.js';

export interface SyntheticTask extends Task {
  /** How much more the setting costs than the best, in percent. */
  regret(setting: Setting): number;
  cost(setting: Setting, heat: Heat): Cost;
}

const real = (name: string, when?: string): Parameter => ({ name, from: 0, to: 1, digits: 4, when });

export const noiseFor = (...parts: unknown[]) => normalRandom(integerFrom(hashOf(...parts)));

/** Steep on one side of its floor, and levelling off on the other. */
function valley(position: unknown, floor: number): number {
  const gap = Number(position) - floor;
  return gap > 0 ? 4 * gap ** 2 : 1 - Math.exp(-12 * gap ** 2);
}

function taskOf(
  seed: number,
  parameters: Parameter[],
  regret: (setting: Setting) => number,
  cost: (percent: number, instance: number, setting: Setting) => Cost,
  { noise = 4, instances = 100 } = {},
): SyntheticTask {
  return {
    space: new Space({ parameters }),
    initial: [],
    instances,
    isDeterministic: noise === 0,
    seed,
    regret,
    cost: (setting, heat) =>
      cost(regret(setting) + noise * noiseFor(seed, setting, heat)(), heat.instance, setting),
  };
}

const floorsFor = (seed: number, count: number) =>
  indices(count)
    .map(uniformRandom(seed + 1))
    .map((draw) => 0.1 + 0.8 * draw);
const hundredfold = (percent: number, instance: number) =>
  100 * 10 ** (instance % 3) * Math.exp(percent / 100);

const CONDITIONAL: Parameter[] = [
  { name: 'method', values: ['plain', 'tuned', 'other'] },
  { name: 'start', values: ['a', 'b', 'c', 'd'] },
  ...['x', 'y', 'idle'].map((name) => real(name)),
  real('u', 'method == "tuned"'),
  real('v', 'method == "tuned"'),
  real('w', 'method == "other"'),
];

/** The best method is the worst until its own parameters are right, and x and y lie along a ridge. */
function conditionalRegret(seed: number): (setting: Setting) => number {
  const [x = 0, y = 0, u = 0, v = 0, w = 0] = floorsFor(seed, 5);
  return (s) => {
    const method = {
      plain: 4,
      tuned: 8 * valley(s.u, u) + 5 * valley(s.v, v),
      other: 2.5 + 6 * valley(s.w, w),
    };
    const ridge = 15 * valley(s.y, y + 0.6 * (Number(s.x) - x));
    return method[s.method as 'plain'] + 1.5 * 'abcd'.indexOf(String(s.start)) + 8 * valley(s.x, x) + ridge;
  };
}

export const SYNTHETIC_TASKS = {
  conditional: (seed) => taskOf(seed, CONDITIONAL, conditionalRegret(seed), hundredfold),

  /** Small whole costs: many ties, and instances on which good settings all reach 0. */
  ties: (seed) =>
    taskOf(seed, CONDITIONAL, conditionalRegret(seed), (percent, instance) =>
      Math.max(0, Math.round(percent / 4 + (instance % 7) - 3)),
    ),

  /** A third of the space crashes, on the larger instances only. */
  crashes(seed) {
    const regret = conditionalRegret(seed);
    const crashes = ({ idle }: Setting) => Number(idle) > 0.66;
    return taskOf(
      seed,
      CONDITIONAL,
      (setting) => regret(setting) + (crashes(setting) ? 100 : 0),
      (percent, instance, setting) =>
        crashes(setting)
          ? instance % 3 === 2
            ? null
            : hundredfold(percent - 102, instance)
          : hundredfold(percent, instance),
    );
  },

  /** Twenty-four parameters, each of which matters less than the one before. */
  many(seed) {
    const floors = floorsFor(seed, 24);
    const names = floors.map((_, index) => `p${index}`);
    const regret = (s: Setting) =>
      sum(names.map((name, index) => 20 * 0.7 ** index * valley(s[name], item(floors, index))));
    return taskOf(
      seed,
      names.map((name) => real(name)),
      regret,
      hundredfold,
    );
  },

  /** No noise, five instances, negative costs, and ripples with many local optima. */
  rippled(seed) {
    const floors = floorsFor(seed, 4);
    const ripple = (gap: number) => 30 * gap ** 2 + 1 - Math.cos(25 * gap);
    const regret = (s: Setting) => sum(floors.map((floor, index) => ripple(Number(s[`p${index}`]) - floor)));
    const parameters = floors.map((_, index) => real(`p${index}`));
    return taskOf(seed, parameters, regret, (percent, instance) => (percent - 100) * (1 + instance), {
      noise: 0,
      instances: 5,
    });
  },
} satisfies Record<string, (seed: number) => SyntheticTask>;

export async function raceOn(task: Task & Pick<SyntheticTask, 'cost'>, runs: number) {
  const race = new Race(task);
  const outcome = await runRace(race, { runs }, (starts) =>
    Promise.resolve(
      starts.map(({ candidate, heat }) => ({ cost: task.cost(candidate.setting, heat), seconds: 1 })),
    ),
  );
  return { race, ...outcome };
}
