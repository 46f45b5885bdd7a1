import type { Outcome } from '../../../db/records.js';
import { item, sum } from '../../../src/util/lists.js';
import type { Backlog, FamilyBacklog } from '../../plan/backlog.js';
import { recipeFinder, shopOf, type Computation } from '../../plan/computations.js';
import type { Missing } from '../../plan/missing.js';
import type { Plan } from '../../plan/plan.js';
import { runBounded } from '../bounded.js';
import type { SweepContext } from '../context.js';
import { computationsPerTask, startThreads, TASKS_PER_THREAD, type Threads } from './threads.js';

/** Computations for one thread. The first call of `outcomes` starts them. */
interface Batch {
  readonly computations: readonly Computation[];
  readonly outcomes: () => Promise<Outcome[]>;
}

/** The work per thread, in seconds, that may be started before the sweep can store it. */
const HEAD_START = 0.6;

/** So many runs will keep a thread busy, however many of them share a result. */
const RUNS_FOR_A_THREAD = 10_000;

/** Computes the built-in procedures' missing runs on worker threads. */
export class BuiltInRuns {
  private threads: Threads | undefined;
  private closing: Promise<void> | undefined;
  private readonly recipeOf;
  /** The batches of the first instances of the first family. */
  private readonly early: Batch[][] = [];
  private earlyFamily: FamilyBacklog | undefined;
  private earlyWeight = 0;

  constructor(
    private readonly plan: Plan,
    private readonly workers: number,
  ) {
    this.recipeOf = recipeFinder(plan);
  }

  /** A thread takes a tenth of a second to start, which the opening of a new database can hide. */
  warmUp(): void {
    const { instances, settings } = this.plan;
    const runs = instances.length * settings.filter(({ procedure }) => !procedure.algorithm).length;
    if (runs >= RUNS_FOR_A_THREAD * this.workers) {
      this.threads ??= startThreads(this.workers, TASKS_PER_THREAD);
    }
  }

  /** Sets the threads to work while the main thread is still surveying, when the other cores would be idle. */
  startEarly({ families }: Backlog): void {
    this.earlyFamily = families.find(({ family }) => !family.procedure);
    const surveyed = this.earlyFamily?.instances ?? [];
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

  async runAll(sweep: SweepContext, backlogs: readonly FamilyBacklog[]): Promise<void> {
    const count = Math.max(1, Math.min(this.workers, sum(backlogs.map(({ computations }) => computations))));
    for (const backlog of backlogs) {
      // A long task that waited behind another would leave a thread idle at the end.
      const tasksPerThread =
        computationsPerTask(backlog.weight / Math.max(1, backlog.computations)) === 1 ? 1 : TASKS_PER_THREAD;
      this.threads ??= startThreads(count, tasksPerThread);
      await runBounded(this.tasks(sweep, backlog, this.threads), count * tasksPerThread, sweep.signal);
    }
    void this.close();
  }

  /** Resolves once the threads are gone. */
  close(): Promise<void> {
    this.closing ??= this.threads?.close();
    return this.closing ?? Promise.resolve();
  }

  private *tasks(
    sweep: SweepContext,
    backlog: FamilyBacklog,
    threads: Threads,
  ): Generator<() => Promise<void>> {
    const early = backlog === this.earlyFamily ? this.early : [];
    let lastFinish = performance.now();
    for (const [index, list] of backlog.instances.entries()) {
      const missing = list();
      const { instance, weight, toLink } = missing;
      if (toLink.length > 0) yield () => sweep.link(backlog, instance, toLink);
      for (const batch of early[index] ?? this.batchesOf(missing, threads)) {
        yield async () => {
          const outcomes = await batch.outcomes();
          const seconds = early[index] ? undefined : (performance.now() - lastFinish) / 1000;
          lastFinish = performance.now();
          const results = batch.computations.map(({ key, slots }, place) => ({
            key,
            slots,
            outcome: item(outcomes, place),
          }));
          sweep.record(backlog, instance, results, { weight: weight * results.length, seconds });
        };
      }
    }
  }

  private batchesOf({ instance, weight, toCompute }: Missing, threads: Threads): Batch[] {
    if (toCompute.length === 0) return [];
    const shop = shopOf(instance);
    const size = Math.ceil(toCompute.length / Math.ceil(toCompute.length / computationsPerTask(weight)));
    return Array.from({ length: Math.ceil(toCompute.length / size) }, (_, index) => {
      const computations = toCompute.slice(index * size, (index + 1) * size);
      const recipes = computations.map(this.recipeOf);
      let started: Promise<Outcome[]> | undefined;
      return { computations, outcomes: () => (started ??= threads.compute({ instance: shop, recipes })) };
    });
  }
}
