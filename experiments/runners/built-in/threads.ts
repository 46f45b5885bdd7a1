import { Piscina } from 'piscina';
import type { Outcome } from '../../../db/records.js';
import { builtFile } from '../../../src/util/built-files.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';
import type { Task } from './worker.js';

/** A thread holds further tasks while it computes one, so it has work while the main thread commits. */
export const TASKS_PER_THREAD = 8;

/** Tasks this long keep messages rare, and a kill loses little. */
const TASK_SECONDS = 0.03;

export function computationsPerTask(weight: number): number {
  return Math.ceil(TASK_SECONDS / weight);
}

export interface Threads {
  compute(task: Task): Promise<Outcome[]>;
  close(): Promise<void>;
}

export function startThreads(count: number, concurrentTasksPerWorker: number): Threads {
  const pool = new Piscina<string, Outcome[]>({
    filename: builtFile('experiments/runners/built-in/worker.js'),
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker,
    recordTiming: false,
    // A thread inherits the caller's flags, and cannot start under this one.
    ...(process.execArgv.some((flag) => flag.startsWith('--input-type')) && { execArgv: [] }),
  });
  const death = (cause: unknown) =>
    new FlowcalError(
      `A worker thread died (${messageOf(cause)}). The stored runs are whole; run the same command to go on.`,
    );
  let failure: Error | undefined;
  const rejections = new Set<(error: Error) => void>();
  // A thread that dies without a task, at start-up for one, would otherwise leave the queue waiting.
  pool.on('error', (error) => {
    failure = death(error);
    for (const reject of rejections) reject(failure);
  });
  return {
    compute: (task) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        rejections.add(reject);
        pool
          .run(JSON.stringify(task))
          .then(resolve, (error: unknown) => {
            reject(death(error));
          })
          .finally(() => rejections.delete(reject));
      }),
    close: () => pool.destroy(),
  };
}
