// One instance's schedule, in the user's own names and units.

import { formatMoment } from '../src/calendar.js';
import { clockOf } from '../src/clock.js';
import { jobName, type NamedInstance } from '../src/instance.js';
import type { ScheduledJob } from '../src/schedule.js';
import type { TimeUnit } from '../src/units.js';
import { fromUnits } from '../src/util/decimal.js';
import { greatest, item, sum } from '../src/util/lists.js';

export interface LateJob {
  readonly job: string;
  readonly tardiness: number;
  /** Both count from the start. */
  readonly due: number;
  readonly completion: number;
  /** The same two as dates, where the schedule has a start. */
  readonly dueAt?: string;
  readonly completedAt?: string;
}

export interface ScheduleSummary {
  readonly tardiness: number;
  readonly sequence: readonly string[];
  readonly lateJobs: readonly string[];
  readonly makespan: number;
  readonly unit?: TimeUnit;
  /** As in 2027-03-15T06:00:00. */
  readonly startsAt?: string;
  readonly endsAt?: string;
  /** In the order of the sequence. */
  readonly late: readonly LateJob[];
}

export function summarise(instance: NamedInstance, schedule: readonly ScheduledJob[]): ScheduleSummary {
  const clock = clockOf(instance);
  const own = (time: number) => fromUnits(time, instance.decimals);
  const dateOf = (time: number) => clock && formatMoment(clock.at(time), "yyyy-MM-dd'T'HH:mm:ss");
  const makespan = greatest(schedule.map(({ completion }) => completion));
  const late = schedule
    .filter(({ tardiness }) => tardiness > 0)
    .map(({ job, tardiness, completion }) => ({
      job: jobName(instance, job),
      tardiness: own(tardiness),
      due: own(item(instance.dueDates, job)),
      completion: own(completion),
      dueAt: dateOf(item(instance.dueDates, job)),
      completedAt: dateOf(completion),
    }));
  return {
    tardiness: own(sum(schedule.map(({ tardiness }) => tardiness))),
    sequence: schedule.map(({ job }) => jobName(instance, job)),
    lateJobs: late.map(({ job }) => job),
    makespan: own(makespan),
    unit: instance.unit,
    startsAt: dateOf(0),
    endsAt: dateOf(makespan),
    late,
  };
}
