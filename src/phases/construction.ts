import { jobCount, slack, totalTime, type Instance } from '../instance.js';
import { append, completion, emptyLine, type Departures } from '../schedule.js';
import { ONE, tenThousandths } from '../util/decimal.js';
import { indices, item, least, sum } from '../util/lists.js';
import { leastScored, normalised, spread, weightedScores } from './score.js';

export const NEXT_JOB_RULES = ['B1', 'B2', 'B3'] as const;
export type NextJobRule = (typeof NEXT_JOB_RULES)[number];

/** Phase 2: starts with `first`, and appends the job that the rule picks until none is left. */
export function construct(instance: Instance, first: number, rule: NextJobRule, mu: number): number[] {
  const weight = tenThousandths(mu, 'mu');
  const sequence = [first];
  let departures = append(instance, emptyLine(instance), first);
  let waiting = indices(jobCount(instance)).filter((job) => job !== first);
  while (waiting.length > 0) {
    const next = RULES[rule](instance, departures, waiting, weight);
    sequence.push(next);
    departures = append(instance, departures, next);
    waiting = waiting.filter((job) => job !== next);
  }
  return sequence;
}

type Rule = (
  instance: Instance,
  departures: Departures,
  waiting: readonly number[],
  weight: number,
) => number;

const RULES: Record<NextJobRule, Rule> = {
  // A reconstruction of Ronconi and Henriques's FPD rule; see docs/method.md.
  B1(instance, departures, waiting, weight) {
    const fits = waiting.map((job) => fit(instance, departures, job));
    const slacks = waiting.map((job) => slack(instance, job) - item(departures, 0));
    return leastScored(instance, waiting, weightedScores(normalised(fits, slacks), weight));
  },

  B2(instance, departures, waiting, weight) {
    const { lostTimes, dynamicSlacks } = tryEach(instance, departures, waiting);
    return leastScored(instance, waiting, weightedScores(normalised(lostTimes, dynamicSlacks), weight));
  },

  B3(instance, departures, waiting, weight) {
    const { lostTimes, dynamicSlacks } = tryEach(instance, departures, waiting);
    const leastSlack = least(dynamicSlacks);
    const cutOff = BigInt(weight) * BigInt(spread(dynamicSlacks));
    const isUrgent = (_: number, candidate: number) => {
      const excess = item(dynamicSlacks, candidate) - leastSlack;
      return excess === 0 || BigInt(ONE) * BigInt(excess) < cutOff;
    };
    return leastScored(instance, waiting.filter(isUrgent), lostTimes.filter(isUrgent).map(BigInt));
  },
};

/** How far the job's times are from the gaps that the last job left. */
function fit(instance: Instance, departures: Departures, job: number): number {
  const times = item(instance.processingTimes, job).slice(0, -1);
  return sum(
    times.map((time, machine) => Math.abs(item(departures, machine + 1) - item(departures, machine) - time)),
  );
}

/** tm(i), the idle and blocked time, and dsl(i), the slack, were each waiting job to come next. */
function tryEach(instance: Instance, departures: Departures, waiting: readonly number[]) {
  const trials = waiting.map((job) => ({ job, after: append(instance, departures, job) }));
  return {
    lostTimes: trials.map(({ job, after }) => sum(after) - sum(departures) - totalTime(instance, job)),
    dynamicSlacks: trials.map(({ job, after }) => item(instance.dueDates, job) - completion(after)),
  };
}
