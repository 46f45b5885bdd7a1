import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { SharedResult } from '../../db/records.js';
import { leavingGaps } from '../../db/write/patience.js';
import type { FamilyBacklog } from '../plan/backlog.js';
import { runsIn } from '../plan/missing.js';
import type { Plan, PlannedInstance } from '../plan/plan.js';
import type { SweepContext, Work } from '../runners/context.js';
import type { Headway, ProgressMeter } from './progress.js';
import type { Recorder } from './recorder.js';

const TICK_MS = 250;
const HEARTBEAT_MS = 2_000;

/** Bounds the memory of waiting results, and the time that one commit holds the main thread. */
const MOST_WAITING_RUNS = 200_000;

/** A sweep under way: takes results from the runners, and commits them by the clock. */
export class RunningSweep implements SweepContext {
  readonly signal: AbortSignal;
  private readonly halt = new AbortController();
  private readonly timer: NodeJS.Timeout;
  private readonly save = leavingGaps(() => this.recorder.commit(this.meter.read().secondsLeft));
  private lastCommit = 0;

  constructor(
    readonly plan: Plan,
    readonly folder: string,
    readonly workers: number,
    private readonly recorder: Recorder,
    private readonly meter: ProgressMeter,
    { signal, onProgress }: { signal: AbortSignal; onProgress: (progress: Headway) => void },
  ) {
    this.signal = AbortSignal.any([signal, this.halt.signal]);
    // Every run that is held back listens, and Node would warn of more than ten.
    setMaxListeners(0, this.signal);
    this.timer = setInterval(() => {
      if (recorder.unsaved > 0 || performance.now() - this.lastCommit > HEARTBEAT_MS) this.commit();
      try {
        onProgress(meter.read());
      } catch (error) {
        // Thrown from a timer, a listener's error would end the caller's whole process.
        this.halt.abort(error);
      }
    }, TICK_MS);
  }

  record(
    family: FamilyBacklog,
    instance: PlannedInstance,
    results: readonly SharedResult[],
    work: Work,
  ): void {
    const failed = results.filter(({ outcome }) => typeof outcome !== 'number' && 'failure' in outcome);
    this.recorder.add(instance, results);
    this.meter.record(family, { ...work, runs: runsIn(results), failures: runsIn(failed) });
    if (this.recorder.unsaved > MOST_WAITING_RUNS) this.commit();
  }

  /** Records runs that stored results answer, and yields, since a long stretch of these would shut out signals. */
  async link(
    family: FamilyBacklog,
    instance: PlannedInstance,
    results: readonly SharedResult[],
  ): Promise<void> {
    this.record(family, instance, results, { weight: 0 });
    await setImmediate();
  }

  /** Ends the clock, and whatever is still computing. */
  stop(): void {
    clearInterval(this.timer);
    this.halt.abort();
  }

  private commit(): void {
    if (this.signal.aborted) return;
    try {
      this.save();
      this.lastCommit = performance.now();
    } catch (error) {
      this.halt.abort(error);
    }
  }
}
