import { findBuiltIn } from '../../src/procedures.js';
import type { Setting } from '../../src/setting.js';
import { contestOf } from '../../src/statistics/contest.js';
import type { Interval } from '../../src/statistics/interval.js';
import {
  columnMeans,
  columnSums,
  firstLeast,
  tieTolerance,
  type Matrix,
} from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import type { Measure } from '../text/measures.js';
import { scoreIntervals, unseenLead } from './data/measure.js';
import { agrees, type Grid } from './grid.js';
import { TABLE_1 } from './paper.js';

/** One procedure's mean score per setting, over some of the instances. It has at least one setting. */
export interface Surface {
  readonly procedure: Grid;
  readonly measure: Measure;
  readonly means: Float64Array;
  /** Each holds for its setting alone, as if that had been named in advance. */
  readonly intervals: readonly (Interval | null)[];
  readonly totalCosts: Float64Array;
  readonly inBestSet: readonly boolean[] | null;
  /** The optimum, and all the settings that tie with it. */
  readonly best: number;
  readonly tied: readonly number[];
  /** The most by which luck may have lowered the optimum's mean. */
  readonly flattery: number;
  /** For the four procedures of Table 1. `index` is undefined where the grid lacks the setting. */
  readonly paper?: { readonly setting: Setting; readonly index?: number };
}

export function surfaceOf(
  procedure: Grid,
  { scores, costs }: Record<'scores' | 'costs', Matrix>,
  measure: Measure,
): Surface {
  const means = columnMeans(scores);
  const best = firstLeast(means);
  const all = indices(means.length);
  const hasChoice = all.length > 1;
  const contest = hasChoice ? contestOf(scores, unseenLead(scores, measure)) : null;
  const ceiling = item(means, best) + tieTolerance(means);
  return {
    procedure,
    measure,
    means,
    // In a pool of one, the RDI is 0 by definition.
    intervals: hasChoice || measure !== 'rdi' ? scoreIntervals(scores, measure) : [null],
    totalCosts: columnSums(costs),
    inBestSet: contest?.inBestSet ?? null,
    best,
    tied: all.filter((at) => item(means, at) <= ceiling),
    flattery: contest?.flattery ?? 0,
    paper: paperSetting(procedure, item(procedure.settings, best)),
  };
}

/** The paper names no tie rule, so its setting takes the default where that was swept, and else the optimum's. */
function paperSetting({ name, settings }: Grid, optimum: Setting): Surface['paper'] {
  const published = TABLE_1.get(name);
  if (!published || !('lambda' in optimum && 'mu' in optimum)) return undefined;
  for (const others of [findBuiltIn(name)?.defaults, optimum]) {
    const setting: Setting = { ...optimum, ...others, ...published };
    const index = settings.findIndex((candidate) => agrees(candidate, setting));
    if (index >= 0) return { setting, index };
  }
  return { setting: published };
}

/** From 1; tied settings share the best of their ranks. */
export function ranksOf(means: Float64Array): number[] {
  const order = indices(means.length).sort((a, b) => item(means, a) - item(means, b));
  const [ranks, tolerance] = [indices(means.length), tieTolerance(means)];
  let ahead = 0;
  for (const at of order) {
    while (item(means, item(order, ahead)) < item(means, at) - tolerance) ahead++;
    ranks[at] = ahead + 1;
  }
  return ranks;
}
