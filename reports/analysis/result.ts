// The one result that the terminal, JSON, tables, figures and page all show. Scripts read these fields,
// so they may be added to, but never renamed or removed.

import type { Failure, RunCounts } from '../../db/records.js';
import type { Grouping } from '../../src/groupings.js';
import type { ParameterValue, Setting } from '../../src/setting.js';
import type { FriedmanTest } from '../../src/statistics/friedman.js';
import type { Interval } from '../../src/statistics/interval.js';
import type { WilcoxonTest } from '../../src/statistics/wilcoxon.js';
import type { AnovaTerm } from '../statistics/anova.js';
import type { TukeyIntervals } from '../statistics/tukey.js';
import type { Measure } from '../text/measures.js';

export interface Report extends Answers {
  readonly name: string;
  /** What is ranked by. Every `mean` and `interval` is in this measure; a field named after the RDI is an RDI. */
  readonly measure: Measure;
  /** Null where no setting has a cost on every instance. */
  readonly recommendation: Recommendation | null;
  readonly runs: RunCounts;
  /** Instances that have a pending run, and so do not count yet. */
  readonly instancesLeft: number;
  /** Instances that do not count because their runs failed or are missing. */
  readonly instancesSetAside: readonly string[];
  /** Instances that do not count because the measure is the RPD and their best cost is 0. */
  readonly instancesWithoutRpd: readonly string[];
  readonly outliers: readonly Outlier[];
  readonly bestKnown: BestKnownReport | null;
  /** A row for each size of instance, and a last one for all instances. */
  readonly sizes: readonly SizeRow[];
  /** Empty where no run stores its time. */
  readonly tradeOffs: readonly TradeOff[];
  /** Of each parameter, and last of the procedures. */
  readonly means: readonly Means[];
  readonly parameterComparisons: readonly ParameterComparison[];
  readonly anova: readonly Anova[];
  readonly by: readonly Grouping[];
  readonly groups: readonly Group[];
  readonly groupGains: readonly GroupGain[];
  /** The first of the failed runs. */
  readonly failures: readonly Failure[];
  readonly notes: readonly string[];
}

export interface Choice {
  readonly procedure: string;
  readonly parameters: Setting;
  readonly totalCost: number;
}

/** What to use, and how sure that is. Shares are of total cost, and bounds hold with 95% confidence. */
export interface Recommendation extends Choice {
  /** Procedures that the tests do not put behind it. */
  readonly rivals: readonly string[];
  /** From the paper's setting to this one, cross-validated. A saving is negative. */
  readonly changeFromPaper: { readonly estimate: number; readonly interval: Interval } | null;
  /** The most by which it may cost more than the truly best of all that was tried. */
  readonly possibleLoss: number | null;
  /** With about so many instances in all, chance would leave less than 1% in doubt. Null if it does already. */
  readonly instancesToSettle: number | null;
  readonly disagreement: Disagreement | null;
}

/** The choice with the least mean, and another that costs less in total or that the rank test puts ahead. */
export interface Disagreement {
  /** `wins` counts the instances on which each costs less than the other. */
  readonly leastMean: Choice & { readonly wins: number };
  readonly other: Choice & { readonly wins: number };
  readonly aheadByRanks: string | null;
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
  readonly mean: number | null;
  readonly meanRdi: number | null;
  /** Allows for the setting's having been picked as the best. */
  readonly interval: Interval | null;
  /** Where several settings share the least mean, all of them. */
  readonly ties: readonly Setting[];
  /** The settings that may be the best. */
  readonly bestSet: readonly Setting[] | null;
  readonly crossValidatedMean: number | null;
  readonly crossValidatedRdi: number | null;
  readonly paper: PaperSetting | null;
  /** The number of settings that are not holes. */
  readonly cells: number;
  readonly holes: readonly Setting[];
  /** Instances on which every setting costs the same. */
  readonly flatInstances: number;
  /** The share of runs in which insertion made the sequence worse. */
  readonly insertionWorse: number | null;
  readonly reconstruction: boolean;
}

/** All but `parameters` is null where the grid lacks the setting. */
export interface PaperSetting {
  readonly parameters: Setting;
  readonly mean: number | null;
  readonly meanRdi: number | null;
  readonly rank: number | null;
  readonly inBestSet: boolean | null;
  /** From the paper's setting to the optimum, as a share of the former's total tardiness. */
  readonly tardinessChange: number | null;
  readonly crossValidatedTardinessChange: number | null;
  /** Around the cross-validated change. */
  readonly tardinessChangeInterval: Interval | null;
}

export interface Comparison {
  /** More than one where they tie. */
  readonly winners: readonly string[];
  /** The best first. */
  readonly ranking: readonly Standing[];
  readonly friedman: FriedmanTest | null;
  /** All pairs; among more than 30 contenders, only those with the first. */
  readonly pairs: readonly Pair[];
  readonly flatInstances: number;
}

export interface Standing {
  /** A procedure, or the value of a parameter. */
  readonly name: string;
  readonly parameters: Setting;
  readonly mean: number;
  readonly meanRdi: number;
  readonly interval: Interval | null;
  /** Instances on which nobody did better. */
  readonly wins: number;
  readonly meanRank: number;
  readonly totalCost: number;
  /** The `pAdjusted` of its pair with the first of the ranking. */
  readonly pAgainstBest: number | null;
  /** What that test says of it. It can be ahead by ranks though its mean is higher. */
  readonly againstBest: 'behind' | 'ahead' | 'undecided' | null;
  readonly reconstruction: boolean;
}

export interface Pair extends WilcoxonTest {
  readonly first: string;
  readonly second: string;
  /** The instances on which each costs less than the other. */
  readonly firstWins: number;
  readonly secondWins: number;
  readonly pHolm: number;
  /** Also allows for the leading side's setting having been picked on these instances. Verdicts rest on it. */
  readonly pAdjusted: number;
  /** The one that the test puts ahead, if `pAdjusted` is below 5%. */
  readonly ahead: string | null;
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
  readonly oneSetting: number;
  readonly perGroup: number;
  readonly oneSettingRdi: number;
  readonly perGroupRdi: number;
  /** Of the second less the first. */
  readonly interval: Interval | null;
  readonly costChange: number | null;
  /** How often random groups gain as much from choosing for themselves. */
  readonly p: number;
  readonly perGroupIsBetter: boolean;
}

export interface Anova {
  readonly procedure: string;
  readonly terms: readonly AnovaTerm[];
  /** The values that were left out so that the rest is a full grid. */
  readonly leftOut: readonly { readonly parameter: string; readonly values: readonly ParameterValue[] }[];
}

/** The mean at each value of a parameter, over the values of the others. */
export interface Means {
  /** Null where the levels are the procedures, each at its best setting. */
  readonly procedure: string | null;
  readonly parameter: string;
  readonly levels: readonly Level[];
  readonly tukey: TukeyIntervals | null;
}

export interface Level {
  readonly value: ParameterValue;
  /** Null where all its settings are holes. */
  readonly mean: number | null;
  readonly interval: Interval | null;
}

/** Each procedure at its best setting, on the instances of one size. */
export interface SizeRow extends GroupKey {
  readonly instances: number;
  readonly procedures: readonly {
    readonly procedure: string;
    readonly mean: number;
    readonly seconds: number | null;
  }[];
}

/** A setting that costs less in total than every quicker setting of its procedure. */
export interface TradeOff {
  readonly procedure: string;
  readonly parameters: Setting;
  /** The mean of a run. A procedure that stores no time has null, and only its cheapest setting. */
  readonly seconds: number | null;
  readonly meanCost: number;
  /** Its total cost above the least of any setting, as a share of that. */
  readonly excess: number | null;
}

/** A setting that returned a penalty in place of a cost, and so is a hole. */
export interface Outlier {
  readonly procedure: string;
  readonly parameters: Setting;
  readonly cost: number;
  readonly instances: number;
}

export interface BestKnownReport {
  readonly newBests: readonly NewBest[];
  /** Instances that the list lacks. Their RPD is relative to the best found. */
  readonly unlisted: readonly string[];
}

export interface NewBest {
  readonly instance: string;
  readonly bestKnown: number;
  readonly cost: number;
  readonly procedure: string;
  readonly parameters: Setting;
}
