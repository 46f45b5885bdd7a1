import type { Outcome } from '../../../db/records.js';
import type { NamedInstance } from '../../../src/instance.js';
import { fastSolver } from '../../../src/kernel/fast-solver.js';
import { sequenceText } from '../../../src/sequence.js';
import { runRecipe, type Recipe } from '../../../src/solver.js';
import { fromUnits } from '../../../src/util/decimal.js';

export interface Task {
  readonly instance: NamedInstance;
  readonly recipes: readonly Recipe[];
}

/** What a worker thread runs. A task crosses faster as JSON than as a structured clone. */
export default (task: string): Outcome[] => compute(JSON.parse(task) as Task);

export function compute({ instance, recipes }: Task): Outcome[] {
  const solver = fastSolver(instance);
  const inOwnUnits = (time: number) => fromUnits(time, instance.decimals);
  return recipes.map((recipe) => {
    const { sequence, tardiness, beforeInsertion, afterInsertion } = runRecipe(solver, recipe);
    return {
      cost: inOwnUnits(tardiness),
      beforeInsertion: inOwnUnits(beforeInsertion),
      afterInsertion: inOwnUnits(afterInsertion),
      sequence: sequenceText(sequence),
    };
  });
}
