// The departure times of the last job placed, c(1..m), repeated in every lane.

import { read, splat } from './lanes';
import { LINE, machines, timeOf } from './memory';

/** Σj c(j). */
export let lineTotal: i64 = 0;

export function clearLine(): void {
  for (let machine = 0; machine <= machines; machine++) v128.store(LINE + 16 * machine, splat(0));
}

/** Appends a job, and returns its completion time. */
export function appendToLine(job: i32): i64 {
  let time = read(LINE);
  let total: i64 = 0;
  for (let machine = 0, count = machines; machine < count; machine++) {
    time = max(time + timeOf(job, machine), read(LINE + 16 * (machine + 1)));
    v128.store(LINE + 16 * machine, splat(time));
    total += time;
  }
  lineTotal = total;
  return time;
}
