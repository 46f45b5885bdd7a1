import type { Outcome } from '../db/records.js';
import { item } from '../src/lists.js';
import type { Recipe } from '../src/procedures.js';
import type { Backlog, FamilyBacklog } from './backlog.js';
import { runBounded } from './in-flight.js';
import type { Missing } from './missing.js';
import type { Plan } from './plan.js';
import type { Sweep } from './running-sweep.js';
import { startThreads, TASKS_PER_THREAD, type Threads, unitsPerTask } from './threads.js';
import { recipeOf, shopOf, type Unit } from './units.js';

/** Units for one thread. The first call of `outcomes` starts them. */
interface Batch {
  readonly units: readonly Unit[];
  readonly outcomes: () => Promise<Outcome[]>;
}

/** The work per thread, in seconds, that may be started before the sweep can store it. */
const HEAD_START = 0.6;

/** Computes the built-in procedures' missing runs on worker threads. */
export class BuiltInRuns {
  private threads: Threads | undefined;
  private readonly recipes: (Recipe | undefined)[];
  /** The batches of the backlog's first instances. */
  private readonly early: Batch[][] = [];
  private earlyWeight = 0;

  constructor(
    plan: Plan,
    private readonly workers: number,
  ) {
    this.recipes = plan.configurations.map((configuration) =>
      configuration.procedure.algorithm ? undefined : recipeOf(configuration),
    );
  }

  /** Sets the threads to work while the main thread is still surveying, when the other cores would be idle. */
  startEarly({ families }: Backlog): void {
    const surveyed = families.find(({ family }) => !family.procedure)?.instances ?? [];
    for (const list of surveyed.slice(this.early.length)) {
      if (this.earlyWeight > HEAD_START * this.workers) return;
      const missing = list();
      this.earlyWeight += missing.weight * missing.toCompute.length;
      if (this.earlyWeight > HEAD_START * this.workers) return;
      const batches =
        missing.toCompute.length === 0
          ? []
          : this.batchesOf(missing, (this.threads ??= startThreads(this.workers, TASKS_PER_THREAD)));
      // A failure comes out when the batch's turn comes.
      for (const batch of batches) batch.outcomes().catch(() => undefined);
      this.early.push(batches);
    }
  }

  async runAll(sweep: Sweep, backlog: FamilyBacklog): Promise<void> {
    const count = Math.max(1, Math.min(this.workers, backlog.units));
    // A long task that waited behind another would leave a thread idle at the end.
    const tasksPerThread =
      unitsPerTask(backlog.weight / Math.max(1, backlog.units)) === 1 ? 1 : TASKS_PER_THREAD;
    this.threads ??= startThreads(count, tasksPerThread);
    await runBounded(this.tasks(sweep, backlog, this.threads), count * tasksPerThread, sweep.signal);
    this.close();
  }

  close(): void {
    this.threads?.close();
    this.threads = undefined;
  }

  private *tasks(sweep: Sweep, backlog: FamilyBacklog, threads: Threads): Generator<() => Promise<void>> {
    let lastFinish = performance.now();
    for (const [index, list] of backlog.instances.entries()) {
      const missing = list();
      const { instance, weight, toLink } = missing;
      if (toLink.length > 0) yield () => sweep.link(backlog, instance, toLink);
      for (const batch of this.early[index] ?? this.batchesOf(missing, threads)) {
        yield async () => {
          const outcomes = await batch.outcomes();
          const seconds = this.early[index] ? undefined : (performance.now() - lastFinish) / 1000;
          lastFinish = performance.now();
          const answers = batch.units.map(({ key, slots }, place) => ({
            key,
            slots,
            outcome: item(outcomes, place),
          }));
          sweep.record(backlog, instance, answers, { weight: weight * answers.length, seconds });
        };
      }
    }
  }

  private batchesOf({ instance, weight, toCompute }: Missing, threads: Threads): Batch[] {
    if (toCompute.length === 0) return [];
    const shop = shopOf(instance);
    const size = Math.ceil(toCompute.length / Math.ceil(toCompute.length / unitsPerTask(weight)));
    return Array.from({ length: Math.ceil(toCompute.length / size) }, (_, index) => {
      const units = toCompute.slice(index * size, (index + 1) * size);
      const recipes = units.flatMap(({ slots }) => this.recipes[item(slots, 0).configuration] ?? []);
      let started: Promise<Outcome[]> | undefined;
      return { units, outcomes: () => (started ??= threads.compute({ instance: shop, recipes })) };
    });
  }
}
