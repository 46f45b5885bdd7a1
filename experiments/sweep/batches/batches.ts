import type { Ending } from '../../../db/records.js';
import { resultFinder } from '../../../db/tuning.js';
import { leavingGaps, untilCommitted } from '../../../db/write/patience.js';
import { breather } from '../../../src/util/breather.js';
import { item } from '../../../src/util/lists.js';
import type { Plan } from '../../plan/plan.js';
import type { SweepOptions } from '../sweep.js';
import type { BatchStore } from './batch-store.js';
import { ExternalComputer } from './external-computer.js';
import { orderFor, type ChosenRun, type Computer, type Delivery, type Order } from './order.js';
import { untilAborted } from './until-aborted.js';

export interface Finish {
  /** Null for a run that failed. */
  readonly cost: number | null;
  readonly seconds: number;
}

export interface BatchOptions extends Pick<
  SweepOptions,
  'folder' | 'retryFailed' | 'trial' | 'signal' | 'note'
> {
  readonly startComputer: () => Computer;
  /** Where it is a cluster's, this machine tries only an algorithm that has not worked yet. */
  readonly isRemote: boolean;
  /** Called a few times a second. Returns the seconds that are left, if it can tell. */
  readonly onTick: () => number | undefined;
}

const TICK_MS = 250;
const HEARTBEAT_MS = 2_000;

/** A finished run is committed at once, unless commits would then take more than a part in so many of the time. */
const REST_AFTER_COMMIT = 20;

/** Runs batches of chosen runs, of which several may be under way. Stored runs cost nothing. */
export class Batches {
  /** Of the runs asked for so far, stored or computed. */
  readonly counts = { finished: 0, failed: 0 };
  readonly signal: AbortSignal;
  private readonly halt = new AbortController();
  private readonly find;
  private readonly timer: NodeJS.Timeout;
  private computer: Computer | undefined;
  private closing: Promise<void> | undefined;
  private trial: Promise<void> | undefined;
  private pause = new AbortController();
  private readonly save = leavingGaps(() => this.store.commit(this.secondsLeft));
  private readonly commits = { last: 0, next: 0 };
  private secondsLeft: number | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly store: BatchStore,
    private readonly options: BatchOptions,
  ) {
    this.signal = AbortSignal.any([options.signal, this.halt.signal]);
    this.find = resultFinder(store.database);
    this.timer = setInterval(() => this.guarded(() => this.tick()), TICK_MS);
  }

  /** A run has no finish if computing was suspended before it ended. */
  async run(runs: readonly ChosenRun[]): Promise<(Finish | undefined)[]> {
    const finishes = new Map<Order, Finish>();
    const finish = (order: Order, cost: number | null, seconds: number | null | undefined) => {
      finishes.set(order, { cost, seconds: seconds ?? 0 });
      this.counts.finished++;
      if (cost === null) this.counts.failed++;
    };
    const breathe = breather(this.signal);
    const orders: Order[] = [];
    for (const run of runs) {
      await breathe();
      const order = orderFor(this.plan, run);
      orders.push(order);
      const found = this.find(order.instance, order.computation.key);
      if (!found || (found.cost === null && this.options.retryFailed)) continue;
      this.store.add(order, found.id);
      finish(order, found.cost, found.seconds);
    }
    await this.compute(
      () => orders.filter((order) => !finishes.has(order)),
      (order, outcome) => {
        this.store.add(order, outcome);
        finish(order, 'cost' in outcome ? outcome.cost : null, outcome.seconds);
        if (performance.now() > this.commits.next) this.guarded(() => this.commit());
      },
    );
    return orders.map((order) => finishes.get(order));
  }

  /** Ends the runs under way, and starts no more until `resume`. */
  suspend(): void {
    this.closing = this.computer?.close();
    this.computer = undefined;
    this.pause.abort();
  }

  /** Waits until all finished runs are stored, so that later batches find them. */
  async resume(): Promise<void> {
    await this.closing;
    this.pause = new AbortController();
    await this.flush();
  }

  async close(ending: Ending): Promise<void> {
    clearInterval(this.timer);
    this.halt.abort();
    await this.trial?.catch(() => undefined);
    await Promise.all([this.closing, this.computer?.close()]);
    await this.flush(ending);
  }

  private async compute(missing: () => Order[], deliver: Delivery): Promise<void> {
    const pause = this.pause.signal;
    const stop = AbortSignal.any([this.signal, pause]);
    try {
      if (missing().length === 0) return;
      stop.throwIfAborted();
      this.store.beginComputing();
      await (this.trial ??= this.tryOut(missing(), deliver, stop));
      stop.throwIfAborted();
      await untilAborted((this.computer ??= this.options.startComputer()).compute(missing(), deliver), stop);
    } catch (error) {
      if (!pause.aborted) this.halt.abort(error);
      this.signal.throwIfAborted();
    }
  }

  /** On this machine, even where a cluster does the rest. */
  private async tryOut(orders: readonly Order[], deliver: Delivery, stop: AbortSignal): Promise<void> {
    const { algorithm } = item(this.plan.procedures, 0);
    const hasWorked = this.counts.finished > this.counts.failed;
    if (!algorithm || !this.options.trial || (hasWorked && this.options.isRemote)) return;
    const computer = new ExternalComputer(this.plan, algorithm, { folder: this.options.folder, workers: 1 });
    try {
      await untilAborted(computer.tryOut(orders, deliver, hasWorked), stop);
    } catch (error) {
      if (!stop.aborted) throw error;
    } finally {
      await computer.close();
    }
  }

  private tick(): void {
    this.secondsLeft = this.options.onTick();
    if (this.store.hasWaiting || performance.now() - this.commits.last > HEARTBEAT_MS) this.commit();
  }

  private commit(): void {
    const start = performance.now();
    this.save();
    this.commits.last = performance.now();
    this.commits.next = this.commits.last + REST_AFTER_COMMIT * (this.commits.last - start);
  }

  private flush(ending?: Ending): Promise<void> {
    return untilCommitted(this.options, () => this.store.commit(undefined, ending));
  }

  /** Thrown from a timer or a runner's callback, an error would end the caller's whole process. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.halt.abort(error);
    }
  }
}
