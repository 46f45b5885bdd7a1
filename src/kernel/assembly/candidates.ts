// Phase 2's waiting jobs: columns `front` to the last, in order of due date, a candidate to a lane.

import {
  CAP,
  excess,
  firstLane,
  greatestOfLanes,
  LANES,
  larger,
  leastOfLanes,
  minus,
  plus,
  read,
  smaller,
  splat,
  write,
} from './lanes';
import { lineTotal } from './line';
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

/** The bytes of a row that are measured together, so that their chains of additions overlap. */
const BLOCK = 64;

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
  repeatLastCandidate();
}

/** Measuring runs past the last candidate. Copies of it there leave the extremes as they are. */
function repeatLastCandidate(): void {
  for (let at = column(TIMES, jobs); at <= column(TIMES + machines * ROW, jobs); at += ROW) {
    const time = splat(read(at - LANE_BYTES));
    for (let offset = 0; offset < BLOCK; offset += 16) v128.store(at + offset, time);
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
  if (index == jobs - 1) repeatLastCandidate();
  return job;
}

/**
 * Writes two measures of every candidate. For B2 and B3 they are tm and c′(m); for B1, fit and P.
 * Either way the rule's slack is the due date less the second, up to a constant.
 */
export function measureCandidates(byFit: bool): void {
  if (byFit) measureFits();
  else measureLostTimes();

  let lowLost = splat(CAP);
  let highLost = splat(0);
  let lowFinish = splat(CAP);
  let highFinish = splat(0);
  for (let at = column(0, front), end = column(0, jobs); at < end; at += 16) {
    const lost = v128.load(at, LOST_TIMES);
    const finish = v128.load(at, FINISHES);
    lowLost = smaller(lowLost, lost);
    highLost = larger(highLost, lost);
    lowFinish = smaller(lowFinish, finish);
    highFinish = larger(highFinish, finish);
  }
  leastLost = firstLane(leastOfLanes(lowLost));
  mostLost = firstLane(greatestOfLanes(highLost));
  earliestFinish = firstLane(leastOfLanes(lowFinish));
  latestFinish = firstLane(greatestOfLanes(highFinish));
}

function measureFits(): void {
  for (let start = column(0, front); start < column(0, jobs); start += 16) {
    let at = TIMES + start;
    let fit = splat(0);
    for (let line = LINE; line < LINE + 16 * (machines - 1); line += 16, at += ROW) {
      const gap = minus(v128.load(line, 16), v128.load(line));
      fit = plus(fit, plus(excess(gap, v128.load(at)), excess(v128.load(at), gap)));
    }
    v128.store(start, fit, LOST_TIMES);
    v128.store(start, v128.load(at, ROW), FINISHES);
  }
}

/** The sums of departures may wrap, but tm itself fits a lane, so it comes out right. */
function measureLostTimes(): void {
  const lineEnd = LINE + 16 * machines;
  const before = minus(splat(0), splat(lineTotal));
  for (let start = column(0, front), end = column(0, jobs); start < end; start += BLOCK) {
    let a = v128.load(LINE),
      b = a,
      c = a,
      d = a;
    let sumOfA = before,
      sumOfB = before,
      sumOfC = before,
      sumOfD = before;
    let at = TIMES + start;
    for (let line = LINE; line < lineEnd; line += 16, at += ROW) {
      const nextIsFree = v128.load(line, 16);
      sumOfA = plus(sumOfA, (a = larger(plus(a, v128.load(at)), nextIsFree)));
      sumOfB = plus(sumOfB, (b = larger(plus(b, v128.load(at, 16)), nextIsFree)));
      sumOfC = plus(sumOfC, (c = larger(plus(c, v128.load(at, 32)), nextIsFree)));
      sumOfD = plus(sumOfD, (d = larger(plus(d, v128.load(at, 48)), nextIsFree)));
    }
    record(start, minus(sumOfA, v128.load(at)), a);
    record(start + 16, minus(sumOfB, v128.load(at, 16)), b);
    record(start + 32, minus(sumOfC, v128.load(at, 32)), c);
    record(start + 48, minus(sumOfD, v128.load(at, 48)), d);
  }
}

function record(at: i32, lost: v128, finish: v128): void {
  v128.store(at, lost, LOST_TIMES);
  v128.store(at, finish, FINISHES);
}
