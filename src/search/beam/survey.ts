// What the look-ahead measures on an instance before it starts. It uses doubles and only + − × ÷,
// which IEEE 754 defines to the last bit.

import { jobCount, type Instance, type Sequence } from '../../instance.js';
import { byDueDate } from '../../phases/score.js';
import { indices, item, sum } from '../../util/lists.js';
import { WeightedLine } from './weighted-line.js';

export interface Survey {
  readonly instance: Instance;
  readonly jobsByDueDate: Sequence;
  readonly line: WeightedLine;
  /** One per job: its times' weighted mean, by which it moves the front at the least. */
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

export function survey(instance: Instance, blockSize = BLOCK): Survey {
  const jobs = jobCount(instance);
  const jobsByDueDate = indices(jobs).sort(byDueDate(instance));
  const line = new WeightedLine(instance, jobsByDueDate);
  const work = indices(jobs).map((job) => line.workOf(job));
  const wasteOf = (job: number) => line.frontAfter(job) - line.front - (work[job] ?? 0);
  const leastWastes = new Array<number>(jobs).fill(0);
  const wastes: number[] = [];
  let tail = 0;

  for (const block of blocksOf(jobsByDueDate, blockSize)) {
    // A row for each job, with what it would waste after each job of the block.
    const after = block.map(() => new Float64Array(block.length));
    const waiting = new Set(block.keys());
    const now = Float64Array.from(block, wasteOf);
    while (waiting.size > 0) {
      const next = leastOf(waiting, now);
      waiting.delete(next);
      wastes.push(item(now, next));
      line.append(item(block, next));
      tail += line.completion - line.front;
      after.forEach((row, index) => {
        row[next] = now[index] = index === next ? Infinity : wasteOf(block[index] ?? 0);
      });
    }
    block.forEach((job, index) => (leastWastes[job] = meanOfLeast(item(after, index))));
  }

  const usual = sum(leastWastes) / jobs;
  return {
    instance,
    jobsByDueDate,
    line,
    work,
    // What the first job wastes is the filling of the line, which happens only once.
    waste: sum(wastes.slice(1)) / Math.max(1, jobs - 1),
    misfits: leastWastes.map((value) => value - usual),
    tail: tail / jobs,
    makespan: line.completion,
  };
}

function blocksOf(jobs: Sequence, size: number): Sequence[] {
  const count = Math.ceil(jobs.length / size);
  const startOf = (block: number) => Math.floor((block * jobs.length) / count);
  return indices(count).map((block) => jobs.slice(startOf(block), startOf(block + 1)));
}

function leastOf(among: Iterable<number>, values: Float64Array): number {
  let best = -1;
  for (const index of among) {
    if (best < 0 || (values[index] ?? 0) < (values[best] ?? 0)) best = index;
  }
  return best;
}

/** A job does not follow itself, so one of the values is infinite and does not count. */
function meanOfLeast(values: Float64Array): number {
  const least = values.sort().subarray(0, Math.ceil((values.length - 1) / SUITABLE));
  return least.reduce((total, value) => total + value / least.length, 0);
}
