import { cached, indices, item } from '../../../src/util/lists.js';

/** An instance, by its index, and a seed, by its repetition. All the settings of a round meet in it. */
export interface Heat {
  readonly instance: number;
  readonly repetition: number;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Suites list their instances by size and kind. In this order, each stretch of them is spread evenly over
 * the list, which a shuffle achieves only on average.
 */
export function spreadOrder(count: number, offset: number): number[] {
  const turnOf = (index: number) => (offset + index * GOLDEN_RATIO) % 1;
  const turns = indices(count).sort((a, b) => turnOf(a) - turnOf(b));
  return indices(count).sort((a, b) => item(turns, a) - item(turns, b));
}

/** Every instance in turn, and then again: with a new seed, unless seeds make no difference. */
export function* endlessHeats(order: readonly number[], isDeterministic: boolean): Generator<Heat, never> {
  const first = new Map<number, Heat>();
  for (let repetition = 1; ; repetition++) {
    for (const instance of order) {
      const heat = { instance, repetition };
      yield isDeterministic ? cached(first, instance, () => heat) : heat;
    }
  }
}
