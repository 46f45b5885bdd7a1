// Phase 3's inner loop: the job on trial at neighbouring positions, one to a lane. Each pass appends
// four more jobs to every lane, and compares the outcome with the current schedule.

import { CAP, cappedSum, excess, larger, minus, plus, read, smaller, splat } from './lanes';
import {
  column,
  DEPARTURES,
  LINE,
  machines,
  ROW,
  SPARE_ROWS,
  THRESHOLDS,
  timeOf,
  TIMES,
  TRIALS,
} from './memory';
import { completions, length } from './partial-schedule';

/** The jobs that a pass appends. */
export const PASS = 4;

let dueDates = splat(0);

/** How much more tardiness and flowtime each lane has so far than the current schedule. */
export let addedTardiness = splat(0);
export let addedFlowtime = splat(0);

/** The extremes, over the machines, of how much later each lane's last job leaves than it does now. */
export let leastDelay = splat(0);
export let greatestDelay = splat(0);

export function putOnTrial(job: i32, dueDate: i64): void {
  dueDates = splat(dueDate);
  for (let machine = 0; machine < machines; machine++)
    v128.store(LINE + 16 * machine, splat(timeOf(job, machine)));
  for (let spare = 0; spare < SPARE_ROWS; spare++) v128.store(LINE + 16 * (machines + spare), splat(0));
}

/**
 * Appends four jobs, a to d, where b is the one at position `second` in lane 0. In a first pass, a is
 * the job on trial. Each job runs one machine behind the job before it, so departures stay in registers
 * and the four chains of additions overlap. Imaginary machines that take no time pad both ends.
 */
export function pass(second: i32, isFirst: bool, withFlowtime: bool): void {
  const line = isFirst ? column(DEPARTURES, second - 1) : TRIALS;
  const times = column(TIMES, second);
  const stepOfA = isFirst ? 16 : ROW;
  let timesOfA = isFirst ? LINE : times - LANE_BYTES;

  let a = larger(plus(v128.load(line), v128.load(timesOfA)), v128.load(line, ROW));
  v128.store(TRIALS - 3 * ROW, a);

  let b = a;
  a = larger(plus(a, v128.load((timesOfA += stepOfA))), v128.load(line, 2 * ROW));
  b = larger(plus(b, v128.load(times)), a);
  v128.store(TRIALS - 2 * ROW, b);

  let c = b;
  a = larger(plus(a, v128.load((timesOfA += stepOfA))), v128.load(line, 3 * ROW));
  b = larger(plus(b, v128.load(times, ROW)), a);
  c = larger(plus(c, v128.load(times, LANE_BYTES)), b);
  v128.store(TRIALS - ROW, c);

  let d = c;
  let least = splat(CAP);
  let greatest = splat(0);
  for (let row = 0, end = machines * ROW; row < end; row += ROW) {
    a = larger(plus(a, v128.load((timesOfA += stepOfA))), v128.load(line + row, 4 * ROW));
    b = larger(plus(b, v128.load(times + row, 2 * ROW)), a);
    c = larger(plus(c, v128.load(times + row, ROW + LANE_BYTES)), b);
    d = larger(plus(d, v128.load(times + row, 2 * LANE_BYTES)), c);
    v128.store(row, d, TRIALS);
    const delay = minus(d, v128.load(times + row, DEPARTURES - TIMES + 2 * LANE_BYTES));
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
 * In a lane whose last pass ran `overrun` empty jobs past the end: how much later its last real job
 * leaves the machines from `firstMachine` on, in all. Each empty job moved the departures up one row.
 */
export function finalDelay(lane: i32, overrun: i32, firstMachine: i32): i64 {
  let total: i64 = 0;
  for (let row = firstMachine * ROW; row < machines * ROW; row += ROW) {
    total += read(column(TRIALS + row - overrun * ROW, lane)) - read(column(DEPARTURES + row, length - 1));
  }
  return total;
}
