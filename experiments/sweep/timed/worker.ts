// What a thread runs. It reports each sequence that betters its own best, and may be ended at any moment.

import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { fastSolver } from '../../../src/kernel/fast-solver.js';
import { runAny } from '../../../src/search/run.js';
import { secondsOn } from '../../../src/search/seconds.js';
import { TimedSearch } from '../../../src/search/timed/timed-search.js';
import type { CostedSequence } from '../../../src/solver.js';
import { sum } from '../../../src/util/lists.js';
import { clock, isBetter, type Assignment, type Attempt, type Found } from './messages.js';

/** This machine may be so many times as fast as the estimates take it to be. */
const BEST_PACE = 4;
/** The attempts' pace is judged after this share of the time, since the first ones run before the code is optimised. */
const TRIAL_SHARE = 0.1;

const { times, dueDates, attempts, search } = workerData as Assignment;
const machines = times.length / dueDates.length;
const processingTimes = dueDates.map((_, job) => [...times.subarray(job * machines, (job + 1) * machines)]);
const solver = fastSolver({ processingTimes, dueDates });
let best = search?.start;

function keep(found: Found): boolean {
  if (best && !isBetter(found, best)) return false;
  best = found;
  return true;
}

function report(found: Found): void {
  if (keep(found)) parentPort?.postMessage(found);
}

function bestOfAllThreads(): Found | undefined {
  for (let next; parentPort && (next = receiveMessageOnPort(parentPort));) keep(next.message as Found);
  return best;
}

function run({ recipe, ...source }: Attempt): void {
  const onBetter = ({ sequence, tardiness }: CostedSequence) => report({ ...source, sequence, tardiness });
  onBetter(runAny(solver, recipe, { onBetter }));
}

/** A part of the attempts promises nothing, so they give way to the search once it is plain that they cannot all end. */
function runIfTimeAllows(deadline: number): void {
  const estimate = secondsOn(solver.instance);
  const [start, total] = [clock(), sum(attempts.map(({ recipe }) => estimate(recipe)))];
  let done = 0;
  for (const attempt of attempts) {
    const spent = clock() - start;
    const pace = done > 0 && spent > TRIAL_SHARE * (deadline - start) ? 0.85 * (spent / done) : 1 / BEST_PACE;
    if (pace * (total - done) > deadline - clock()) return;
    run(attempt);
    done += estimate(attempt.recipe);
  }
}

if (search) {
  const timed = new TimedSearch(solver, {
    ...search,
    clock,
    report: (found, procedure) => report({ ...found, procedure, rank: Infinity }),
    best: () => bestOfAllThreads() ?? search.start,
  });
  timed.probe();
  runIfTimeAllows(search.deadline);
  timed.finish();
} else {
  attempts.forEach(run);
}
