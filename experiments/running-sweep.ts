import { setImmediate } from 'node:timers/promises';
import type { Answer } from '../db/records.js';
import type { FamilyBacklog } from './backlog.js';
import { runsIn } from './missing.js';
import type { Plan, PlannedInstance } from './plan.js';
import type { Progress, ProgressMeter, Work } from './progress.js';
import type { Recorder } from './recorder.js';

const TICK_MS = 250;
const HEARTBEAT_MS = 2_000;

/** Bounds the memory of waiting answers, and the time that one commit holds the main thread. */
const MOST_WAITING_RUNS = 200_000;

/** A sweep under way: what the code that computes runs needs, and the clock that commits them. */
export class Sweep {
  readonly signal: AbortSignal;
  private readonly halt = new AbortController();
  private readonly timer: NodeJS.Timeout;
  private lastCommit = 0;

  constructor(
    readonly plan: Plan,
    readonly folder: string,
    readonly workers: number,
    private readonly recorder: Recorder,
    private readonly meter: ProgressMeter,
    { signal, onProgress }: { signal: AbortSignal; onProgress: (progress: Progress) => void },
  ) {
    this.signal = AbortSignal.any([signal, this.halt.signal]);
    this.timer = setInterval(() => {
      if (recorder.unsaved > 0 || performance.now() - this.lastCommit > HEARTBEAT_MS) this.commit();
      onProgress(meter.read());
    }, TICK_MS);
  }

  record(family: FamilyBacklog, instance: PlannedInstance, answers: readonly Answer[], work: Work): void {
    const failed = answers.filter(({ outcome }) => typeof outcome !== 'number' && 'failure' in outcome);
    this.recorder.add(instance, answers);
    this.meter.record(family, { ...work, runs: runsIn(answers), failures: runsIn(failed) });
    if (this.recorder.unsaved > MOST_WAITING_RUNS) this.commit();
  }

  /** Records runs that stored results answer, and yields, since a long stretch of these would shut out signals. */
  async link(family: FamilyBacklog, instance: PlannedInstance, answers: readonly Answer[]): Promise<void> {
    this.record(family, instance, answers, { weight: 0 });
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
      this.recorder.commit(this.meter.read().secondsLeft);
      this.lastCommit = performance.now();
    } catch (error) {
      this.halt.abort(error);
    }
  }
}
