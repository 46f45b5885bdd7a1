// Phase 2's waiting jobs: columns `front` to the last, in order of due date, a candidate to a lane.
// Below the machines' rows of TIMES, three more hold each candidate's total time, its lead (how much
// earlier it is due than the latest job) and its job number.

import {
  CAP,
  excess,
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
  jobAt,
  jobs,
  LINE,
  LOST_TIMES,
  machines,
  ROW,
  TIMES,
  URGENCIES,
  writeTimes,
} from './memory';

/** The bytes of a row that are measured together, so that their chains of additions overlap. */
const BLOCK = 64;

// From the row of total times.
const LEAD = ROW;
const JOB = 2 * ROW;

export let front: i32 = 0;

// The extremes of the last measurement, in every lane.
export let leastLost = splat(0);
export let mostLost = splat(0);
export let leastUrgency = splat(0);
export let mostUrgency = splat(0);

function totalAt(index: i32): i32 {
  return column(TIMES + machines * ROW, index);
}

/** Takes the jobs from SEQUENCE. */
export function queueCandidates(): void {
  front = 0;
  const latest = dueDateOf(jobAt(jobs - 1));
  for (let index = 0; index < jobs; index++) {
    const job = jobAt(index);
    write(totalAt(index), writeTimes(job, index));
    write(totalAt(index) + LEAD, latest - dueDateOf(job));
    write(totalAt(index) + JOB, job);
  }
  repeatLastCandidate();
}

/** Measuring runs past the last candidate. Copies of it there leave the extremes as they are. */
function repeatLastCandidate(): void {
  for (let at = column(TIMES, jobs), last = totalAt(jobs) + LEAD; at <= last; at += ROW) {
    const value = splat(read(at - LANE_BYTES));
    for (let offset = 0; offset < BLOCK; offset += 16) v128.store(at + offset, value);
  }
}

/** Removes a candidate and returns its job. Picks are mostly urgent, so the front is what moves. */
export function takeCandidate(index: i32): i32 {
  const job = i32(read(totalAt(index) + JOB));
  const lastRow = machines * ROW + JOB;
  for (let end = index; end > front; end -= LANES) {
    const start = column(TIMES, end - LANES);
    for (let at = start; at <= start + lastRow; at += ROW) v128.store(at, v128.load(at), LANE_BYTES);
  }
  front++;
  if (index == jobs - 1) repeatLastCandidate();
  return job;
}

/**
 * Writes two measures of every candidate: the time it loses (tm, or fit for B1), and its urgency,
 * which is a constant less the rule's slack.
 */
export function measureCandidates(byFit: bool): void {
  if (byFit) measureFits();
  else measureLostTimes();

  let lowLost = splat(CAP);
  let highLost = splat(0);
  let lowUrgency = splat(CAP);
  let highUrgency = splat(0);
  for (let at = column(0, front), end = column(0, jobs); at < end; at += 16) {
    const lost = v128.load(at, LOST_TIMES);
    const urgency = v128.load(at, URGENCIES);
    lowLost = smaller(lowLost, lost);
    highLost = larger(highLost, lost);
    lowUrgency = smaller(lowUrgency, urgency);
    highUrgency = larger(highUrgency, urgency);
  }
  leastLost = leastOfLanes(lowLost);
  mostLost = greatestOfLanes(highLost);
  leastUrgency = leastOfLanes(lowUrgency);
  mostUrgency = greatestOfLanes(highUrgency);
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
    v128.store(start, plus(v128.load(at, ROW), v128.load(at, ROW + LEAD)), URGENCIES);
  }
}

/** The sums of departures may wrap, but tm itself fits a lane, so it comes out right. */
function measureLostTimes(): void {
  const lineEnd = LINE + 16 * machines;
  const before = minus(splat(0), lineTotal);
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
    record(start, at, sumOfA, a);
    record(start + 16, at + 16, sumOfB, b);
    record(start + 32, at + 32, sumOfC, c);
    record(start + 48, at + 48, sumOfD, d);
  }
}

function record(at: i32, totals: i32, delays: v128, completions: v128): void {
  v128.store(at, minus(delays, v128.load(totals)), LOST_TIMES);
  v128.store(at, plus(completions, v128.load(totals, LEAD)), URGENCIES);
}
