import type { Outcome } from '../../../db/records.js';
import type { NamedInstance } from '../../../src/instance.js';
import { fastSolver } from '../../../src/kernel/fast-solver.js';
import type { AnyRecipe } from '../../../src/procedures.js';
import { runAny } from '../../../src/search/run.js';
import { sequenceText } from '../../../src/sequence.js';
import { fromUnits } from '../../../src/util/decimal.js';

export interface Task {
  readonly instance: NamedInstance;
  readonly recipes: readonly AnyRecipe[];
}

export function compute({ instance, recipes }: Task): Outcome[] {
  const solver = fastSolver(instance);
  const inOwnUnits = (time: number) => fromUnits(time, instance.decimals);
  return recipes.map((recipe) => {
    const start = performance.now();
    const { sequence, tardiness, beforeInsertion, afterInsertion } = runAny(solver, recipe);
    if ('beam' in recipe) {
      const seconds = (performance.now() - start) / 1000;
      return {
        cost: inOwnUnits(tardiness),
        sequence: sequenceText(sequence),
        seconds,
        seed: recipe.greedy?.seed,
      };
    }
    return {
      cost: inOwnUnits(tardiness),
      beforeInsertion: inOwnUnits(beforeInsertion),
      afterInsertion: inOwnUnits(afterInsertion),
      sequence: sequenceText(sequence),
    };
  });
}
