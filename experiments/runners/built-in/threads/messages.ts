// Tasks cross to a thread as JSON, which is faster than a structured clone. Every instance takes much
// the same recipes, so each is sent once and then named by its number.

import type { NamedInstance } from '../../../../src/instance.js';
import type { AnyRecipe } from '../../../../src/procedures.js';
import { cached, item } from '../../../../src/util/lists.js';
import type { Task } from '../worker.js';

interface Message {
  readonly instance: NamedInstance;
  /** How many of the recipes sent earlier still count. */
  readonly kept: number;
  readonly added: readonly AnyRecipe[];
  readonly recipes: readonly number[];
}

/** Bounds the memory where recipes do not repeat. */
const MOST_REMEMBERED = 20_000;

/** For one thread, whose reader must get every message, in order. */
export function taskWriter(): (task: Task) => string {
  const numbers = new Map<AnyRecipe, number>();
  return ({ instance, recipes }) => {
    if (numbers.size > MOST_REMEMBERED) numbers.clear();
    const kept = numbers.size;
    const added: AnyRecipe[] = [];
    const numbered = recipes.map((recipe) => cached(numbers, recipe, () => kept + added.push(recipe) - 1));
    return JSON.stringify({ instance, kept, added, recipes: numbered } satisfies Message);
  };
}

export function taskReader(): (message: string) => Task {
  const known: AnyRecipe[] = [];
  return (message) => {
    const { instance, kept, added, recipes } = JSON.parse(message) as Message;
    known.length = kept;
    for (const recipe of added) known.push(recipe);
    return { instance, recipes: recipes.map((number) => item(known, number)) };
  };
}
