// Phase 3: follows each position only until it cannot win or its cost is known.
// docs/kernel.md gives the argument for exactness.

import {
  bestAdded,
  bestDelay,
  bestPosition,
  bestShifted,
  canWin,
  forgetBest,
  offer,
  offerEnded,
} from './best-position';
import {
  atMost,
  bits,
  CAP,
  cappedSum,
  cappedSumOfLanes,
  equal,
  excess,
  laneNumbers,
  laneOf,
  LANES,
  leastOfLanes,
  minus,
  plus,
  product,
  read,
  splat,
} from './lanes';
import { column, dueDateOf, jobAt, machines, PLACED_JOBS, setJobAt } from './memory';
import { completions, length, place, startSchedule } from './partial-schedule';
import { boundOnShift, extendBounds, resetBounds, tardinessOfDelay, tardinessOfShift } from './shift';
import {
  addedFlowtime,
  addedTardiness,
  finalDelays,
  greatestDelay,
  leastDelay,
  pass,
  PASS,
  putOnTrial,
} from './trial';

// In the order of TIE_BREAKS.
const FIRST = 0;
const LAST = 1;
const MAKESPAN = 2;
const IDLE = 3;
const FLOWTIME = 4;

let tieBreak: i32 = 0;

/** Reorders the first `count` jobs of SEQUENCE, of which the first `placed` keep their order. Returns their cost. */
export function insert(count: i32, tieRule: i32, placed: i32): f64 {
  tieBreak = tieRule;
  startSchedule(min(placed, count));
  while (length < count) placeBest(jobAt(length));
  let tardiness: i64 = 0;
  for (let position = 0; position < count; position++) {
    const job = i32(read(column(PLACED_JOBS, position)));
    setJobAt(position, job);
    tardiness += max<i64>(0, read(column(completions, position)) - dueDateOf(job));
  }
  return f64(tardiness);
}

/** Late positions go first: they are cheap to settle, and usually good. */
function placeBest(job: i32): void {
  const shortest = putOnTrial(job);
  forgetBest();
  resetBounds();
  let unavoidable = splat(0);
  for (let start = length + 1 - LANES; start > -LANES; start -= LANES) {
    // Every position from here back delays all later jobs by at least the shortest time.
    const last = start + LANES - 1;
    unavoidable = cappedSum(unavoidable, cappedSumOfLanes(tardinessOfDelay(last, shortest)));
    if (bits(atMost(unavoidable, bestAdded)) == 0) break;
    extendBounds(start + PASS - 1);
    tryPositions(start);
  }
  place(job, bestPosition, bestShifted, bestDelay);
}

/** Lane k tries the position `start` + k. The job that it would append next stands at `next` + k. */
function tryPositions(start: i32): void {
  let alive = atMost(splat(max(0, -start)), laneNumbers());
  pass(start, true, tieBreak == FLOWTIME);
  for (let next = start + PASS - 1; ; next += PASS) {
    if (next + LANES > length) {
      const hasEnded = equal(v128.load(column(completions, next)), splat(CAP));
      offerEnded(start, v128.and(alive, hasEnded), addedTardiness, finalTieKeys(start, next), length);
      if (next >= length) return;
      alive = v128.andnot(alive, hasEnded);
    }
    const bound = cappedSum(addedTardiness, boundOnShift(next, leastDelay));
    const tieKeys = tieKeysOfShift(start, next, leastDelay);
    alive = v128.and(alive, canWin(bound, tieKeys));
    if (!v128.any_true(alive)) return;

    const merelyShifts = equal(leastDelay, greatestDelay);
    while (v128.any_true(v128.and(alive, merelyShifts))) {
      const lane = offerLeastShift(start, next, v128.and(alive, merelyShifts), tieKeys);
      alive = v128.andnot(v128.and(alive, canWin(bound, tieKeys)), equal(laneNumbers(), splat(lane)));
      if (!v128.any_true(alive)) return;
    }
    pass(next + 1, false, tieBreak == FLOWTIME);
  }
}

/** Of `lanes` that merely shift the remaining jobs, offers and returns the one that shifts them least. */
function offerLeastShift(start: i32, next: i32, lanes: v128, tieKeys: v128): i32 {
  const shifts = v128.bitselect(leastDelay, splat(CAP), lanes);
  const shift = leastOfLanes(shifts);
  const lane = ctz(bits(equal(shifts, shift)));
  const added = cappedSum(splat(laneOf(addedTardiness, lane)), tardinessOfShift(next + lane, shift));
  offer(start + lane, added, splat(laneOf(tieKeys, lane)), next + lane, shift);
  return lane;
}

/** The keys if the remaining jobs merely shift by `delays`. They differ from the plain version's by a constant. */
function tieKeysOfShift(start: i32, next: i32, delays: v128): v128 {
  if (tieBreak == IDLE) return product(delays, splat(machines));
  if (tieBreak == MAKESPAN) return delays;
  if (tieBreak == FIRST) return plus(splat(start + LANES), laneNumbers());
  if (tieBreak == LAST) return minus(splat(length - start), laneNumbers());
  const jobsLeft = excess(splat(max(0, length - next)), laneNumbers());
  return cappedSum(addedFlowtime, product(delays, jobsLeft));
}

/** The keys of the lanes that have passed the last job. */
function finalTieKeys(start: i32, next: i32): v128 {
  if (tieBreak != IDLE && tieBreak != MAKESPAN) return tieKeysOfShift(start, next, splat(0));
  const overrun = plus(splat(next - length), laneNumbers());
  return finalDelays(overrun, tieBreak == IDLE ? 0 : machines - 1);
}
