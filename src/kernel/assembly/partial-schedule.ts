// Phase 3's current sequence, a column per position: its times, its departures, and
//   THRESHOLDS    the later of completion and due date, past which a delay adds tardiness;
//   TARDY_BEFORE  how many earlier jobs complete at or past their due date.
// Columns past the end hold jobs that take no time and are never late, and that leave at CAP.

import { CAP, cappedSum, read, splat, write } from './lanes';
import {
  column,
  DEPARTURES,
  fillRow,
  machines,
  dueDateOf,
  jobAt,
  PLACED_JOBS,
  ROW,
  SPARE_ROWS,
  THRESHOLDS,
  TARDY_BEFORE,
  writeTimes,
  TIMES,
  TRIAL_TIMES,
  TRIALS,
} from './memory';

export let length: i32 = 0;

/** The last machine's row of DEPARTURES. */
export let completions: i32 = 0;

/** Starts with the first `count` jobs of SEQUENCE, in their order. */
export function startSchedule(count: i32): void {
  clear();
  for (length = 0; length < count; length++) writeColumn(jobAt(length), length);
  update(0, count);
}

function clear(): void {
  completions = DEPARTURES + (machines - 1) * ROW;
  for (let row: i32 = 0; row < (machines + SPARE_ROWS) * ROW; row += ROW) {
    const isReal = row < machines * ROW;
    fillRow(TIMES + row, 0);
    fillRow(DEPARTURES + row, isReal ? CAP : 0);
    v128.store(DEPARTURES + row - 16, splat(0));
    if (!isReal) {
      v128.store(TRIALS + row, splat(0));
      v128.store(TRIAL_TIMES + row, splat(0));
    }
  }
  fillRow(THRESHOLDS, CAP);
  write(TARDY_BEFORE, 0);
}

/** Clamping a due date changes the job's tardiness by the same amount at every position. */
export function clampedDueDate(job: i32): i64 {
  return min(max<i64>(dueDateOf(job), 0), CAP);
}

/** Inserts a job. The jobs that stood at `shifted` and later are all delayed by `delays`; those before are recomputed. */
export function place(job: i32, position: i32, shifted: i32, delays: v128): void {
  makeRoom(position, delays);
  writeColumn(job, position);
  length++;
  update(position, min(shifted + 1, length));
}

function writeColumn(job: i32, position: i32): void {
  writeTimes(job, position);
  write(column(THRESHOLDS, position), clampedDueDate(job));
  write(column(PLACED_JOBS, position), job);
}

function update(from: i32, to: i32): void {
  if (LANE_BYTES == 2) updateDepartures<u16>(from, to);
  else if (LANE_BYTES == 4) updateDepartures<u32>(from, to);
  else updateDepartures<u64>(from, to);
  updateTardiness(from);
}

/** Moves the columns from `position` on one to the right, and delays their departures. */
function makeRoom(position: i32, delays: v128): void {
  const first = column(0, position);
  const rowsEnd = machines * ROW;
  for (let start = first + ((column(0, length - 1) - first) & -16); start >= first; start -= 16) {
    for (let at = start; at < start + rowsEnd; at += ROW) {
      v128.store(at, v128.load(at, TIMES), TIMES + LANE_BYTES);
      v128.store(at, cappedSum(v128.load(at, DEPARTURES), delays), DEPARTURES + LANE_BYTES);
    }
    v128.store(start, v128.load(start, THRESHOLDS), THRESHOLDS + LANE_BYTES);
    v128.store(start, v128.load(start, PLACED_JOBS), PLACED_JOBS + LANE_BYTES);
  }
}

/** Two columns at a time, the second one machine behind the first. An odd count starts a column early. */
function updateDepartures<Lane>(from: i32, to: i32): void {
  const rowsEnd = machines * ROW;
  const BEFORE = DEPARTURES - LANE_BYTES;
  for (
    let start = column(0, from - ((to - from) & 1)), end = column(0, to);
    start < end;
    start += 2 * LANE_BYTES
  ) {
    let a = max(read(start + BEFORE) + read(start + TIMES), read(start + BEFORE + ROW));
    let b = a;
    for (let at = start + TIMES, rowEnd = at + rowsEnd; at < rowEnd; at += ROW) {
      store<Lane>(at, a, DEPARTURES - TIMES);
      a = max(a + i64(load<Lane>(at, ROW)), i64(load<Lane>(at, BEFORE - TIMES + 2 * ROW)));
      b = max(b + i64(load<Lane>(at, LANE_BYTES)), a);
      store<Lane>(at, b, DEPARTURES - TIMES + LANE_BYTES);
    }
  }
}

function updateTardiness(from: i32): void {
  let tardy = read(column(TARDY_BEFORE, from));
  const completed = completions;
  for (let position = from, end = length; position < end; position++) {
    const completion = read(column(completed, position));
    const threshold = max(completion, read(column(THRESHOLDS, position)));
    write(column(THRESHOLDS, position), threshold);
    tardy += i64(threshold == completion);
    write(column(TARDY_BEFORE, position + 1), tardy);
  }
}
