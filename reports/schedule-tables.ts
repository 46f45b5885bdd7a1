// A schedule as rows, for a CSV file or a workbook.

import { momentText } from '../src/calendar.js';
import { clockOf } from '../src/clock.js';
import { jobName, machineName, type NamedInstance } from '../src/instance.js';
import type { ScheduledJob } from '../src/schedule.js';
import { csvText } from '../src/util/csv.js';
import { fromUnits } from '../src/util/decimal.js';
import { item } from '../src/util/lists.js';

/** A date's UTC fields are the time on the shop's clock. The first row holds the headings. */
export type ScheduleTable = (string | number | Date)[][];

function timesOf(instance: NamedInstance) {
  const clock = clockOf(instance);
  const length = (time: number) => fromUnits(time, instance.decimals);
  return { length, point: (time: number) => (clock ? new Date(clock.at(time)) : length(time)) };
}

/** A row per job and machine. A job's tardiness stands on its last row only, so that the column sums to the total. */
export function operationsTable(instance: NamedInstance, schedule: readonly ScheduledJob[]): ScheduleTable {
  const { length, point } = timesOf(instance);
  const rows = schedule.flatMap(({ job, operations, tardiness }, position) =>
    operations.map(({ start, end, departure }, machine) => [
      position + 1,
      jobName(instance, job),
      machineName(instance, machine),
      ...[start, end, departure, item(instance.dueDates, job)].map(point),
      length(machine === operations.length - 1 ? tardiness : 0),
    ]),
  );
  return [['position', 'job', 'machine', 'start', 'end', 'departure', 'due', 'tardiness'], ...rows];
}

export function jobsTable(instance: NamedInstance, schedule: readonly ScheduledJob[]): ScheduleTable {
  const { length, point } = timesOf(instance);
  const rows = schedule.map(({ job, operations, completion, tardiness }, position) => [
    position + 1,
    jobName(instance, job),
    ...[item(operations, 0).start, completion, item(instance.dueDates, job)].map(point),
    length(tardiness),
  ]);
  return [['position', 'job', 'start', 'completion', 'due', 'tardiness'], ...rows];
}

/** A column of its own, so that the other headings are the same in every file. */
export function withUnitColumn(table: ScheduleTable, unit: string | undefined): ScheduleTable {
  return unit === undefined ? table : table.map((row, index) => [...row, index === 0 ? 'unit' : unit]);
}

export const needsSeconds = (table: ScheduleTable) =>
  table.some((row) => row.some((value) => value instanceof Date && value.getUTCSeconds() !== 0));

export function timetableCsv(instance: NamedInstance, schedule: readonly ScheduledJob[]): string {
  const unit = instance.start === undefined ? undefined : instance.unit;
  const table = withUnitColumn(operationsTable(instance, schedule), unit);
  const withSeconds = needsSeconds(table);
  return csvText(
    table.map((row) =>
      row.map((value) => (value instanceof Date ? momentText(value.getTime(), withSeconds) : value)),
    ),
  );
}
