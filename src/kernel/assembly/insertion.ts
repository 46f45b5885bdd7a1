// Phase 3: follows each position only until it cannot win or its cost is known.
// docs/kernel.md gives the argument for exactness.

import {
  bits,
  bitsAtMost,
  CAP,
  cappedProduct,
  cappedSum,
  equal,
  excess,
  laneNumbers,
  laneOf,
  LANES,
  minus,
  plus,
  splat,
} from './lanes';
import { dueDateOf, jobAt, machines, setJobAt } from './memory';
import { clearSchedule, length, place, tardinessOfShift, tardyFrom } from './partial-schedule';
import {
  addedFlowtime,
  addedTardiness,
  finalDelay,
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

let bestAdded: i64 = 0;
let bestTieKey: i64 = 0;
let bestPosition: i32 = 0;

/** Reorders the first `count` jobs of SEQUENCE, of which the first `placed` keep their order. */
export function insert(count: i32, tieRule: i32, placed: i32): void {
  tieBreak = tieRule;
  clearSchedule();
  while (length < count) {
    const job = jobAt(length);
    // Clamping a due date changes the tardiness by the same amount at every position.
    const dueDate = min(max<i64>(dueDateOf(job), 0), CAP);
    if (length < placed) {
      place(job, dueDate, length);
      continue;
    }
    putOnTrial(job, dueDate);
    bestAdded = CAP - 1;
    // Late positions go first: they are cheap to settle, and usually good.
    for (let start = length + 1 - LANES; start > -LANES; start -= LANES) tryPositions(start);

    for (let position = length; position > bestPosition; position--) setJobAt(position, jobAt(position - 1));
    setJobAt(bestPosition, job);
    place(job, dueDate, bestPosition);
  }
}

function tryPositions(start: i32): void {
  let alive = ((1 << LANES) - 1) & (-1 << max(0, -start));
  for (let second = start; alive != 0; second += PASS) {
    pass(second, second == start, tieBreak == FLOWTIME);
    const next = second + PASS - 1;
    const jobsLeft = excess(splat(max(0, length - next)), laneNumbers());
    const hasEnded = equal(jobsLeft, splat(0));
    const delay = v128.andnot(leastDelay, hasEnded);
    const bound = cappedSum(addedTardiness, cappedProduct(delay, tardyFrom(next)));
    if ((alive & bitsAtMost(bound, splat(bestAdded))) == 0) return;

    const tieBound = boundOnTieKey(start, delay, jobsLeft);
    const known = bits(v128.or(hasEnded, equal(leastDelay, greatestDelay)));
    alive &= canWin(bound, tieBound);
    while (alive & known) {
      const lane = 31 - clz(alive & known);
      const added = laneOf(addedTardiness, lane) + tardinessOfShift(next + lane, laneOf(delay, lane));
      if (added <= bestAdded) offer(start + lane, added, tieKey(lane, next + lane, laneOf(tieBound, lane)));
      alive &= canWin(bound, tieBound) & ~(1 << lane);
    }
  }
}

/** Keys differ from the plain ones by a constant. The bound is the key once the rest merely shifts. */
function boundOnTieKey(start: i32, delay: v128, jobsLeft: v128): v128 {
  if (tieBreak == IDLE) return cappedProduct(delay, splat(machines));
  if (tieBreak == FIRST) return plus(splat(start + LANES), laneNumbers());
  if (tieBreak == LAST) return minus(splat(length - start), laneNumbers());
  return tieBreak == MAKESPAN ? delay : cappedSum(addedFlowtime, cappedProduct(delay, jobsLeft));
}

function tieKey(lane: i32, next: i32, tieBound: i64): i64 {
  if (next < length || (tieBreak != IDLE && tieBreak != MAKESPAN)) return tieBound;
  return finalDelay(lane, next - length, tieBreak == IDLE ? 0 : machines - 1);
}

function canWin(bound: v128, tieBound: v128): i32 {
  const best = splat(bestAdded);
  return bitsAtMost(bound, best) & (~bits(equal(bound, best)) | bitsAtMost(tieBound, splat(bestTieKey)));
}

function offer(position: i32, added: i64, key: i64): void {
  if (added < bestAdded || key < bestTieKey || (key == bestTieKey && position < bestPosition)) {
    bestAdded = added;
    bestTieKey = key;
    bestPosition = position;
  }
}
