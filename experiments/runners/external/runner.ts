import type { PlannedInstance, PlannedSetting } from '../../plan/plan.js';

export interface RunRequest {
  readonly instance: PlannedInstance;
  readonly planned: PlannedSetting;
  readonly seed: number;
}

export interface RunFailure {
  readonly failure: string;
  /**
   * `unstartable`: no run can work. `setting`: the algorithm works, but rejected this run or ran out of
   * time. `signal`: something ended it from outside. `error`: anything else.
   */
  readonly kind: 'unstartable' | 'setting' | 'signal' | 'error';
  /** The end of what it printed. */
  readonly output: string;
}

export type RunResult = { readonly seconds: number } & (
  { readonly cost: number; readonly sequence?: string } | RunFailure
);

/** Calls one of the user's algorithms. */
export interface Runner {
  run(request: RunRequest): Promise<RunResult>;
  /** The words of a command that repeats the run in the working folder. */
  commandFor(request: RunRequest): readonly string[];
}
