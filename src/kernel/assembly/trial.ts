// Phase 3's inner loop: the job on trial at neighbouring positions, one to a lane. Each pass appends
// four more jobs to every lane, and compares the outcome with the current schedule.

import {
  atMost,
  CAP,
  cappedSum,
  excess,
  larger,
  minus,
  plus,
  read,
  smaller,
  splat,
  splatFrom,
} from './lanes';
import { column, DEPARTURES, machines, ROW, TRIAL_TIMES, THRESHOLDS, timesOf, TIMES, TRIALS } from './memory';
import { clampedDueDate, completions, length } from './partial-schedule';

/** The jobs that a pass appends. */
export const PASS = 4;

let dueDates = splat(0);

/** How much more tardiness and flowtime each lane has so far than the current schedule. */
export let addedTardiness = splat(0);
export let addedFlowtime = splat(0);

/** The extremes, over the machines, of how much later each lane's last job leaves than it does now. */
export let leastDelay = splat(0);
export let greatestDelay = splat(0);

/** Returns the job's shortest time, by which it delays every later job at the least. */
export function putOnTrial(job: i32): v128 {
  dueDates = splat(clampedDueDate(job));
  let shortest = splat(CAP);
  for (let from = timesOf(job), end = timesOf(job + 1), at = TRIAL_TIMES; from < end; from += 4, at += ROW) {
    const time = splatFrom(from);
    v128.store(at, time);
    shortest = smaller(shortest, time);
  }
  return shortest;
}

/**
 * Appends four jobs, a to d, where b is the one at position `second` in lane 0. In a first pass, a is
 * the job on trial. Each job runs one machine behind the job before it, so departures stay in registers
 * and the four chains of additions overlap. Imaginary machines that take no time pad both ends.
 */
export function pass(second: i32, isFirst: bool, withFlowtime: bool): void {
  const line = isFirst ? column(DEPARTURES, second - 1) : TRIALS;
  const times = column(TIMES, second);
  const timesOfA = isFirst ? TRIAL_TIMES : times - LANE_BYTES;

  let a = larger(plus(v128.load(line), v128.load(timesOfA)), v128.load(line, ROW));
  v128.store(TRIALS - 3 * ROW, a);

  let b = a;
  a = larger(plus(a, v128.load(timesOfA, ROW)), v128.load(line, 2 * ROW));
  b = larger(plus(b, v128.load(times)), a);
  v128.store(TRIALS - 2 * ROW, b);

  let c = b;
  a = larger(plus(a, v128.load(timesOfA, 2 * ROW)), v128.load(line, 3 * ROW));
  b = larger(plus(b, v128.load(times, ROW)), a);
  c = larger(plus(c, v128.load(times, LANE_BYTES)), b);
  v128.store(TRIALS - ROW, c);

  let d = c;
  let least = splat(CAP);
  let greatest = splat(0);
  for (let row = 0, at = times, end = machines * ROW; row < end; row += ROW, at += ROW) {
    const timeOfA = isFirst ? v128.load(row, TRIAL_TIMES + 3 * ROW) : v128.load(at, 3 * ROW - LANE_BYTES);
    const nextIsFree = isFirst
      ? v128.load(at, DEPARTURES - TIMES + 4 * ROW - LANE_BYTES)
      : v128.load(row, TRIALS + 4 * ROW);
    a = larger(plus(a, timeOfA), nextIsFree);
    b = larger(plus(b, v128.load(at, 2 * ROW)), a);
    c = larger(plus(c, v128.load(at, ROW + LANE_BYTES)), b);
    d = larger(plus(d, v128.load(at, 2 * LANE_BYTES)), c);
    v128.store(row, d, TRIALS);
    const delay = minus(d, v128.load(at, DEPARTURES - TIMES + 2 * LANE_BYTES));
    least = smaller(least, delay);
    greatest = larger(greatest, delay);
  }
  leastDelay = least;
  greatestDelay = greatest;

  const thresholds = column(THRESHOLDS, second);
  const tardinessOfA = isFirst
    ? excess(a, dueDates)
    : cappedSum(addedTardiness, excess(a, v128.load(thresholds - LANE_BYTES)));
  addedTardiness = cappedSum(tardinessOfA, excessOver(thresholds, b, c, d));
  if (withFlowtime) {
    const old = column(completions, second);
    const flowtimeOfA = isFirst ? a : cappedSum(addedFlowtime, excess(a, v128.load(old - LANE_BYTES)));
    addedFlowtime = cappedSum(flowtimeOfA, excessOver(old, b, c, d));
  }
}

/** By how much three completions pass three neighbouring columns of a row, in all. */
function excessOver(columns: i32, b: v128, c: v128, d: v128): v128 {
  const ofB = excess(b, v128.load(columns));
  const ofC = excess(c, v128.load(columns, LANE_BYTES));
  return cappedSum(cappedSum(ofB, ofC), excess(d, v128.load(columns, 2 * LANE_BYTES)));
}

/**
 * How much later each lane's last real job leaves the machines from `firstMachine` on, in all. It holds in
 * the lanes whose last pass ran `overrun` empty jobs past the end, each of which moved the departures up a row.
 */
export function finalDelays(overrun: v128, firstMachine: i32): v128 {
  const first = TRIALS + firstMachine * ROW;
  const end = TRIALS + machines * ROW;
  const last = column(DEPARTURES - TRIALS, length - 1);
  let total = splat(0);
  let old: i64 = 0;
  for (let row = first; row < end; row += ROW) {
    total = plus(total, v128.load(row));
    old += read(row + last);
  }
  for (let empty = 1; empty < PASS; empty++) {
    const change = minus(v128.load(first - empty * ROW), v128.load(end - empty * ROW));
    total = plus(total, v128.and(change, atMost(splat(empty), overrun)));
  }
  return minus(total, splat(old));
}
