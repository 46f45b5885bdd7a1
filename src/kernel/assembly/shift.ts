// What delaying the jobs of the partial schedule adds to its tardiness: exactly, or as a quick lower bound.

import {
  CAP,
  cappedSum,
  cappedSumOfLanes,
  equal,
  excess,
  firstLane,
  LANES,
  leastOnwards,
  minus,
  product,
  read,
  smaller,
  splat,
} from './lanes';
import { column, LEAST_SLACK, TARDY_BEFORE, THRESHOLDS } from './memory';
import { completions, length } from './partial-schedule';

let tardyJobs = splat(0);

/** The longest delay whose product with `tardyJobs` fits a lane. */
let delayLimit = splat(0);

/** The least slack of the positions that `extendBounds` has seen. */
let leastSlack = splat(0);

/** For neighbouring positions: what delaying the job there adds. */
export function tardinessOfDelay(position: i32, delays: v128): v128 {
  const delayed = cappedSum(v128.load(column(completions, position)), delays);
  return excess(delayed, v128.load(column(THRESHOLDS, position)));
}

/** What delaying every job from `from` on adds, in every lane. */
export function tardinessOfShift(from: i32, delays: v128): v128 {
  let added = splat(0);
  for (let position = from, end = length; position < end; position += LANES) {
    added = cappedSum(added, tardinessOfDelay(position, delays));
  }
  return cappedSumOfLanes(added);
}

/** Call this once the schedule has changed, and then `extendBounds` from the end backwards. */
export function resetBounds(): void {
  const tardy = read(column(TARDY_BEFORE, length));
  tardyJobs = splat(tardy);
  delayLimit = splat(CAP / (tardy + 1));
  leastSlack = splat(CAP);
}

/** Writes LEAST_SLACK for neighbouring positions: the least slack of the early jobs from there on. */
export function extendBounds(position: i32): void {
  const slack = minus(v128.load(column(THRESHOLDS, position)), v128.load(column(completions, position)));
  const slackIfEarly = v128.bitselect(splat(CAP), slack, equal(slack, splat(0)));
  const least = smaller(leastSlack, leastOnwards(slackIfEarly));
  v128.store(column(LEAST_SLACK, position), least);
  leastSlack = splat(firstLane(least));
}

/** For neighbouring positions: no more than `tardinessOfShift`. It counts the tardy jobs and the tightest early one. */
export function boundOnShift(position: i32, delays: v128): v128 {
  const tardy = minus(tardyJobs, v128.load(column(TARDY_BEFORE, position)));
  const ofTightest = excess(delays, v128.load(column(LEAST_SLACK, position)));
  return cappedSum(product(smaller(delays, delayLimit), tardy), ofTightest);
}
