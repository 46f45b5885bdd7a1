import { item } from '../../../src/util/lists.js';
import { recipeFinder, shopOf } from '../../plan/computations.js';
import type { Plan } from '../../plan/plan.js';
import { startThreads, type Threads } from '../../runners/built-in/threads.js';
import type { Computer } from './order.js';

export function builtInComputer(plan: Plan, workers: number): Computer {
  let threads: Threads | undefined;
  return {
    async compute(orders, deliver) {
      const pool = (threads ??= startThreads(workers, 1));
      await Promise.all(
        orders.map(async (order) => {
          const recipes = [recipeFinder({ ...plan, settings: [order.planned] })(order.computation)];
          deliver(order, item(await pool.compute({ instance: shopOf(order.instance), recipes }), 0));
        }),
      );
    },
    close: async () => threads?.close(),
  };
}
