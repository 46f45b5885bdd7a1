import type { Setting } from '../../src/setting.js';

/** How far a tuning is. */
export interface TuningProgress {
  /** The runs of a test or an ablation come after the race, outside the budget. */
  readonly stage: 'race' | 'test' | 'ablation';
  /** This stage's finished runs, whether they were computed or found stored, and how many of them failed. */
  readonly runs: number;
  readonly failures: number;
  /** Of this stage, from 0 to 1. */
  readonly share: number;
  readonly secondsLeft?: number;
  /** The best setting so far. */
  readonly best?: Setting;
}
