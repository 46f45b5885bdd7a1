// The forecast sees the line as one machine, on which the waiting jobs follow each other in a fixed order.

import type { Sequence } from '../../instance.js';
import { item, sum } from '../../util/lists.js';
import { improvedOrder } from './order.js';
import type { Survey } from './survey.js';
import type { WeightedLine } from './weighted-line.js';

export interface ForecastSetting {
  /** The share of the survey's waste that each waiting job is expected to cause. */
  readonly pace: number;
  /** Over how many jobs' time the corner of max(0, lateness) is rounded, while 100 jobs wait. */
  readonly blur: number;
  /** How many waiting jobs, from the head of the order, may come next. */
  readonly reach: number;
}

/** A known schedule for the forecast to follow, so that the beam looks for a better one near it. */
export interface Model {
  readonly sequence: Sequence;
  /** From 0 to 1: how far the sizes follow what each job takes there. */
  readonly trust: number;
}

/** All that a beam search is given. It knows a job by its rank in `order`, and every time is a 32-bit float. */
export interface Forecast {
  readonly order: Sequence;
  /** Job by job. */
  readonly times: Float32Array;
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

/** Keeps the slope defined where there is no blur. */
const LEAST_ROUNDING = 2 ** -20;

export function forecastOf(survey: Survey, { pace, blur, reach }: ForecastSetting, model?: Model): Forecast {
  const { instance, line, work, waste, misfits } = survey;
  const jobs = work.length;
  const step = sum(work) / jobs + pace * waste;
  const surveyed = Float64Array.from(work, (own, job) =>
    Math.max(step / 50, own + pace * waste + MISFIT_SHARE * item(misfits, job)),
  );
  const sizes = model ? sizesUnder(model, line, surveyed) : surveyed;
  // Beyond these ends a due date changes no choice, and would only use up the floats' digits.
  const dueDates = Float64Array.from(instance.dueDates, (due) =>
    Math.min(Math.max(0, due), 4 * survey.makespan),
  );
  const tail = TAIL_MARGIN * survey.tail;
  const start = tail - step;
  const order =
    model?.sequence ??
    improvedOrder(survey.jobsByDueDate, { sizes, dueDates, start: start + tail, blur: ORDER_BLUR * step });

  const machines = line.weights.length;
  const times = new Float32Array(line.times.length);
  order.forEach((job, rank) =>
    times.set(line.times.subarray(job * machines, (job + 1) * machines), rank * machines),
  );
  let end = tail;
  const latenesses = Float64Array.from(order, (job) => (end += item(sizes, job)) - item(dueDates, job));
  const rounding = (placed: number) =>
    Math.fround((blur * step * blur * step * (jobs - placed)) / 100 + LEAST_ROUNDING);
  return {
    order,
    times,
    dueDates: Float32Array.from(order, (job) => item(dueDates, job)),
    sizes: Float32Array.from(order, (job) => item(sizes, job)),
    weights: new Float32Array(line.weights),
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

function sizesUnder({ sequence, trust }: Model, line: WeightedLine, surveyed: Float64Array): Float64Array {
  const sizes = surveyed.slice();
  line.clear();
  sequence.forEach((job, position) => {
    const { front } = line;
    line.append(job);
    // The first job also fills the line.
    if (position > 0) sizes[job] = (1 - trust) * item(surveyed, job) + trust * (line.front - front);
  });
  return sizes;
}
