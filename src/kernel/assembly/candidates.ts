// Phase 2's waiting jobs: columns `front` to the last, in order of due date, a candidate to a lane.

import { excess, laneOf, LANES, larger, minus, plus, read, smaller, splat, write } from './lanes';
import {
  column,
  dueDateOf,
  FINISHES,
  jobAt,
  jobs,
  LINE,
  LOST_TIMES,
  machines,
  ROW,
  timeOf,
  TIMES,
  WAITING,
} from './memory';

export let front: i32 = 0;

// The extremes of the last measurement.
export let leastLost: i64 = 0;
export let mostLost: i64 = 0;
export let earliestFinish: i64 = 0;
export let latestFinish: i64 = 0;

/** Takes the jobs from SEQUENCE. The row after the last machine holds their total times. */
export function queueCandidates(): void {
  front = 0;
  for (let index = 0; index < jobs; index++) {
    const job = jobAt(index);
    store<i32>(WAITING + 16 * index, job, 8);
    store<i64>(WAITING + 16 * index, dueDateOf(job));
    let total: i64 = 0;
    for (let machine = 0; machine < machines; machine++) {
      write(column(TIMES + machine * ROW, index), timeOf(job, machine));
      total += timeOf(job, machine);
    }
    write(column(TIMES + machines * ROW, index), total);
  }
}

export function candidateDueDate(index: i32): i64 {
  return load<i64>(WAITING + 16 * index);
}

/** Removes a candidate and returns its job. Picks are mostly urgent, so the front is what moves. */
export function takeCandidate(index: i32): i32 {
  const job = load<i32>(WAITING + 16 * index, 8);
  for (let at = WAITING + 16 * index; at > WAITING + 16 * front; at -= 16) v128.store(at, v128.load(at - 16));
  const rowsEnd = (machines + 1) * ROW;
  for (let end = index; end > front; end -= LANES) {
    const start = column(TIMES, end - LANES);
    for (let at = start; at < start + rowsEnd; at += ROW) v128.store(at, v128.load(at), LANE_BYTES);
  }
  front++;
  return job;
}

/**
 * Writes two measures of every candidate. For B2 and B3 they are tm and c′(m); for B1, fit and P.
 * Either way the rule's slack is the due date less the second, up to a constant.
 */
export function measureCandidates(byFit: bool): void {
  const lineEnd = LINE + 16 * machines;
  const totals = TIMES + machines * ROW;
  let lineTotal = splat(0);
  for (let line = LINE; line < lineEnd; line += 16) lineTotal = plus(lineTotal, v128.load(line));

  // A last, partial vector hangs over the front, so those columns repeat a real candidate.
  for (let at = column(TIMES, front); at <= column(totals, front); at += ROW)
    v128.store(at - 16, splat(read(at)));

  let lowLost = splat(0);
  let highLost = splat(0);
  let lowFinish = splat(0);
  let highFinish = splat(0);
  for (let index = jobs - LANES; index > front - LANES; index -= LANES) {
    let at = column(TIMES, index);
    let lost = splat(0);
    let finish = v128.load(column(totals, index));
    if (byFit) {
      for (let line = LINE; line < lineEnd - 16; line += 16, at += ROW) {
        const gap = minus(v128.load(line, 16), v128.load(line));
        lost = plus(lost, plus(excess(gap, v128.load(at)), excess(v128.load(at), gap)));
      }
    } else {
      // These sums may wrap, but tm itself fits a lane, so it comes out right.
      lost = minus(lost, plus(finish, lineTotal));
      finish = v128.load(LINE);
      for (let line = LINE; line < lineEnd; line += 16, at += ROW) {
        finish = larger(plus(finish, v128.load(at)), v128.load(line, 16));
        lost = plus(lost, finish);
      }
    }
    v128.store(column(LOST_TIMES, index), lost);
    v128.store(column(FINISHES, index), finish);
    const isFirst = index == jobs - LANES;
    lowLost = isFirst ? lost : smaller(lowLost, lost);
    lowFinish = isFirst ? finish : smaller(lowFinish, finish);
    highLost = larger(highLost, lost);
    highFinish = larger(highFinish, finish);
  }
  leastLost = leastLane(lowLost);
  mostLost = greatestLane(highLost);
  earliestFinish = leastLane(lowFinish);
  latestFinish = greatestLane(highFinish);
}

function leastLane(vector: v128): i64 {
  let least = laneOf(vector, 0);
  for (let lane = 1; lane < LANES; lane++) least = min(least, laneOf(vector, lane));
  return least;
}

function greatestLane(vector: v128): i64 {
  let greatest = laneOf(vector, 0);
  for (let lane = 1; lane < LANES; lane++) greatest = max(greatest, laneOf(vector, lane));
  return greatest;
}
