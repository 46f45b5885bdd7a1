// One instance's schedule, in the user's own names and units.

import { jobName, machineName, type NamedInstance } from '../src/instance.js';
import type { ScheduledJob } from '../src/schedule.js';
import { csvText } from '../src/util/csv.js';
import { fromUnits } from '../src/util/decimal.js';
import { greatest, item, sum } from '../src/util/lists.js';

export interface ScheduleSummary {
  readonly tardiness: number;
  readonly sequence: readonly string[];
  readonly lateJobs: readonly string[];
  readonly makespan: number;
}

export function summarise(instance: NamedInstance, schedule: readonly ScheduledJob[]): ScheduleSummary {
  const nameOf = ({ job }: ScheduledJob) => jobName(instance, job);
  return {
    tardiness: fromUnits(sum(schedule.map(({ tardiness }) => tardiness)), instance.decimals),
    sequence: schedule.map(nameOf),
    lateJobs: schedule.filter(({ tardiness }) => tardiness > 0).map(nameOf),
    makespan: fromUnits(greatest(schedule.map(({ completion }) => completion)), instance.decimals),
  };
}

/** A row per job and machine. A job's tardiness stands on its last row only, so that the column sums to the total. */
export function timetableCsv(instance: NamedInstance, schedule: readonly ScheduledJob[]): string {
  const rows = schedule.flatMap(({ job, operations, tardiness }, position) =>
    operations.map(({ start, end, departure }, machine) => {
      const times = [
        start,
        end,
        departure,
        item(instance.dueDates, job),
        machine === operations.length - 1 ? tardiness : 0,
      ];
      return [
        position + 1,
        jobName(instance, job),
        machineName(instance, machine),
        ...times.map((time) => fromUnits(time, instance.decimals)),
      ];
    }),
  );
  return csvText([['position', 'job', 'machine', 'start', 'end', 'departure', 'due', 'tardiness'], ...rows]);
}
