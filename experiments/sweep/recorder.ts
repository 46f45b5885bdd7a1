import { isBusy } from '../../db/faults.js';
import type { Database } from '../../db/open.js';
import type { Ending, Machine, SharedResult } from '../../db/records.js';
import { beginSweep, type SweepLog } from '../../db/sweeps.js';
import { outcomeWriter } from '../../db/write/store.js';
import { cached } from '../../src/util/lists.js';
import { runsIn } from '../plan/missing.js';
import type { Plan, PlannedInstance } from '../plan/plan.js';

/** The database's one writer: gathers results, and commits them in batches. */
export class Recorder {
  private readonly waiting = new Map<PlannedInstance, (readonly SharedResult[])[]>();
  private waitingRuns = 0;
  private savedRuns = 0;
  private readonly write;
  private readonly log: SweepLog;

  constructor(
    private readonly database: Database,
    plan: Plan,
    machine: Machine,
  ) {
    this.write = outcomeWriter(database, plan.settings);
    this.log = beginSweep(database, machine);
  }

  get saved(): number {
    return this.savedRuns;
  }

  get unsaved(): number {
    return this.waitingRuns;
  }

  add(instance: PlannedInstance, results: readonly SharedResult[]): void {
    cached(this.waiting, instance, () => []).push(results);
    this.waitingRuns += runsIn(results);
  }

  /** False when a reader holds the file, as one can outside WAL mode; the results then wait for the next call. */
  commit(secondsLeft?: number, ending?: Ending): boolean {
    try {
      this.database
        .transaction(() => {
          for (const [instance, batches] of this.waiting) this.write(instance, batches.flat());
          this.log.beat(this.savedRuns + this.waitingRuns, secondsLeft);
          if (ending) this.log.end(ending);
        })
        .exclusive();
    } catch (error) {
      if (isBusy(error)) return false;
      throw error;
    }
    this.savedRuns += this.waitingRuns;
    this.waiting.clear();
    this.waitingRuns = 0;
    return true;
  }
}
