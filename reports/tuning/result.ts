// The one result that a tuning's terminal text, JSON, tables, figures and page all show. Scripts read these
// fields, so they may be added to, but never renamed or removed.

import type { Failure, RunCounts } from '../../db/records.js';
import type { Aim, Importance, TuningBudget, TuningEnding } from '../../db/tuning-record.js';
import type { Setting } from '../../src/setting.js';
import type { Interval } from '../../src/statistics/interval.js';

export interface TuningReport {
  readonly name: string;
  /** Of the race, the test and the ablation together. */
  readonly runs: RunCounts;
  /** The training instances. */
  readonly instances: number;
  /** One, as a tuning is of one procedure. */
  readonly optima: readonly [TunedOptimum];
  readonly tuning: Tuning;
  /** The first of the failed runs. */
  readonly failures: readonly Failure[];
  readonly notes: readonly string[];
}

export interface TunedOptimum {
  readonly procedure: string;
  /** Without the inactive parameters. Null while no setting has run without a failure. */
  readonly parameters: Setting | null;
  /** The same as switches, to paste into a command. */
  readonly line: string | null;
  /** The winner, then the settings that the runs cannot tell from it. Null until the race is over. */
  readonly bestSet: readonly Setting[] | null;
  /** Over the winner's own runs in the race, so it flatters. */
  readonly training: { readonly runs: number; readonly meanCost: number } | null;
}

export interface Tuning {
  readonly seed: number;
  readonly aim: Aim;
  readonly budget: TuningBudget;
  readonly isFinished: boolean;
  /** Why the race ended, once it has. */
  readonly ending: TuningEnding | null;
  /** Only those of the race count against the budget. */
  readonly spent: { readonly race: number; readonly test: number; readonly ablation: number };
  readonly settingsTried: number;
  readonly settingsFailed: number;
  /** `bestSet` without the winner, the best first. `runs` are the setting's own. */
  readonly rivals: readonly EstimatedSetting[];
  /** Each setting that took the lead. `runs` were spent by then. */
  readonly progress: readonly EstimatedSetting[];
  readonly importance: readonly Importance[];
  readonly test: Trial<TestedSetting> | null;
  readonly ablation: (Trial<AblatedSetting> & { readonly isOnTestSet: boolean }) | null;
}

export interface EstimatedSetting {
  readonly parameters: Setting;
  readonly runs: number;
  /** The model's estimate of its cost against the winner's: 0.01 is 1% more. */
  readonly excess: number;
}

/** Settings that were all run on the same instances, with the same seeds. */
export interface Trial<Row> {
  readonly instances: number;
  /** Further instances, on which every setting failed. */
  readonly setAside: number;
  readonly settings: readonly Row[];
}

export interface MeasuredSetting {
  readonly parameters: Setting;
  /** Null for a setting that failed on any of the instances. */
  readonly meanCost: number | null;
  readonly failedInstances: number;
}

export interface TestedSetting extends MeasuredSetting {
  /** "winner", "survivor 2", "initial 1", or "winner, initial 1". */
  readonly label: string;
  /** From this setting to the winner. */
  readonly toWinner: Change | null;
}

export interface AblatedSetting extends MeasuredSetting {
  /** The parameters that differ from the step before. None for the user's default. */
  readonly changed: readonly string[];
  readonly fromPrevious: Change | null;
}

/** From one setting to another, on the same instances. */
export interface Change {
  /** Of the total cost: −0.05 is 5% less. Null where that total was 0. */
  readonly share: number | null;
  /** At 95%. Null with too few instances. */
  readonly interval: Interval | null;
  /** The instances on which the cost falls, stays and rises. */
  readonly better: number;
  readonly equal: number;
  readonly worse: number;
  readonly verdict: 'better' | 'worse' | 'unclear';
}
