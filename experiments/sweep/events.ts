/** How far a sweep is. The first event comes before any run, and the last once all are stored. */
export interface Progress {
  /** All runs of the experiment, stored or not. */
  readonly planned: number;
  /** The runs that this sweep has to add. */
  readonly totalRuns: number;
  /** The computations that those come down to, since many runs share a result. */
  readonly distinct: number;
  /** Of `totalRuns`, those that are finished, and how many of them failed. */
  readonly runs: number;
  readonly failures: number;
  /** Of this sweep's work, from 0 to 1, weighed by cost. */
  readonly share: number;
  readonly secondsLeft?: number;
}

export interface SweepSummary {
  readonly planned: number;
  /** Runs that this sweep stored. */
  readonly added: number;
  /** Failed runs of the experiment, from this sweep or an earlier one. */
  readonly failed: number;
}
