// The one result that the terminal, JSON, tables, figures and page all show. Scripts read these fields,
// so they may be added to, but never renamed or removed.

import type { Failure, RunCounts } from '../../db/records.js';
import type { Grouping } from '../../src/groupings.js';
import type { Setting } from '../../src/setting.js';
import type { FriedmanTest } from '../../src/statistics/friedman.js';
import type { Interval } from '../../src/statistics/interval.js';
import type { WilcoxonTest } from '../../src/statistics/wilcoxon.js';
import type { AnovaTerm } from '../statistics/anova.js';

export interface Report extends Answers {
  readonly name: string;
  readonly runs: RunCounts;
  /** Instances that have a pending run, and so do not count yet. */
  readonly instancesLeft: number;
  readonly parameterComparisons: readonly ParameterComparison[];
  readonly anova: readonly { readonly procedure: string; readonly terms: readonly AnovaTerm[] }[];
  readonly by: readonly Grouping[];
  readonly groups: readonly Group[];
  readonly groupGains: readonly GroupGain[];
  /** The first of the failed runs. */
  readonly failures: readonly Failure[];
  readonly notes: readonly string[];
}

/** What is said of all instances, and again of each group. */
export interface Answers {
  readonly instances: number;
  readonly optima: readonly Optimum[];
  readonly comparison: Comparison | null;
}

export interface Optimum {
  readonly procedure: string;
  /** Null, like the figures below, where every setting has a failed run. */
  readonly parameters: Setting | null;
  readonly meanRdi: number | null;
  readonly interval: Interval | null;
  /** Where several cells share the least mean RDI, all of them. */
  readonly ties: readonly Setting[];
  /** The cells that cannot be told from the best. */
  readonly bestSet: readonly Setting[] | null;
  readonly crossValidatedRdi: number | null;
  readonly paper: PaperCell | null;
  readonly cells: number;
  readonly holes: readonly Setting[];
  /** Instances on which every cell costs the same. */
  readonly flatInstances: number;
  /** The share of runs in which insertion made the sequence worse. */
  readonly insertionWorse: number | null;
  readonly reconstruction: boolean;
}

/** All but `parameters` is null where the grid lacks the cell. */
export interface PaperCell {
  readonly parameters: Setting;
  readonly meanRdi: number | null;
  readonly rank: number | null;
  readonly inBestSet: boolean | null;
  /** From the paper's cell to the optimum, as a share of the former's total tardiness. */
  readonly tardinessChange: number | null;
  readonly crossValidatedTardinessChange: number | null;
}

export interface Comparison {
  /** More than one where they tie. */
  readonly winners: readonly string[];
  /** The best first. */
  readonly ranking: readonly Standing[];
  readonly friedman: FriedmanTest | null;
  readonly pairs: readonly Pair[];
  readonly flatInstances: number;
}

export interface Standing {
  /** A procedure, or the value of a parameter. */
  readonly name: string;
  readonly parameters: Setting;
  readonly meanRdi: number;
  readonly interval: Interval | null;
  /** Instances on which nobody did better. */
  readonly wins: number;
  readonly meanRank: number;
  readonly totalCost: number;
  /** Holm's corrected p-value against the first of the ranking. */
  readonly pAgainstBest: number | null;
  readonly reconstruction: boolean;
}

export interface Pair extends WilcoxonTest {
  readonly first: string;
  readonly second: string;
  readonly pHolm: number;
}

export interface ParameterComparison extends Comparison {
  readonly procedure: string;
  readonly parameter: string;
}

export interface GroupKey {
  readonly label: string;
  readonly jobs?: number | null;
  readonly machines?: number | null;
  readonly tardinessFactor?: number | null;
  readonly dueDateRange?: number | null;
  /** Whether T and R were estimated from the instances' own due dates. */
  readonly estimated?: boolean;
}

export interface Group extends GroupKey, Answers {}

/** A setting per group against one for all, both cross-validated. */
export interface GroupGain {
  readonly procedure: string;
  readonly oneSettingRdi: number;
  readonly perGroupRdi: number;
  /** Of the second less the first. */
  readonly interval: Interval | null;
  readonly costChange: number | null;
  readonly perGroupIsBetter: boolean;
}
