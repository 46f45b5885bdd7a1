// The forecast sees the line as one machine, on which the waiting jobs follow each other in a fixed order.

import type { Sequence } from '../../instance.js';
import { item, sum } from '../../util/lists.js';
import type { Survey } from './survey.js';

export interface ForecastSetting {
  /** The share of the survey's waste that each waiting job is expected to cause. */
  readonly pace: number;
  /** Over how many jobs' time the corner of max(0, lateness) is rounded, while 100 jobs wait. */
  readonly blur: number;
  /** How many waiting jobs, from the head of the order, may come next. */
  readonly reach: number;
}

/** All that a beam search is given. It knows a job by its rank in `order`, and every time is a 32-bit float. */
export interface Forecast {
  readonly order: Sequence;
  readonly times: readonly Float32Array[];
  readonly dueDates: Float32Array;
  /** By how much each job is expected to move the front. */
  readonly sizes: Float32Array;
  readonly weights: Float32Array;
  /** From the front to the last machine. */
  readonly tail: number;
  /** The front of the empty line: one job short of where the first job will put it. */
  readonly start: number;
  readonly reach: number;
  /** The square of the blur in time units, once `placed` jobs are placed. */
  rounding(placed: number): number;
  /** The tardiness that a unit of delay adds to the jobs out of reach, in a node that is `lag` behind the sizes. */
  farSlope(placed: number, lag: number): number;
}

/** Only part of a misfit is the job's own, and the rest is luck. */
const MISFIT_SHARE = 0.8;
/** A longer tail than measured errs on the side of starting jobs early. */
const TAIL_MARGIN = 1.25;
/** The order is chosen under a blur of this many jobs. */
const ORDER_BLUR = 6;
const ORDER_PASSES = 2;

/** Keeps the slope defined where there is no blur. */
const LEAST_ROUNDING = 2 ** -20;

export function forecastOf(survey: Survey, { pace, blur, reach }: ForecastSetting): Forecast {
  const { instance, work, waste, misfits } = survey;
  const jobs = work.length;
  const step = sum(work) / jobs + pace * waste;
  const sizes = work.map((own, job) =>
    Math.max(step / 50, own + pace * waste + MISFIT_SHARE * item(misfits, job)),
  );
  // Beyond these ends a due date changes no choice, and would only use up the floats' digits.
  const dueDates = instance.dueDates.map((due) => Math.min(Math.max(0, due), 4 * survey.makespan));
  const tail = TAIL_MARGIN * survey.tail;
  const start = tail - step;
  const order = improvedOrder(survey.jobsByDueDate, sizes, dueDates, start + tail, ORDER_BLUR * step);

  let end = tail;
  const latenesses = Float64Array.from(order, (job) => (end += item(sizes, job)) - item(dueDates, job));
  const rounding = (placed: number) =>
    Math.fround((blur * step * blur * step * (jobs - placed)) / 100 + LEAST_ROUNDING);
  return {
    order,
    times: order.map((job) => new Float32Array(item(instance.processingTimes, job))),
    dueDates: Float32Array.from(order, (job) => item(dueDates, job)),
    sizes: Float32Array.from(order, (job) => item(sizes, job)),
    weights: new Float32Array(survey.weights),
    tail: Math.fround(tail),
    start: Math.fround(start),
    reach,
    rounding,
    farSlope(placed, lag) {
      const square = rounding(placed);
      let slope = 0;
      for (let rank = placed + reach; rank < jobs; rank++) {
        const lateness = lag + (latenesses[rank] ?? 0);
        slope += (1 + lateness / Math.sqrt(lateness * lateness + square)) / 2;
      }
      return Math.fround(slope);
    },
  };
}

/** Moves each job in turn to its best place on the one machine. Where many are late anyway, short jobs go first. */
function improvedOrder(
  initial: Sequence,
  sizes: readonly number[],
  dueDates: readonly number[],
  start: number,
  blur: number,
): Sequence {
  const cost = (lateness: number) => lateness + Math.sqrt(lateness * lateness + blur * blur);
  const order = [...initial];
  for (let pass = 0; pass < ORDER_PASSES; pass++) {
    for (const job of [...order]) {
      order.splice(order.indexOf(job), 1);
      const [size, due] = [item(sizes, job), item(dueDates, job)];
      let [time, savedByOthers] = [start, 0];
      let [best, bestCost] = [0, cost(time + size - due)];
      for (let passed = 0; passed < order.length; passed++) {
        const other = order[passed] ?? 0;
        time += sizes[other] ?? 0;
        const lateness = time - (dueDates[other] ?? 0);
        savedByOthers += cost(lateness + size) - cost(lateness);
        const total = cost(time + size - due) - savedByOthers;
        if (total < bestCost) [best, bestCost] = [passed + 1, total];
      }
      order.splice(best, 0, job);
    }
  }
  return order;
}
