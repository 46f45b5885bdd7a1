// Phase 3's current sequence, a column per position: its times, its departures, and
//   THRESHOLDS    the later of completion and due date, past which a delay adds tardiness;
//   TARDY_BEFORE  how many earlier jobs complete at or past their due date.
// Columns past the end hold jobs that take no time and are never late.

import { CAP, cappedSum, excess, laneTotal, minus, read, splat, write } from './lanes';
import {
  column,
  DEPARTURES,
  fillRow,
  machines,
  ROW,
  SPARE_ROWS,
  THRESHOLDS,
  TARDY_BEFORE,
  timeOf,
  TIMES,
  TRIALS,
} from './memory';

export let length: i32 = 0;

/** The last machine's row of DEPARTURES. */
export let completions: i32 = 0;

export function clearSchedule(): void {
  length = 0;
  completions = DEPARTURES + (machines - 1) * ROW;
  for (let row: i32 = 0; row < (machines + SPARE_ROWS) * ROW; row += ROW) {
    const isReal = row < machines * ROW;
    fillRow(TIMES + row, 0);
    fillRow(DEPARTURES + row, isReal ? CAP : 0);
    write(column(DEPARTURES + row, -1), 0);
    if (!isReal) fillRow(TRIALS + row, 0);
  }
  fillRow(THRESHOLDS, CAP);
  write(TARDY_BEFORE, 0);
}

/** For neighbouring positions: how many jobs from there on complete at or past their due date. */
export function tardyFrom(position: i32): v128 {
  return minus(splat(read(column(TARDY_BEFORE, length))), v128.load(column(TARDY_BEFORE, position)));
}

/** What delaying every job from `position` on adds to the tardiness; CAP or more if it is that much. */
export function tardinessOfShift(position: i32, delay: i64): i64 {
  const delays = splat(delay);
  let added = splat(0);
  for (let at = column(0, position); at < length * LANE_BYTES; at += 16) {
    added = cappedSum(
      added,
      excess(cappedSum(v128.load(completions + at), delays), v128.load(THRESHOLDS + at)),
    );
  }
  return laneTotal(added);
}

export function place(job: i32, dueDate: i64, position: i32): void {
  for (let machine = 0; machine < machines; machine++) {
    makeRoom(TIMES + machine * ROW, position);
    makeRoom(DEPARTURES + machine * ROW, position);
    write(column(TIMES + machine * ROW, position), timeOf(job, machine));
  }
  makeRoom(THRESHOLDS, position);
  write(column(THRESHOLDS, position), dueDate);
  length++;
  updateDepartures(position);
  updateTardiness(position);
}

/** Moves a row's columns from `position` on one to the right. */
function makeRoom(row: i32, position: i32): void {
  const end = column(row, length);
  let at = column(row, position);
  for (let moving = v128.load(at); at < end; at += 16) {
    const next = v128.load(at, 16);
    v128.store(at, moving, LANE_BYTES);
    moving = next;
  }
}

/** Recomputes columns until one is delayed equally on all machines; the rest then merely shifts. */
function updateDepartures(inserted: i32): void {
  const rowsEnd = machines * ROW;
  for (let position = inserted; position < length; position++) {
    const before = column(0, position - 1) + TIMES;
    let time = read(before + (DEPARTURES - TIMES));
    let someBits: i64 = 0;
    let allBits: i64 = -1;
    for (let at = before; at < before + rowsEnd; at += ROW) {
      time = max(time + read(at + LANE_BYTES), read(at + (DEPARTURES - TIMES + ROW)));
      const delay = time - read(at + (DEPARTURES - TIMES + LANE_BYTES));
      write(at + (DEPARTURES - TIMES + LANE_BYTES), time);
      someBits |= delay;
      allBits &= delay;
    }
    if (someBits == allBits && position > inserted) {
      shiftDepartures(position + 1, splat(allBits));
      return;
    }
  }
}

function shiftDepartures(position: i32, delays: v128): void {
  for (let row = DEPARTURES; row <= completions; row += ROW) {
    const end = column(row, length);
    for (let at = column(row, position); at < end; at += 16) v128.store(at, cappedSum(v128.load(at), delays));
  }
}

function updateTardiness(inserted: i32): void {
  let tardy = read(column(TARDY_BEFORE, inserted));
  for (let position = inserted; position < length; position++) {
    const completion = read(column(completions, position));
    const threshold = max(completion, read(column(THRESHOLDS, position)));
    write(column(THRESHOLDS, position), threshold);
    tardy += i64(threshold == completion);
    write(column(TARDY_BEFORE, position + 1), tardy);
  }
}
