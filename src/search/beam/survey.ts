// What the look-ahead measures on an instance before it starts. It uses doubles and only + − × ÷,
// which IEEE 754 defines to the last bit.

import { jobCount, machineCount, type Instance, type Sequence } from '../../instance.js';
import { byDueDate } from '../../phases/score.js';
import { append, completion, emptyLine, type Departures } from '../../schedule.js';
import { greatest, indices, item, sum } from '../../util/lists.js';

export interface Survey {
  readonly instance: Instance;
  readonly jobsByDueDate: Sequence;
  /** One per machine, adding up to 1. The front of a line is its departures' mean under these. */
  readonly weights: readonly number[];
  /** One per job: its times' mean under the weights, by which it moves the front at the least. */
  readonly work: readonly number[];
  /** By how much more a job moves the front, on average, in a sequence that always wastes least. */
  readonly waste: number;
  /** One per job: how much more than the average job it wastes, even after the jobs that suit it best. */
  readonly misfits: readonly number[];
  /** The usual time from the front to the last machine. */
  readonly tail: number;
  readonly makespan: number;
}

/** Jobs are only compared within blocks of neighbouring due dates, which keeps the survey linear in n. */
const BLOCK = 100;

/** One predecessor in this many counts as suiting a job. */
const SUITABLE = 10;

export function weightedMean(weights: readonly number[], times: readonly number[]): number {
  return times.reduce((mean, time, machine) => mean + time * item(weights, machine), 0);
}

export function survey(instance: Instance): Survey {
  const jobs = jobCount(instance);
  const jobsByDueDate = indices(jobs).sort(byDueDate(instance));
  const weights = machineWeights(instance, jobsByDueDate);
  const meanOf = (times: readonly number[]) => weightedMean(weights, times);
  const work = instance.processingTimes.map(meanOf);
  const leastWastes = new Array<number>(jobs).fill(0);
  let line: Departures | undefined;
  let [waste, tail] = [0, 0];

  for (const block of blocksOf(jobsByDueDate)) {
    const wastesOf = (after: Departures) => {
      const front = meanOf(after);
      return block.map((job) => frontAfter(instance, weights, after, job) - front - item(work, job));
    };
    const waiting = new Set(block.keys());
    const wastesByJob = block.map(() => new Array<number>());
    let wastes = wastesOf(line ?? emptyLine(instance));
    while (waiting.size > 0) {
      const next = leastOf(waiting, wastes);
      waiting.delete(next);
      // What the first job wastes is the filling of the line, which happens only once.
      if (line) waste += item(wastes, next);
      line = append(instance, line ?? emptyLine(instance), item(block, next));
      tail += completion(line) - meanOf(line);
      wastes = wastesOf(line);
      wastes.forEach((value, index) => index !== next && item(wastesByJob, index).push(value));
    }
    block.forEach((job, index) => (leastWastes[job] = meanOfLeast(item(wastesByJob, index))));
  }

  const usual = sum(leastWastes) / jobs;
  return {
    instance,
    jobsByDueDate,
    weights,
    work,
    waste: waste / Math.max(1, jobs - 1),
    misfits: leastWastes.map((value) => value - usual),
    tail: tail / jobs,
    makespan: completion(line ?? []),
  };
}

/**
 * Time lost on a machine counts the more, the busier the machine is, so a bottleneck takes nearly all the
 * weight. The ends of the line count a third less than its middle, since they hold up only one neighbour.
 */
function machineWeights(instance: Instance, order: Sequence): number[] {
  const lap = (from: Departures) => order.reduce((line, job) => append(instance, line, job), from);
  const first = lap(emptyLine(instance));
  // A second lap starts on a full line, so its length is the time in which each machine does its load.
  const span = greatest(lap(first).map((time, machine) => time - item(first, machine)));
  const machines = machineCount(instance);
  const weights = indices(machines).map((machine) => {
    const load = sum(instance.processingTimes.map((times) => item(times, machine)));
    const offCentre = (2 * machine + 1 - machines) / machines;
    return span === 0 ? 1 : ((load * load) / (1.02 * span - load)) * (1 - (offCentre * offCentre) / 3);
  });
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** The weighted mean of `append`, without its list: nearly all of the survey's time is spent here. */
function frontAfter(instance: Instance, weights: readonly number[], line: Departures, job: number): number {
  const times = item(instance.processingTimes, job);
  const last = times.length - 1;
  let time = line[0] ?? 0;
  let front = 0;
  for (let machine = 0; machine < last; machine++) {
    time = Math.max(time + (times[machine] ?? 0), line[machine + 1] ?? 0);
    front += time * (weights[machine] ?? 0);
  }
  return front + (time + (times[last] ?? 0)) * (weights[last] ?? 0);
}

function blocksOf(jobs: Sequence): Sequence[] {
  const count = Math.ceil(jobs.length / BLOCK);
  const startOf = (block: number) => Math.floor((block * jobs.length) / count);
  return indices(count).map((block) => jobs.slice(startOf(block), startOf(block + 1)));
}

function leastOf(among: Iterable<number>, values: readonly number[]): number {
  let [best, least] = [0, Infinity];
  for (const index of among) {
    if (item(values, index) < least) [best, least] = [index, item(values, index)];
  }
  return best;
}

function meanOfLeast(values: readonly number[]): number {
  const least = new Float64Array(values).sort().subarray(0, Math.ceil(values.length / SUITABLE));
  return least.reduce((total, value) => total + value / least.length, 0);
}
