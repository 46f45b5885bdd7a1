import { jobCount, slack, totalTime, type Instance } from '../instance.js';
import { indices, item } from '../util/lists.js';

export const JOB_TIE_BREAKS = ['longest', 'shortest', 'number'] as const;
export type JobTieBreak = (typeof JOB_TIE_BREAKS)[number];
export type PriorityRule = 'EDD' | 'sl';

const LENGTH_SIGNS: Record<JobTieBreak, number> = { longest: -1, shortest: 1, number: 0 };

/** The baselines' order, in place of phases 1 and 2: by due date or by slack. */
export function priorityOrder(instance: Instance, rule: PriorityRule, jobTieBreak: JobTieBreak): number[] {
  const jobs = indices(jobCount(instance));
  const keys = rule === 'EDD' ? instance.dueDates : jobs.map((job) => slack(instance, job));
  const tieKeys = jobs.map((job) => LENGTH_SIGNS[jobTieBreak] * totalTime(instance, job));
  return jobs.sort((a, b) => item(keys, a) - item(keys, b) || item(tieKeys, a) - item(tieKeys, b) || a - b);
}
