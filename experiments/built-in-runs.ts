import { item } from '../src/lists.js';
import type { FamilyBacklog } from './backlog.js';
import { runBounded } from './in-flight.js';
import type { Sweep } from './running-sweep.js';
import { startThreads, unitsPerTask } from './threads.js';
import { recipeOf, shopOf } from './units.js';

/** Computes the built-in procedures' missing runs on worker threads. */
export async function runBuiltIns(sweep: Sweep, backlog: FamilyBacklog): Promise<void> {
  const recipes = sweep.plan.configurations.map((configuration) =>
    configuration.procedure.algorithm ? undefined : recipeOf(configuration),
  );
  const meanWeight = backlog.weight / Math.max(1, backlog.units);
  const threads = startThreads(
    Math.max(1, Math.min(sweep.workers, backlog.units)),
    unitsPerTask(meanWeight) === 1,
  );
  let lastFinish = performance.now();

  function* tasks() {
    for (const list of backlog.instances) {
      const { instance, weight, toCompute, toLink } = list();
      if (toLink.length > 0) yield () => sweep.link(backlog, instance, toLink);
      if (toCompute.length === 0) continue;
      const shop = shopOf(instance);
      const size = Math.ceil(toCompute.length / Math.ceil(toCompute.length / unitsPerTask(weight)));
      for (let start = 0; start < toCompute.length; start += size) {
        const units = toCompute.slice(start, start + size);
        yield async () => {
          const task = {
            instance: shop,
            recipes: units.flatMap(({ slots }) => recipes[item(slots, 0).configuration] ?? []),
          };
          const outcomes = await threads.compute(task);
          const seconds = (performance.now() - lastFinish) / 1000;
          lastFinish = performance.now();
          const answers = units.map(({ key, slots }, index) => ({
            key,
            slots,
            outcome: item(outcomes, index),
          }));
          sweep.record(backlog, instance, answers, { weight: weight * units.length, seconds });
        };
      }
    }
  }

  try {
    await runBounded(tasks(), threads.capacity, sweep.signal);
  } finally {
    threads.close();
  }
}
