import type { TuningBudget } from '../../db/tuning-record.js';
import type { TuningProgress } from './events.js';

/** Counts that only grow, over all stages. */
export interface Tally {
  readonly finished: number;
  readonly failed: number;
  readonly computed: number;
}

/** How far one stage is through its budget, by whichever limit is nearest. */
export class StageMeter {
  /** The times of the runs so far, added up. */
  runSeconds = 0;
  private readonly started = performance.now();
  private readonly before: Tally;

  constructor(
    private readonly stage: TuningProgress['stage'],
    private readonly budget: TuningBudget,
    private readonly tally: () => Tally,
    private readonly earlierSeconds = 0,
  ) {
    this.before = tally();
  }

  /** By the clock, with earlier sittings. */
  get seconds(): number {
    return this.earlierSeconds + (performance.now() - this.started) / 1000;
  }

  read(): TuningProgress {
    const { runs: mostRuns = Infinity, seconds = Infinity, runSeconds = Infinity } = this.budget;
    const since = (key: keyof Tally) => this.tally()[key] - this.before[key];
    const runs = since('finished');
    const shareOfRuns = Math.max(runs / mostRuns, this.runSeconds / runSeconds) || 0;
    // Stored runs take no time, so the pace is that of the computed ones.
    const secondsPerRun = (this.seconds - this.earlierSeconds) / since('computed');
    const byRuns = (runs / shareOfRuns - runs) * secondsPerRun;
    const left = Math.min(Number.isNaN(byRuns) ? Infinity : byRuns, seconds - this.seconds);
    return {
      stage: this.stage,
      runs,
      failures: since('failed'),
      share: Math.min(1, Math.max(shareOfRuns, this.seconds / seconds)),
      secondsLeft: Number.isFinite(left) ? Math.max(0, left) : undefined,
    };
  }
}
