// Phase 3: follows each position only until it cannot win or its cost is known.
// docs/kernel.md gives the argument for exactness.

import {
  atMost,
  bits,
  CAP,
  cappedProduct,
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
  read,
  splat,
} from './lanes';
import { column, dueDateOf, jobAt, machines, PLACED_JOBS, setJobAt } from './memory';
import {
  clearSchedule,
  completions,
  length,
  place,
  tardinessOfDelay,
  tardinessOfShift,
  tardyFrom,
} from './partial-schedule';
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

// The best position so far. Its tardiness and key stand in every lane.
let bestAdded = splat(0);
let bestTieKey = splat(0);
let bestPosition: i32 = 0;

// From which position on it merely shifts the jobs, and by how much.
let bestShifted: i32 = 0;
let bestDelay = splat(0);

/** Reorders the first `count` jobs of SEQUENCE, of which the first `placed` keep their order. Returns their cost. */
export function insert(count: i32, tieRule: i32, placed: i32): f64 {
  tieBreak = tieRule;
  clearSchedule();
  while (length < count) {
    const job = jobAt(length);
    // Clamping a due date changes the tardiness by the same amount at every position.
    const dueDate = min(max<i64>(dueDateOf(job), 0), CAP);
    if (length < placed) place(job, dueDate, length, length, splat(0));
    else placeBest(job, dueDate);
  }
  let tardiness: i64 = 0;
  for (let position = 0; position < count; position++) {
    const job = i32(read(column(PLACED_JOBS, position)));
    setJobAt(position, job);
    tardiness += max<i64>(0, read(column(completions, position)) - dueDateOf(job));
  }
  return f64(tardiness);
}

/** Late positions go first: they are cheap to settle, and usually good. */
function placeBest(job: i32, dueDate: i64): void {
  const shortest = putOnTrial(job, dueDate);
  bestAdded = splat(CAP - 1);
  let unavoidable = splat(0);
  for (let start = length + 1 - LANES; start > -LANES; start -= LANES) {
    // Every position from here back delays all later jobs by at least the shortest time.
    const last = start + LANES - 1;
    unavoidable = cappedSum(unavoidable, cappedSumOfLanes(tardinessOfDelay(last, shortest)));
    if (bits(atMost(unavoidable, bestAdded)) == 0) break;
    tryPositions(start);
  }
  place(job, dueDate, bestPosition, bestShifted, bestDelay);
}

function tryPositions(start: i32): void {
  let alive = atMost(splat(max(0, -start)), laneNumbers());
  pass(start, true, tieBreak == FLOWTIME);
  for (let next = start + PASS - 1; ; next += PASS) {
    const jobsLeft = excess(splat(max(0, length - next)), laneNumbers());
    const hasEnded = equal(jobsLeft, splat(0));
    const delay = v128.andnot(leastDelay, hasEnded);
    const bound = cappedSum(addedTardiness, cappedProduct(delay, tardyFrom(next)));
    alive = v128.and(alive, atMost(bound, bestAdded));
    if (bits(alive) == 0) return;

    let tieBound = boundOnTieKey(start, delay, jobsLeft);
    if ((tieBreak == IDLE || tieBreak == MAKESPAN) && v128.any_true(v128.and(alive, hasEnded))) {
      const overrun = plus(splat(next - length), laneNumbers());
      tieBound = v128.bitselect(
        finalDelays(overrun, tieBreak == IDLE ? 0 : machines - 1),
        tieBound,
        hasEnded,
      );
    }
    const isKnown = v128.or(hasEnded, equal(leastDelay, greatestDelay));
    alive = v128.and(alive, canWin(bound, tieBound));
    while (v128.any_true(v128.and(alive, isKnown))) {
      const lane = ctz(bits(leastAmong(leastAmong(v128.and(alive, isKnown), bound), tieBound)));
      const shift = splat(laneOf(delay, lane));
      const added = cappedSum(splat(laneOf(addedTardiness, lane)), tardinessOfShift(next + lane, shift));
      const tieKey = splat(laneOf(tieBound, lane));
      if (beatsBest(start + lane, added, tieKey)) {
        bestAdded = added;
        bestTieKey = tieKey;
        bestPosition = start + lane;
        bestShifted = next + lane;
        bestDelay = shift;
      }
      alive = v128.andnot(v128.and(alive, canWin(bound, tieBound)), equal(laneNumbers(), splat(lane)));
    }
    if (!v128.any_true(alive)) return;
    pass(next + 1, false, tieBreak == FLOWTIME);
  }
}

/** Keys differ from the plain ones by a constant. The bound is the key once the rest merely shifts. */
function boundOnTieKey(start: i32, delay: v128, jobsLeft: v128): v128 {
  if (tieBreak == IDLE) return cappedProduct(delay, splat(machines));
  if (tieBreak == FIRST) return plus(splat(start + LANES), laneNumbers());
  if (tieBreak == LAST) return minus(splat(length - start), laneNumbers());
  return tieBreak == MAKESPAN ? delay : cappedSum(addedFlowtime, cappedProduct(delay, jobsLeft));
}

/** Those of the `lanes` whose value is least. */
function leastAmong(lanes: v128, values: v128): v128 {
  return v128.and(lanes, equal(values, leastOfLanes(v128.bitselect(values, splat(CAP), lanes))));
}

function canWin(added: v128, tieKey: v128): v128 {
  return v128.bitselect(atMost(tieKey, bestTieKey), atMost(added, bestAdded), equal(added, bestAdded));
}

function beatsBest(position: i32, added: v128, tieKey: v128): bool {
  const isTie = v128.any_true(v128.and(equal(added, bestAdded), equal(tieKey, bestTieKey)));
  return isTie ? position < bestPosition : v128.any_true(canWin(added, tieKey));
}
