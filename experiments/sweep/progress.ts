import { sum } from '../../src/util/lists.js';
import type { FamilyBacklog } from '../plan/backlog.js';
import type { Work } from '../runners/context.js';
import type { Progress } from './events.js';

/** The part of a sweep's progress that changes. */
export type Headway = Omit<Progress, 'planned' | 'distinct'>;

/** Estimates the time left from the pace of each family so far, and from the weight that it has left. */
export class ProgressMeter {
  private readonly started = performance.now();
  private readonly paces = new Map<FamilyBacklog, { weightLeft: number; weight: number; seconds: number }>();
  private runs = 0;
  private failures = 0;

  constructor(
    families: readonly FamilyBacklog[],
    private readonly totalRuns: number,
  ) {
    for (const family of families) {
      if (family.computations > 0) {
        this.paces.set(family, { weightLeft: family.weight, weight: 0, seconds: 0 });
      }
    }
  }

  record(family: FamilyBacklog, work: Work & { runs: number; failures: number }): void {
    this.runs += work.runs;
    this.failures += work.failures;
    const pace = this.paces.get(family);
    if (!pace) return;
    pace.weightLeft -= work.weight;
    if (work.seconds === undefined) return;
    pace.weight += work.weight;
    pace.seconds += work.seconds;
  }

  read(): Headway {
    const { runs, totalRuns, failures } = this;
    const paces = [...this.paces.values()].filter(({ weightLeft }) => weightLeft > 1e-9);
    if (paces.some(({ weight }) => weight === 0)) {
      return { runs, totalRuns, failures, share: runs / totalRuns };
    }
    const secondsLeft = sum(paces.map(({ weightLeft, weight, seconds }) => (weightLeft * seconds) / weight));
    const elapsed = (performance.now() - this.started) / 1000;
    return {
      runs,
      totalRuns,
      failures,
      share: secondsLeft > 0 ? elapsed / (elapsed + secondsLeft) : runs / totalRuns,
      secondsLeft,
    };
  }
}
