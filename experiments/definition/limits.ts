/** Far above real use, and low enough that a slip is refused before it fills memory or the disk. */
export const EXPERIMENT_LIMITS = {
  runs: 200_000_000,
  instances: 200_000,
  scenarios: 1_000,
  /** Runs on one instance: the settings of all procedures, times their repetitions. */
  settings: 2_000_000,
  workers: 1_024,
  shards: 10_000,
} as const;
