// Instances that no default was chosen on.

import { generateInstances } from '../../api/library/instances.js';
import { withDueDates } from '../../generators/suites.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { normalRandom, uniformRandom } from '../../src/statistics/random.js';
import { indices } from '../../src/util/lists.js';

export const SEED = 2;

/** The 96 instances of the preset `search`. */
export const paperInstances = () => generateInstances({ seed: SEED, replicates: 2 });

/** Each kind has an instance of each of the paper's twelve sizes. */
export function otherKinds(): Map<string, NamedInstance[]> {
  const [uniform, normal] = [uniformRandom(SEED), normalRandom(SEED)];
  const between = (least: number, most: number) => least + Math.floor(uniform() * (most - least + 1));
  const sizes = generateInstances({ seed: SEED, replicates: 1, tardinessFactor: 0.6, dueDateRange: 0.2 });
  const withTimes = (timesOfJob: (machines: number) => number[]) =>
    sizes.map((size, index) => {
      const processingTimes = indices(jobCount(size)).map(() => timesOfJob(machineCount(size)));
      const scenario = { tardinessFactor: index % 2 ? 0.2 : 0.4, dueDateRange: index % 4 === 0 ? 1.2 : 0.6 };
      return withDueDates({ name: size.name, decimals: 0, processingTimes }, scenario, SEED).load();
    });
  const alike = (machines: number) => {
    const usual = between(5, 94);
    return indices(machines).map(() => usual + between(-4, 5));
  };
  const bottleneck = (machines: number) =>
    indices(machines).map((machine) => between(1, machine === machines >> 1 ? 299 : 99));
  const heavyTails = (machines: number) =>
    indices(machines).map(() => (uniform() < 0.4 ? 0 : Math.ceil(20 * Math.exp(normal()))));
  return new Map([
    ['Tight due dates (T 0.6, R 0.2)', sizes],
    ["A job's times all alike", withTimes(alike)],
    ['One bottleneck machine', withTimes(bottleneck)],
    ['40% zero times, heavy tails', withTimes(heavyTails)],
  ]);
}
