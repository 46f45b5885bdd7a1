import { jobCount, machineCount, type Instance } from './instance.js';
import { InputError } from './util/errors.js';
import { formatCount } from './util/words.js';

/**
 * Within these, jobs × (total work + |due date|) stays below 2^53, so a double holds every cost exactly.
 * The kernel's tables are sized for the first two.
 */
export const LIMITS = {
  jobs: 5_000,
  machines: 200,
  processingTime: 1e9,
  totalWork: 5e11,
  dueDate: 1e12,
} as const;

export function checkLimit(what: string, count: number | bigint, limit: number): void {
  if (count > limit) {
    throw new InputError(`${formatCount(count)} ${what} are more than the limit of ${formatCount(limit)}.`);
  }
}

export function checkSize(jobs: number, machines: number): void {
  if (jobs < 1 || machines < 1) throw new InputError('An instance needs at least one job and one machine.');
  checkLimit('jobs', jobs, LIMITS.jobs);
  checkLimit('machines', machines, LIMITS.machines);
}

export function checkTimes(processingTimes: Instance['processingTimes']): void {
  const machines = machineCount({ processingTimes });
  checkSize(processingTimes.length, machines);
  let work = 0;
  processingTimes.forEach((times, job) => {
    if (times.length !== machines) {
      throw new InputError(`Job ${job + 1} has ${times.length} times, but job 1 has ${machines}.`);
    }
    for (const time of times) {
      if (!Number.isInteger(time) || time < 0 || time > LIMITS.processingTime) {
        throw new InputError(
          `Job ${job + 1} has the time ${time}; times are integers from 0 to ${formatCount(LIMITS.processingTime)}.`,
        );
      }
      work += time;
    }
  });
  checkLimit('units of processing time in all', work, LIMITS.totalWork);
}

export function checkInstance(instance: Instance): void {
  checkTimes(instance.processingTimes);
  if (instance.dueDates.length !== jobCount(instance)) {
    throw new InputError(`There are ${instance.dueDates.length} due dates for ${jobCount(instance)} jobs.`);
  }
  const job = instance.dueDates.findIndex((due) => !Number.isInteger(due) || Math.abs(due) > LIMITS.dueDate);
  if (job >= 0) {
    throw new InputError(
      `Job ${job + 1} has the due date ${String(instance.dueDates[job])}; ` +
        `due dates are integers within ±${formatCount(LIMITS.dueDate)}.`,
    );
  }
}
