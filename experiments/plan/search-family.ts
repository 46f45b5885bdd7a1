import type { StoredConfiguration } from '../../db/planned.js';
import type { NamedInstance } from '../../src/instance.js';
import { builtIn, builtInVersion } from '../../src/procedures.js';
import { checkWidth } from '../../src/search/beam/memory.js';
import { secondsOn } from '../../src/search/seconds.js';
import { atPlace } from '../../src/util/errors.js';
import { runSeed } from '../../src/util/hashes.js';
import { item, sum } from '../../src/util/lists.js';
import type { ProcedureFamily } from './computations.js';
import type { Plan, PlannedInstance, PlannedProcedure } from './plan.js';

function searchKey(name: string, parameters: string, seed: number): string {
  const { isRandom, version } = builtIn(name);
  return `${name} ${parameters}${isRandom ? ` seed ${seed}` : ''} v${version}`;
}

/** The key that a stored run of `beam` or `ig` should have, unless it is of another version than today's. */
export function storedSearchKeys(
  { procedure, version, parameters }: StoredConfiguration,
  instanceName: string,
  repetition: number,
): string[] | undefined {
  const experimentSeed = Number(version.split(' ').at(-1));
  if (version !== builtInVersion(procedure, experimentSeed)) return undefined;
  return [searchKey(procedure, parameters, runSeed(experimentSeed, instanceName, repetition))];
}

/** `beam` or `ig`, each of whose runs is a computation of its own. */
export function searchFamily(
  plan: Plan,
  procedure: PlannedProcedure,
  shopOf: (instance: PlannedInstance) => NamedInstance,
): ProcedureFamily {
  const described = builtIn(procedure.name);
  const slots = plan.slots.filter((_, index) => item(plan.settings, index).procedure === procedure).flat();
  const recipes = plan.settings
    .filter((planned) => planned.procedure === procedure)
    .map(({ setting }) => described.recipe(setting, 0));
  const widest = recipes.reduce(
    (most, recipe) => Math.max(most, 'beam' in recipe ? recipe.beam.width : 0),
    0,
  );
  return {
    computations: ({ name }) =>
      slots.map((slot) => {
        const { setting, parameters } = item(plan.settings, slot.settingIndex);
        const seed = runSeed(plan.experiment.seed, name, slot.repetition);
        return {
          key: searchKey(procedure.name, parameters, seed),
          slots: [slot],
          recipe: described.recipe(setting, seed),
        };
      }),
    weight(instance) {
      const shop = shopOf(instance);
      atPlace(
        () => instance.name,
        () => checkWidth(shop, widest),
      );
      return sum(recipes.map(secondsOn(shop))) / Math.max(1, recipes.length);
    },
  };
}
