import { sourceText, type Solved } from '../../api/solve/solve.js';
import type { LateJob, ScheduleSummary } from '../../reports/schedule.js';
import { jobCount, machineCount } from '../../src/instance.js';
import { withUnit } from '../../src/units.js';
import { greatest } from '../../src/util/lists.js';
import { counted, formatCount } from '../../src/util/words.js';

const MOST_LATE_JOBS = 50;

const shownDate = (date: string) => date.replace('T', ' ').replace(/:00$/, '');

export function summaryLines({ instance, summary, best }: Solved): string[] {
  const { sequence, tardiness, late, makespan, unit, startsAt, endsAt } = summary;
  const span = startsAt && endsAt ? `, from ${shownDate(startsAt)} to ${shownDate(endsAt)}` : '';
  return [
    `${instance.name}: ${counted(jobCount(instance), 'job')}, ${counted(machineCount(instance), 'machine')}`,
    ...(best
      ? [
          `Found by:         ${sourceText(best)}${best.settings > 1 ? `, the best of ${formatCount(best.settings)} settings` : ''}`,
        ]
      : []),
    `Sequence:         ${sequence.join(', ')}`,
    `Total tardiness:  ${withUnit(tardiness, unit)}`,
    `Makespan:         ${withUnit(makespan, unit)}${span}`,
    `Late jobs:        ${formatCount(late.length)}`,
    ...lateLines(summary),
  ];
}

/** The latest first. */
function lateLines({ late, unit }: ScheduleSummary): string[] {
  const shown = late.toSorted((a, b) => b.tardiness - a.tardiness).slice(0, MOST_LATE_JOBS);
  const amountOf = ({ tardiness }: LateJob) => withUnit(tardiness, unit);
  const nameWidth = Math.min(30, greatest(shown.map(({ job }) => job.length)));
  const amountWidth = greatest(shown.map((job) => amountOf(job).length));
  const when = (time: number, date: string | undefined) => (date ? shownDate(date) : withUnit(time, unit));
  const lines = shown.map(
    (job) =>
      `  ${job.job.padEnd(nameWidth)}  ${amountOf(job).padStart(amountWidth)} late  (due ${when(job.due, job.dueAt)}, done ${when(job.completion, job.completedAt)})`,
  );
  const rest = late.length - shown.length;
  return rest > 0 ? [...lines, `  and ${formatCount(rest)} more, which --timetable and --json list`] : lines;
}
