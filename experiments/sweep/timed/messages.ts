// What passes between the caller and the threads that work on one instance.

import type { AnyRecipe } from '../../../src/procedures.js';
import type { Setting } from '../../../src/setting.js';
import type { CostedSequence } from '../../../src/solver.js';

/** One run of a built-in procedure. Of equally good ones, the lower rank wins. */
export interface Attempt {
  readonly procedure: string;
  readonly setting: Setting;
  readonly recipe: AnyRecipe;
  readonly rank: number;
}

export interface Found extends CostedSequence {
  readonly procedure: string;
  /** Absent where the clock chose it. */
  readonly setting?: Setting;
  readonly rank: number;
}

export interface Assignment {
  /** Job by job, in memory that all threads share. */
  readonly times: Uint32Array;
  readonly dueDates: readonly number[];
  readonly attempts: readonly Attempt[];
  /** With this, the thread searches until the deadline, which is by `clock`. */
  readonly search?: {
    readonly start: Found;
    readonly deadline: number;
    readonly seed: number;
    readonly bytes: number;
  };
}

/** Seconds that all threads agree on, and that a change of the system's time leaves alone. */
export const clock = () => Number(process.hrtime.bigint()) / 1e9;

export function isBetter(found: Found, best: Found): boolean {
  return found.tardiness < best.tardiness || (found.tardiness === best.tardiness && found.rank < best.rank);
}
