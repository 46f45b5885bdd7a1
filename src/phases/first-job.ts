import { jobCount, machineCount, slack, totalTime, type Instance } from '../instance.js';
import { tenThousandths } from '../util/decimal.js';
import { indices, item, sum } from '../util/lists.js';
import { leastScored, normalised, weightedScores, type Measures } from './score.js';

export const FIRST_JOB_RULES = ['A1', 'A2', 'A3', 'A4'] as const;
export type FirstJobRule = (typeof FIRST_JOB_RULES)[number];

/** Phase 1: the job of least λ · first measure + (1 − λ) · second measure. */
export function firstJob(instance: Instance, rule: FirstJobRule, lambda: number): number {
  const scores = weightedScores(firstJobMeasures(instance, rule), tenThousandths(lambda, 'lambda'));
  return leastScored(instance, indices(jobCount(instance)), scores);
}

export function firstJobMeasures(instance: Instance, rule: FirstJobRule): Measures {
  const ofEachJob = (measure: (instance: Instance, job: number) => number) =>
    instance.dueDates.map((_, job) => measure(instance, job));
  switch (rule) {
    case 'A1':
      return { first: ofEachJob(firstTime), second: instance.dueDates, firstScale: 1, secondScale: 1 };
    case 'A2':
      return {
        first: ofEachJob(totalTime),
        second: ofEachJob(slack),
        firstScale: 1,
        secondScale: machineCount(instance),
      };
    case 'A3':
      return normalised(ofEachJob(totalTime), ofEachJob(slack));
    case 'A4':
      return normalised(ofEachJob(irregularity), ofEachJob(slack));
  }
}

function firstTime(instance: Instance, job: number): number {
  return item(item(instance.processingTimes, job), 0);
}

/** m · dif(i), which is an integer. */
function irregularity(instance: Instance, job: number): number {
  const times = item(instance.processingTimes, job);
  const total = sum(times);
  return times.reduce((deviation, time) => deviation + Math.abs(time * times.length - total), 0);
}
