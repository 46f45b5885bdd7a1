// The kernel's memory has a fixed layout, so that the inner loops address it by constant offsets.

import { splat, write } from './lanes';

const MOST_JOBS: i32 = 5000;
const MOST_MACHINES: i32 = 200;

/** Spare columns on both sides of a row, for lanes that hang over the ends of the sequence. */
const MARGIN: i32 = 32;

/** Spare rows on both sides of a table, for the imaginary machines of a pass. */
export const SPARE_ROWS: i32 = 4;

/** Bytes from a machine's row to the next. An odd number of cache lines spreads rows over the cache. */
export const ROW: i32 = (((MOST_JOBS + 2 * MARGIN) * LANE_BYTES) / 128 + 1) * 128 + 64;
const TABLE: i32 = (MOST_MACHINES + 2 * SPARE_ROWS) * ROW;

// Written and read by the caller. The compiler keeps its own data below.
export const SEQUENCE: i32 = 4096;
export const DUE_DATES: i32 = SEQUENCE + 4 * MOST_JOBS;
export const JOB_TIMES: i32 = DUE_DATES + 8 * MOST_JOBS;

/** One vector per machine. */
export const LINE: i32 = JOB_TIMES + 4 * MOST_JOBS * MOST_MACHINES;
const ROWS: i32 = LINE + 16 * (MOST_MACHINES + SPARE_ROWS) + MARGIN * LANE_BYTES;

// Single rows, with a column per candidate in phase 2 and per position in phase 3.
export const LOST_TIMES: i32 = ROWS;
export const URGENCIES: i32 = ROWS + ROW;
export const ROUGH_SCORES: i32 = ROWS + 2 * ROW;
export const THRESHOLDS: i32 = ROWS + 3 * ROW;
export const TARDY_BEFORE: i32 = ROWS + 4 * ROW;
export const LEAST_SLACK: i32 = ROWS + 5 * ROW;
export const PLACED_JOBS: i32 = ROWS + 6 * ROW;

// Tables, with a row per machine.
export const TIMES: i32 = ROWS + (7 + SPARE_ROWS) * ROW;
export const DEPARTURES: i32 = TIMES + TABLE;
export const TRIALS: i32 = DEPARTURES + TABLE;
/** The times of the job on trial, in every lane, beside the one vector per row that TRIALS needs. */
export const TRIAL_TIMES: i32 = TRIALS + 16;
const END: i32 = TRIALS + TABLE;

export let jobs: i32 = 0;
export let machines: i32 = 0;

/** Call this before writing an instance to DUE_DATES (64 bits) and JOB_TIMES (32 bits, job by job). */
export function setSize(jobCount: i32, machineCount: i32): void {
  if (jobCount > MOST_JOBS || machineCount > MOST_MACHINES) unreachable();
  jobs = jobCount;
  machines = machineCount;
  memory.grow((END >> 16) + 1 - memory.size());
}

export function column(row: i32, index: i32): i32 {
  return row + index * LANE_BYTES;
}

/** Where a job's times start. They take four bytes each, and end where the next job's start. */
export function timesOf(job: i32): i32 {
  return JOB_TIMES + 4 * job * machines;
}

export function dueDateOf(job: i32): i64 {
  return load<i64>(DUE_DATES + 8 * job);
}

export function jobAt(position: i32): i32 {
  return load<i32>(SEQUENCE + 4 * position);
}

export function setJobAt(position: i32, job: i32): void {
  store<i32>(SEQUENCE + 4 * position, job);
}

/** Copies a job's times into a column of TIMES, and returns their sum. */
export function writeTimes(job: i32, index: i32): i64 {
  let total: i64 = 0;
  let at = column(TIMES, index);
  for (let from = timesOf(job), end = timesOf(job + 1); from < end; from += 4, at += ROW) {
    const time = i64.load32_u(from);
    write(at, time);
    total += time;
  }
  return total;
}

/** Sets every column that this instance can reach. */
export function fillRow(row: i32, value: i64): void {
  const end = column(row, jobs + 16);
  for (let at = column(row, -8); at < end; at += 16) v128.store(at, splat(value));
}
