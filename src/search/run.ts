import {
  costed,
  runRecipe,
  type CostedSequence,
  type Recipe,
  type Solution,
  type Solver,
} from '../solver.js';
import { uniformRandom } from '../statistics/random.js';
import { fastBeam } from './beam/fast-beam.js';
import { forecastOf, type ForecastSetting } from './beam/forecast.js';
import { checkWidth } from './beam/memory.js';
import type { Beam } from './beam/plain-beam.js';
import { survey } from './beam/survey.js';
import { iteratedGreedy, type GreedySetting, type Watcher } from './iterated-greedy.js';

/** `beam` at one setting, or `ig` if an iterated greedy follows. */
export interface SearchRecipe {
  readonly beam: ForecastSetting & { readonly width: number };
  readonly greedy?: GreedySetting & { readonly seed: number };
}

/** N_A1 to N_A4 at the settings of the paper's Table 1. */
export const PAPER_STARTS: readonly Recipe[] = (
  [
    ['A1', 0.45, 0.35],
    ['A2', 0.1, 0.35],
    ['A3', 0.1, 0.3],
    ['A4', 0.15, 0.35],
  ] as const
).map(([firstRule, lambda, mu]) => ({
  order: { firstRule, lambda, nextRule: 'B2', mu },
  tieBreak: 'idle',
  keepsBetter: true,
}));

/** Of two equally good sequences, the first. */
export const better = <T extends CostedSequence>(a: T, b: T): T => (b.tardiness < a.tardiness ? b : a);

interface RunOptions extends Pick<Watcher, 'onBetter'> {
  readonly search?: Beam;
}

/** With the plain solver and the plain beam, this is the definition of `beam` and `ig`. */
function runSearch(
  solver: Solver,
  { beam, greedy }: SearchRecipe,
  { search = fastBeam, onBetter }: RunOptions,
): Solution {
  const { instance } = solver;
  checkWidth(instance, beam.width);
  const forecast = forecastOf(survey(instance), beam);
  const built = costed(
    instance,
    search(forecast, () => beam.width, beam.width),
  );
  if (!greedy) return { ...built, beforeInsertion: built.tardiness, afterInsertion: built.tardiness };

  onBetter?.(built);
  const start = PAPER_STARTS.map((recipe): CostedSequence => runRecipe(solver, recipe)).reduce(better, built);
  const { sequence, tardiness } = iteratedGreedy(solver, start, greedy, uniformRandom(greedy.seed), {
    onBetter,
  });
  return { sequence, tardiness, beforeInsertion: start.tardiness, afterInsertion: tardiness };
}

/** One run of any built-in procedure. */
export function runAny(solver: Solver, recipe: Recipe | SearchRecipe, options: RunOptions = {}): Solution {
  return 'beam' in recipe ? runSearch(solver, recipe, options) : runRecipe(solver, recipe);
}
