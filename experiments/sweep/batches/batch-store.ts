import { isBusy } from '../../../db/faults.js';
import type { Database } from '../../../db/open.js';
import type { Ending, Machine, Outcome } from '../../../db/records.js';
import { beginSweep, type SweepLog } from '../../../db/sweeps.js';
import { planRepetition } from '../../../db/tuning.js';
import { addConfigurations } from '../../../db/write/register.js';
import { outcomeWriter } from '../../../db/write/store.js';
import { greatest, groupBy, item } from '../../../src/util/lists.js';
import type { Order } from './order.js';

/** The database's one writer while batches run. It adds each setting to the experiment as it comes. */
export class BatchStore {
  /** The runs that were computed, and not found. */
  added = 0;
  private waiting: { order: Order; outcome: Outcome | number }[] = [];
  /** Begun with the first computing, since a replay alone is no sweep. */
  private log: SweepLog | undefined;
  private isComputing = false;

  /** `alsoWrite` is part of every commit. */
  constructor(
    readonly database: Database,
    private readonly machine: Machine,
    private readonly alsoWrite: () => void,
  ) {}

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  beginComputing(): void {
    this.isComputing = true;
  }

  /** A number is the id of a result that is stored already. */
  add(order: Order, outcome: Outcome | number): void {
    this.waiting.push({ order, outcome });
    if (typeof outcome !== 'number') this.added++;
  }

  /** False when a reader holds the file, as one can outside WAL mode; the runs then wait for the next call. */
  commit(secondsLeft?: number, ending?: Ending): boolean {
    try {
      this.log = this.database
        .transaction(() => {
          this.writeWaiting();
          this.alsoWrite();
          const log = this.log ?? (this.isComputing ? beginSweep(this.database, this.machine) : undefined);
          log?.beat(this.added, secondsLeft);
          if (ending) log?.end(ending);
          return log;
        })
        .exclusive();
    } catch (error) {
      if (isBusy(error)) return false;
      throw error;
    }
    this.waiting = [];
    return true;
  }

  private writeWaiting(): void {
    for (const runs of groupBy(this.waiting, ({ order }) => order.planned.parameters).values()) {
      const { planned } = item(runs, 0).order;
      const repetitions = greatest(runs.map(({ order }) => order.repetition));
      planRepetition(this.database, item(addConfigurations(this.database, [planned]), 0), repetitions);
      const write = outcomeWriter(this.database, [planned]);
      for (const { order, outcome } of runs) write(order.instance, [{ ...order.computation, outcome }]);
    }
  }
}
