// The departure times of the last job placed, c(1..m), repeated in every lane.

import { firstLane, larger, plus, splat, splatFrom } from './lanes';
import { LINE, machines, timesOf } from './memory';

/** Σj c(j), which may wrap. */
export let lineTotal = splat(0);

export function clearLine(): void {
  for (let machine = 0; machine <= machines; machine++) v128.store(LINE + 16 * machine, splat(0));
}

/** Appends a job, and returns its completion time. */
export function appendToLine(job: i32): i64 {
  let time = v128.load(LINE);
  let total = splat(0);
  for (let from = timesOf(job), end = timesOf(job + 1), at = LINE; from < end; from += 4, at += 16) {
    time = larger(plus(time, splatFrom(from)), v128.load(at, 16));
    v128.store(at, time);
    total = plus(total, time);
  }
  lineTotal = total;
  return firstLane(time);
}
