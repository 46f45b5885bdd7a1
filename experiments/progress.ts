import { sum } from '../src/lists.js';
import type { FamilyBacklog } from './backlog.js';

export interface Progress {
  readonly runs: number;
  readonly totalRuns: number;
  readonly failures: number;
  /** Of this sweep's work, weighed by cost. */
  readonly share: number;
  readonly secondsLeft?: number;
}

/** Estimates the time left from the pace of each family so far, and from the weight that it has left. */
export class ProgressMeter {
  private readonly started = performance.now();
  private readonly paces = new Map<FamilyBacklog, { weight: number; seconds: number }>();
  private runs = 0;
  private failures = 0;

  constructor(
    families: readonly FamilyBacklog[],
    private readonly totalRuns: number,
  ) {
    for (const family of families) if (family.units > 0) this.paces.set(family, { weight: 0, seconds: 0 });
  }

  /** `seconds` is what the work cost the sweep: its time over the number of workers. */
  record(
    family: FamilyBacklog,
    work: { weight: number; seconds: number; runs: number; failures: number },
  ): void {
    this.runs += work.runs;
    this.failures += work.failures;
    const pace = this.paces.get(family);
    if (!pace) return;
    pace.weight += work.weight;
    pace.seconds += work.seconds;
  }

  read(): Progress {
    const { runs, totalRuns, failures } = this;
    const paces = [...this.paces];
    if (paces.some(([, pace]) => pace.weight === 0))
      return { runs, totalRuns, failures, share: runs / totalRuns };
    const secondsLeft = sum(
      paces.map(([family, pace]) => (Math.max(0, family.weight - pace.weight) * pace.seconds) / pace.weight),
    );
    const elapsed = (performance.now() - this.started) / 1000;
    return { runs, totalRuns, failures, share: elapsed / (elapsed + secondsLeft), secondsLeft };
  }
}
