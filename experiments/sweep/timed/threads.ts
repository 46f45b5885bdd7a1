import { Worker } from 'node:worker_threads';
import { jobCount, machineCount, type Instance } from '../../../src/instance.js';
import { builtFile } from '../../../src/util/built-files.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';
import { hashOf, integerFrom } from '../../../src/util/hashes.js';
import { indices } from '../../../src/util/lists.js';
import { clock, isBetter, type Assignment, type Attempt, type Found } from './messages.js';

export interface ThreadOptions {
  readonly workers: number;
  /** Ends the work. The best so far is returned all the same. */
  readonly signal?: AbortSignal;
  /** By `clock`. The work ends then, or at zero tardiness. */
  readonly deadline?: number;
  /** With this, a start and a deadline, the threads search for as long as the attempts leave them. */
  readonly seed?: number;
  /** The best that is known already. */
  readonly start?: Found;
  readonly onBetter?: (best: Found) => void;
}

/** What all threads together may take, and the most of it that may go to their copies of the instance. */
const BYTES = { inAll: 450e6, instances: 300e6, perProcessingTime: 75, leastPerBeam: 25e6 };

/**
 * Deals the attempts to threads, and returns the best that they find. The calling thread only listens and
 * ends them, so it keeps the deadline however long a step takes and however busy the machine is.
 */
export async function bestOnThreads(
  instance: Instance,
  attempts: readonly Attempt[],
  options: ThreadOptions,
): Promise<Found | undefined> {
  const { signal, deadline, onBetter } = options;
  let best = options.start;
  // Without a deadline the result must not depend on which thread is quicker, and only the first attempt wins every tie.
  const isDone = () => best?.tardiness === 0 && (deadline !== undefined || best.rank === 0);
  if (signal?.aborted === true || isDone()) return best;

  const threads = assignmentsFor(instance, attempts, options).map(startThread);
  if (threads.length === 0) return best;
  const ended = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      let running = threads.length;
      const take = (found: Found) => {
        if (ended.signal.aborted || (best && !isBetter(found, best))) return;
        best = found;
        if (options.seed !== undefined) for (const thread of threads) thread.postMessage(found);
        onBetter?.(best);
        if (isDone()) resolve();
      };
      for (const thread of threads) {
        thread.on('message', (found: Found) => {
          // Thrown from an event, a listener's error would end the caller's whole process.
          new Promise(() => take(found)).catch(reject);
        });
        thread.on('error', (error) =>
          reject(new FlowcalError(`A worker thread died (${messageOf(error)}).`)),
        );
        thread.on('exit', () => --running === 0 && resolve());
      }
      signal?.addEventListener('abort', () => resolve(), { signal: ended.signal });
      // After the timer, the event loop still delivers what the threads have sent.
      if (deadline !== undefined) {
        timer = setTimeout(() => setImmediate(resolve), 1000 * Math.max(0, deadline - clock()));
      }
    });
  } finally {
    ended.abort();
    clearTimeout(timer);
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  return best;
}

function assignmentsFor(
  instance: Instance,
  attempts: readonly Attempt[],
  { workers, start, deadline, seed }: ThreadOptions,
): Assignment[] {
  const machines = machineCount(instance);
  const times = new Uint32Array(new SharedArrayBuffer(4 * jobCount(instance) * machines));
  instance.processingTimes.forEach((row, job) => times.set(row, job * machines));
  const isSearch = start !== undefined && deadline !== undefined && seed !== undefined;
  const copyBytes = BYTES.perProcessingTime * times.length;
  const fitting = Math.floor(BYTES.instances / copyBytes);
  const count = Math.min(workers, fitting, isSearch ? Infinity : attempts.length);
  const bytes = Math.max(BYTES.leastPerBeam, BYTES.inAll / count - copyBytes);
  return indices(count).map((thread) => ({
    times,
    dueDates: instance.dueDates,
    attempts: attempts.filter((_, index) => index % count === thread),
    search: isSearch ? { start, deadline, seed: integerFrom(hashOf(seed, thread)), bytes } : undefined,
  }));
}

function startThread(workerData: Assignment): Worker {
  return new Worker(builtFile('experiments/sweep/timed/worker.js'), {
    workerData,
    // A thread inherits the caller's flags, and cannot start under this one.
    ...(process.execArgv.some((flag) => flag.startsWith('--input-type')) && { execArgv: [] }),
  });
}
