import type { Slot } from '../../db/records.js';
import type { NamedInstance } from '../../src/instance.js';
import { firstJobFinder } from '../../src/kernel/first-jobs.js';
import { BUILT_IN_VERSION, builtIn, type AnyRecipe } from '../../src/procedures.js';
import { paperSeconds } from '../../src/search/seconds.js';
import type { Recipe } from '../../src/solver.js';
import { hashOf } from '../../src/util/hashes.js';
import { cached, item } from '../../src/util/lists.js';
import type { Plan, PlannedInstance, PlannedProcedure, PlannedSetting } from './plan.js';
import { searchFamily } from './search-family.js';

/** Work that is done once, and the runs that share its result. */
export interface Computation {
  /** All that the outcome depends on, besides the times and due dates. */
  readonly key: string;
  readonly slots: readonly Slot[];
  /** Given where the setting alone does not tell it. */
  readonly recipe?: AnyRecipe;
}

/** Procedures whose runs are computed alike: all those of the paper, or any other by itself. */
export interface ProcedureFamily {
  /** Absent for the built-in procedures. */
  readonly procedure?: PlannedProcedure;
  computations(instance: PlannedInstance): Computation[];
  /** In proportion to the time that one computation takes. For built-in procedures, roughly seconds. */
  weight(instance: PlannedInstance): number;
}

export function familiesOf(plan: Plan): ProcedureFamily[] {
  const external = plan.procedures.filter(({ algorithm }) => algorithm);
  const searches = plan.procedures.filter(({ name, algorithm }) => !algorithm && builtIn(name).isOurs);
  return [
    ...(external.length + searches.length < plan.procedures.length ? [paperFamily(plan)] : []),
    ...searches.map((procedure) => searchFamily(plan, procedure, shopOf)),
    ...external.map((procedure) => externalFamily(plan, procedure)),
  ];
}

export function shopOf(instance: PlannedInstance): NamedInstance {
  if (!instance.load) throw new Error(`${instance.name} is not a flow shop`);
  return instance.load();
}

/** Returns what tells a worker how to do a built-in computation of the plan. */
export function recipeFinder(plan: Plan): (computation: Computation) => AnyRecipe {
  const recipes = plan.settings.map(paperRecipeOf);
  return ({ recipe, slots }) => recipe ?? item(recipes as Recipe[], item(slots, 0).settingIndex);
}

function paperRecipeOf({ procedure, setting }: PlannedSetting): Recipe | undefined {
  const described = procedure.algorithm ? undefined : builtIn(procedure.name);
  return described?.isOurs === false ? described.recipe(setting) : undefined;
}

/** The steps of a recipe after its first job, which is all that the A rule and λ decide. */
export function continuationKey({ order, tieBreak, keepsBetter }: Recipe): string {
  const steps =
    'priority' in order ? `${order.priority} ${order.jobTieBreak}` : `${order.nextRule} ${order.mu}`;
  return `${steps} ${tieBreak}${keepsBetter ? '' : ' after'} v${BUILT_IN_VERSION}`;
}

/** Settings that start with the same job and go on alike share a computation, across λ and across procedures. */
function paperFamily(plan: Plan): ProcedureFamily {
  const openings = new Map<
    string,
    { order: Recipe['order']; runs: { continuation: number; slot: Slot }[] }
  >();
  const continuations = new Map<string, number>();
  plan.settings.forEach((planned, index) => {
    const recipe = paperRecipeOf(planned);
    if (!recipe) return;
    const { order } = recipe;
    const opening = cached(openings, 'priority' in order ? '' : `${order.firstRule} ${order.lambda}`, () => ({
      order,
      runs: [],
    }));
    const continuation = cached(continuations, continuationKey(recipe), () => continuations.size);
    opening.runs.push({ continuation, slot: item(item(plan.slots, index), 0) });
  });
  const continuationKeys = [...continuations.keys()];

  return {
    computations(instance) {
      const firstJob = firstJobFinder(shopOf(instance));
      const computations: Computation[] = [];
      const slotsByFirstJob = new Map<string, Slot[][]>();
      for (const { order, runs } of openings.values()) {
        const start = 'priority' in order ? '' : `${firstJob(order.firstRule, order.lambda) + 1} `;
        const slotsByContinuation = cached(slotsByFirstJob, start, () => []);
        for (const { continuation, slot } of runs) {
          let slots = slotsByContinuation[continuation];
          if (!slots) {
            slots = slotsByContinuation[continuation] = [];
            computations.push({ key: start + item(continuationKeys, continuation), slots });
          }
          slots.push(slot);
        }
      }
      return computations;
    },
    weight: (instance) => paperSeconds(shopOf(instance)),
  };
}

/** `fileHash` is given where a command reads the user's own file. */
export function externalKey(
  { name, version }: Pick<PlannedProcedure, 'name' | 'version'>,
  parameters: string,
  repetition: number,
  instanceName: string,
  fileHash: string | undefined,
): string {
  return hashOf(name, version, parameters, repetition, instanceName, fileHash);
}

function externalFamily(plan: Plan, procedure: PlannedProcedure): ProcedureFamily {
  const slots = plan.slots.filter((_, index) => item(plan.settings, index).procedure === procedure).flat();
  return {
    procedure,
    // The name and the file's bytes count here, because the algorithm sees them.
    computations: ({ name, file }) =>
      slots.map((slot) => {
        const { parameters } = item(plan.settings, slot.settingIndex);
        const input = procedure.algorithm && 'command' in procedure.algorithm ? file?.hash : undefined;
        return {
          key: externalKey(procedure, parameters, slot.repetition, name, input),
          slots: [slot],
        };
      }),
    // The literature gives its searches a time in proportion to n · m.
    weight: ({ size }) => (size ? size.jobs * size.machines : 1),
  };
}
