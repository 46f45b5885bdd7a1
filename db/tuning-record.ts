// What a tuning chose and concluded. The costs themselves are stored as any other runs are.
// Databases hold this as JSON, so fields may be added, but never renamed or removed.

import type { Setting } from '../src/setting.js';

export interface TuningBudget {
  readonly runs?: number;
  /** By the clock, over all sittings. */
  readonly seconds?: number;
  /** The times of all runs, added up. */
  readonly runSeconds?: number;
}

/** `relative`: every instance counts alike. `total`: the costs are added up, so costly instances count for more. */
export const AIMS = ['relative', 'total'] as const;
export type Aim = (typeof AIMS)[number];

/** `settled`: every other setting is ruled out, or has been run wherever it can be. */
export type TuningEnding = 'budget' | 'time' | 'settled';

/** The race after a round. */
export interface RaceState {
  readonly runs: number;
  readonly settings: number;
  readonly failedSettings: number;
  /** Null while every setting has failed. */
  readonly winner: { readonly setting: Setting; readonly runs: number; readonly meanCost: number } | null;
}

/** How a setting stands against the winner by the model's estimate: 0.01 is 1% more cost. */
export interface Estimate {
  readonly setting: Setting;
  readonly excess: number;
}

export interface Importance {
  readonly parameter: string;
  /** Its part in how the cost varies over the whole space. The shares add up to 1. */
  readonly share: number;
  /** Whether the runs show that it has any effect. */
  readonly matters: boolean;
}

/** One change on the way from the user's default to the winner. */
export interface AblationStep {
  readonly changed: readonly string[];
  readonly setting: Setting;
}

/** What the model says once the race is over. */
export interface Conclusions {
  /** The winner first. */
  readonly survivors: readonly Setting[];
  /** The settings that the runs cannot tell from the winner, the best first. */
  readonly rivals: readonly (Estimate & { readonly runs: number })[];
  /** Each setting that took the lead, with the runs spent by then. */
  readonly leaders: readonly (Estimate & { readonly runs: number })[];
  readonly importance: readonly Importance[];
  readonly path: readonly AblationStep[];
}

/** Runs outside the budget: every one of the settings on every one of the instances. */
export interface Check {
  readonly settings: readonly Setting[];
  /** Their fingerprints. */
  readonly instances: readonly string[];
  readonly repetitions: number;
  /** Those that no earlier part of the tuning had. */
  readonly runs: number;
}

export interface TuningRecord {
  readonly procedure: { readonly name: string; readonly version: string };
  readonly seed: number;
  readonly aim: Aim;
  readonly budget: TuningBudget;
  /** The number of training instances. */
  readonly instances: number;
  readonly initial: readonly Setting[];
  /** That the race has taken by the clock. */
  readonly seconds: number;
  readonly race?: RaceState;
  /** The winner as a command's switches. */
  readonly line?: string;
  readonly ending?: TuningEnding;
  readonly conclusions?: Conclusions;
  readonly test?: Check;
  readonly ablation?: Check;
  readonly isFinished: boolean;
}
