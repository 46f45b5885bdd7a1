// Phase 2. Candidates stand in order of due date and job number, so the first of equal scores wins.

import {
  front,
  leastLost,
  leastUrgency,
  measureCandidates,
  mostLost,
  mostUrgency,
  queueCandidates,
  takeCandidate,
} from './candidates';
import {
  atMost,
  bits,
  CAP,
  equal,
  firstLane,
  LANES,
  leastOfLanes,
  minus,
  partOf,
  plus,
  read,
  smaller,
  splat,
} from './lanes';
import { appendToLine, clearLine } from './line';
import { column, dueDateOf, jobs, LOST_TIMES, ROUGH_SCORES, setJobAt, URGENCIES } from './memory';

const ONE: i64 = 10000;
const B1 = 0;
const B3 = 2;

/** Reorders SEQUENCE, which holds the jobs by due date, to start with the one at index `first`. Returns its cost. */
export function construct(first: i32, rule: i32, mu: i32): f64 {
  queueCandidates();
  clearLine();
  let tardiness: i64 = 0;
  for (let position = 0, pick = first; position < jobs; position++) {
    const job = takeCandidate(pick);
    setJobAt(position, job);
    tardiness += max<i64>(0, appendToLine(job) - dueDateOf(job));
    if (front == jobs) break;
    measureCandidates(rule == B1);
    const lostRange = max<i64>(1, firstLane(minus(mostLost, leastLost)));
    const slackRange = max<i64>(1, firstLane(minus(mostUrgency, leastUrgency)));
    pick = rule == B3 ? leastLostOfUrgent(mu, slackRange) : leastWeighted(mu, lostRange, slackRange);
  }
  return f64(tardiness);
}

/** B1 and B2. Rough scores, a candidate to a lane, leave few that have to be compared exactly. */
function leastWeighted(mu: i64, lostRange: i64, slackRange: i64): i32 {
  const lostWeight = mu * slackRange;
  const slackWeight = (ONE - mu) * lostRange;
  // Shifted alike, so that the two add up to a number of 15 bits.
  const zeros = clz(lostWeight + slackWeight);
  const leastRough = scoreRoughly(splat((lostWeight << zeros) >>> 49), splat((slackWeight << zeros) >>> 49));
  // Rounding cannot put the best candidate further than this above the least; see docs/kernel.md.
  const limit = plus(leastRough, splat(4 + ((lostRange + slackRange) >> 15)));

  let best = -1;
  for (let start = front, end = jobs; start < end; start += 64) {
    let contenders: u64 = 0;
    const count = min(64, end - start);
    for (let at = column(ROUGH_SCORES, start), offset = 0; offset < count; offset += LANES, at += 16) {
      contenders |= u64(bits(atMost(v128.load(at), limit))) << offset;
    }
    for (contenders &= u64.MAX_VALUE >> (64 - count); contenders != 0; contenders &= contenders - 1) {
      const index = start + i32(ctz(contenders));
      if (best < 0 || scoresLess(index, best, lostWeight, slackWeight)) best = index;
    }
  }
  return best;
}

/** Writes ROUGH_SCORES, and returns the least. */
function scoreRoughly(lostShare: v128, slackShare: v128): v128 {
  const lowLost = leastLost;
  const highUrgency = mostUrgency;
  let least = splat(CAP);
  for (let at = column(0, front), end = column(0, jobs); at < end; at += 16) {
    const lost = minus(v128.load(at, LOST_TIMES), lowLost);
    const slack = minus(highUrgency, v128.load(at, URGENCIES));
    const score = plus(partOf(lost, lostShare), partOf(slack, slackShare));
    v128.store(at, score, ROUGH_SCORES);
    least = smaller(least, score);
  }
  return leastOfLanes(least);
}

/** Exact. Doubles tell a large difference, and a small one fits 64 bits even if its two products wrap. */
function scoresLess(index: i32, other: i32, lostWeight: i64, slackWeight: i64): bool {
  const moreLost = read(column(LOST_TIMES, index)) - read(column(LOST_TIMES, other));
  const moreSlack = read(column(URGENCIES, other)) - read(column(URGENCIES, index));
  const rough = f64(lostWeight) * f64(moreLost) + f64(slackWeight) * f64(moreSlack);
  return abs(rough) > 1e18 ? rough < 0 : lostWeight * moreLost + slackWeight * moreSlack < 0;
}

/** B3. */
function leastLostOfUrgent(mu: i64, slackRange: i64): i32 {
  const urgent = minus(mostUrgency, splat(max<i64>(0, mu * slackRange - 1) / ONE));
  let least = splat(CAP);
  for (let start = front; start < jobs; start += LANES) least = smaller(least, lostIfUrgent(start, urgent));
  least = leastOfLanes(least);
  let start = front;
  while (!v128.any_true(equal(lostIfUrgent(start, urgent), least))) start += LANES;
  return start + ctz(bits(equal(lostIfUrgent(start, urgent), least)));
}

/** For neighbouring candidates: the lost time of those that are at least this urgent, and CAP for the others. */
function lostIfUrgent(start: i32, urgent: v128): v128 {
  const isUrgent = atMost(urgent, v128.load(column(URGENCIES, start)));
  return v128.bitselect(v128.load(column(LOST_TIMES, start)), splat(CAP), isUrgent);
}
