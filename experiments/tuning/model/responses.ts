// Makes costs comparable between instances, whatever their scale or sign.

import { median } from 'simple-statistics';
import { greatest, least } from '../../../src/util/lists.js';

/** Null for a run that failed. */
export type Cost = number | null;

/** How far the settings of a heat are behind its best, as shares of the heat's usual cost. */
export interface Gaps {
  readonly gaps: readonly (number | null)[];
  /** The usual one among those that are not 0. Undefined where all tie. */
  readonly usual?: number;
  /** The heat's usual cost. */
  readonly scale: number;
}

/** A penalty such as the largest double would overflow, and tells no more than this does. */
const WIDEST_GAP = 1e3;

export function gapsOf(costs: readonly Cost[]): Gaps {
  const done = costs.filter((cost) => cost !== null);
  const best = least(done);
  const scale = lowMedian(done.filter((cost) => cost !== 0).map(Math.abs)) ?? 1;
  const gaps = costs.map((cost) => (cost === null ? null : Math.min(WIDEST_GAP, (cost - best) / scale)));
  return { gaps, scale, usual: lowMedian(gaps.filter((gap): gap is number => gap !== null && gap > 0)) };
}

function lowMedian(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[(values.length - 1) >> 1];
}

/** The gap that counts as one unit: the usual one of the later heats, in which the settings are good. */
export function unitGap(heats: readonly Gaps[]): number {
  const usual = heats.flatMap((heat) => heat.usual ?? []);
  return usual.length === 0 ? 1 : median(usual.slice(usual.length >> 1));
}

/**
 * What the model is fitted to. It is in proportion to the gap among good settings, and to its logarithm
 * among bad ones, whose exact badness must not decide the fit. A heat with wide gaps is a noisy one, so its
 * own usual gap has a part in its unit. A failure is a step worse than the worst.
 */
export function responsesOf({ gaps, usual = 1 }: Gaps, unit: number): number[] {
  const ownUnit = unit ** 0.75 * usual ** 0.25;
  const response = (gap: number | null) => Math.log1p((gap ?? 0) / ownUnit);
  const failure = greatest(gaps.map(response)) + 1;
  return gaps.map((gap) => (gap === null ? failure : response(gap)));
}
