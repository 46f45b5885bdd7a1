import type { InstanceSource } from '../src/instance-source.js';
import { jobCount, machineCount, type NamedInstance, type Scenario } from '../src/instance.js';
import { indices } from '../src/util/lists.js';
import { drawDueDates, scenarioName } from './due-dates.js';
import { seedsFor } from './seeds.js';
import { TAILLARD_SIZES } from './taillard-seeds.js';
import { taillardTimes } from './taillard.js';

export interface Sizes {
  readonly jobs: readonly number[];
  readonly machines: readonly number[];
}

export type InstanceWithoutDueDates = Omit<NamedInstance, 'dueDates'>;

export function scenariosOf(
  tardinessFactors: readonly number[],
  dueDateRanges: readonly number[],
): Scenario[] {
  return tardinessFactors.flatMap((tardinessFactor) =>
    dueDateRanges.map((dueDateRange) => ({ tardinessFactor, dueDateRange })),
  );
}

function randomInstance(
  jobs: number,
  machines: number,
  scenario: Scenario,
  replicate: number,
  seed: number,
): Required<Pick<InstanceSource, 'load'>> & InstanceSource {
  const name = `n${jobs}_m${machines}_${scenarioName(scenario)}_r${replicate}`;
  const load = () => {
    const seeds = seedsFor(seed, name);
    const processingTimes = taillardTimes(jobs, machines, seeds.times);
    return {
      name,
      decimals: 0,
      processingTimes,
      dueDates: drawDueDates(processingTimes, scenario, seeds.dueDates),
    };
  };
  return { name, size: { jobs, machines }, scenario, load };
}

/** The calibration suite's design: every size and scenario, several times over. */
export function randomSuite(
  sizes: Sizes,
  scenarios: readonly Scenario[],
  replicates: number,
  seed: number,
): InstanceSource[] {
  return sizes.jobs.flatMap((jobs) =>
    sizes.machines.flatMap((machines) =>
      scenarios.flatMap((scenario) =>
        indices(replicates).map((index) => randomInstance(jobs, machines, scenario, index + 1, seed)),
      ),
    ),
  );
}

/** The comparison suite: Taillard's matrices of the given sizes, each under every scenario. */
export function taillardSuite(
  sizes: Partial<Sizes>,
  scenarios: readonly Scenario[],
  seed: number,
): InstanceSource[] {
  return TAILLARD_SIZES.flatMap(({ jobs, machines, seeds }, sizeIndex) => {
    if (sizes.jobs?.includes(jobs) === false || sizes.machines?.includes(machines) === false) return [];
    return seeds.flatMap((timeSeed, index) => {
      const name = `ta${String(10 * sizeIndex + index + 1).padStart(3, '0')}`;
      const shop = { name, decimals: 0, processingTimes: taillardTimes(jobs, machines, timeSeed) };
      return scenarios.map((scenario) => withDueDates(shop, scenario, seed));
    });
  });
}

export function withDueDates(
  shop: InstanceWithoutDueDates,
  scenario: Scenario,
  seed: number,
): Required<Pick<InstanceSource, 'load'>> & InstanceSource {
  const name = `${shop.name}_${scenarioName(scenario)}`;
  return {
    name,
    size: { jobs: jobCount(shop), machines: machineCount(shop) },
    scenario,
    load: () => ({
      ...shop,
      name,
      dueDates: drawDueDates(shop.processingTimes, scenario, seedsFor(seed, name).dueDates),
    }),
  };
}
