// Ruiz and Stützle's iterated greedy, with a local search that looks only where the sequence has changed.
// Every move is the solver's phase 3, so the plain solver gives its definition and the kernel its fast path.

import type { Sequence } from '../instance.js';
import type { TieBreak } from '../phases/insertion.js';
import { append, emptyLine, tardiness } from '../schedule.js';
import type { CostedSequence, Solver } from '../solver.js';
import { item, sum } from '../util/lists.js';

export interface GreedySetting {
  readonly iterations: number;
  /** How many jobs an iteration takes out and puts back. */
  readonly destroy: number;
  /** How much worse a sequence may be and still be taken, in mean processing times per late job. */
  readonly temperature: number;
  /** Among equally good positions for a job that is put back. */
  readonly tieBreak: TieBreak;
}

/** For a caller that cannot wait for the end. */
export interface Watcher {
  readonly onBetter?: (best: CostedSequence) => void;
  readonly isOver?: () => boolean;
}

/** The jobs to take out come from a stretch of up to this many times their number. */
const SPREAD = 4;

export function iteratedGreedy(
  solver: Solver,
  start: CostedSequence,
  { iterations, destroy, temperature, tieBreak }: GreedySetting,
  random: () => number,
  { onBetter, isOver }: Watcher = {},
): CostedSequence {
  let best = start;
  const goesOn = (found: CostedSequence) => {
    if (found.tardiness < best.tardiness) {
      best = found;
      onBetter?.(best);
    }
    return best.tardiness > 0 && !isOver?.();
  };
  let current = descend(solver, start, new Set(start.sequence), goesOn);
  const tolerance = temperature * costScale(solver, current.sequence);

  for (let iteration = 0; iteration < iterations && goesOn(current); iteration++) {
    const kept = [...current.sequence];
    const removed = takeOut(kept, Math.min(destroy, kept.length), random);
    const rebuilt = solver.insert(kept.concat(removed), tieBreak, kept.length);
    const candidate = descend(solver, rebuilt, disturbed(current.sequence, rebuilt.sequence), goesOn);
    if (candidate.tardiness - current.tardiness <= tolerance * random()) current = candidate;
  }
  return best;
}

/** Jobs that lie close together can trade places, where scattered ones would each go back to its own. */
function takeOut(sequence: number[], count: number, random: () => number): number[] {
  const below = (limit: number) => Math.floor(random() * limit);
  const length = Math.min(sequence.length, count + below((SPREAD - 1) * count + 1));
  // Drawing past both ends gives the first and last jobs the same chance as the others.
  const from = Math.max(0, Math.min(sequence.length - length, below(sequence.length + length) - length + 1));
  return Array.from({ length: count }, (_, taken) =>
    item(sequence.splice(from + below(length - taken), 1), 0),
  );
}

/** Moves each job of the queue to its best position. A move that gains adds the jobs around it to the queue. */
function descend(
  solver: Solver,
  start: CostedSequence,
  queue: Set<number>,
  goesOn: (found: CostedSequence) => boolean,
): CostedSequence {
  let current = start;
  for (const job of queue) {
    if (!goesOn(current)) return current;
    const order = current.sequence.filter((other) => other !== job);
    order.push(job);
    const moved = solver.insert(order, 'idle', order.length - 1);
    if (moved.tardiness < current.tardiness) {
      for (const other of disturbed(current.sequence, moved.sequence)) queue.add(other);
    }
    queue.delete(job);
    current = moved;
  }
  goesOn(current);
  return current;
}

/** The jobs that have a new neighbour. */
function disturbed(before: Sequence, after: Sequence): Set<number> {
  const successors = new Array<number | undefined>(before.length);
  before.forEach((job, position) => (successors[job] = before[position + 1]));
  const jobs = new Set<number>();
  after.forEach((job, position) => {
    const next = after[position + 1];
    if (next !== successors[job]) jobs.add(job).add(next ?? job);
  });
  return jobs;
}

/** What delaying the late jobs by a mean processing time costs. */
function costScale({ instance }: Solver, sequence: Sequence): number {
  const meanTime = sum(instance.processingTimes.map((times) => sum(times) / times.length)) / sequence.length;
  let line = emptyLine(instance);
  const lateJobs = sequence.filter(
    (job) => tardiness(instance, job, (line = append(instance, line, job))) > 0,
  );
  return meanTime * lateJobs.length;
}
