import type { Sequence } from '../../instance.js';
import { item } from '../../util/lists.js';

const PASSES = 2;

/** Moves each job in turn to its best place on a single machine, under rounded tardiness. Where many are late anyway, short jobs go first. */
export function improvedOrder(
  initial: Sequence,
  sizes: readonly number[],
  dueDates: readonly number[],
  start: number,
  blur: number,
): Sequence {
  const cost = (lateness: number) => lateness + Math.sqrt(lateness * lateness + blur * blur);
  const order = [...initial];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const job of [...order]) {
      order.splice(order.indexOf(job), 1);
      const [size, due] = [item(sizes, job), item(dueDates, job)];
      let [time, savedByOthers] = [start, 0];
      let [best, bestCost] = [0, cost(time + size - due)];
      for (let passed = 0; passed < order.length; passed++) {
        const other = order[passed] ?? 0;
        time += sizes[other] ?? 0;
        const lateness = time - (dueDates[other] ?? 0);
        savedByOthers += cost(lateness + size) - cost(lateness);
        const total = cost(time + size - due) - savedByOthers;
        if (total < bestCost) [best, bestCost] = [passed + 1, total];
      }
      order.splice(best, 0, job);
    }
  }
  return order;
}
