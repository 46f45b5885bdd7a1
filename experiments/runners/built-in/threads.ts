import { Worker } from 'node:worker_threads';
import type { Outcome } from '../../../db/records.js';
import { builtFile } from '../../../src/util/built-files.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';
import { taskWriter } from './threads/messages.js';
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

interface Request {
  readonly task: Task;
  readonly resolve: (outcomes: Outcome[]) => void;
  readonly reject: (error: Error) => void;
}

export function startThreads(count: number, tasksPerThread: number): Threads {
  const waiting: Request[] = [];
  let failure: Error | undefined;

  const threads = Array.from({ length: count }, () => {
    const thread = { worker: startWorker(), write: taskWriter(), sent: new Array<Request>() };
    thread.worker
      .on('message', (outcomes: Outcome[]) => {
        thread.sent.shift()?.resolve(outcomes);
        deal();
      })
      .on('error', fail)
      .on('exit', (code) => {
        fail(`it exited with code ${code}`);
      });
    return thread;
  });

  function deal(): void {
    for (;;) {
      const { worker, write, sent } = threads.reduce((a, b) => (b.sent.length < a.sent.length ? b : a));
      const request = sent.length < tasksPerThread ? waiting.shift() : undefined;
      if (!request) return;
      sent.push(request);
      worker.postMessage(write(request.task));
    }
  }

  function fail(cause: unknown): void {
    failure ??= new FlowcalError(
      `A worker thread died (${messageOf(cause)}). The stored runs are whole; run the same command to go on.`,
    );
    for (const requests of [waiting, ...threads.map(({ sent }) => sent)]) {
      for (const { reject } of requests.splice(0)) reject(failure);
    }
  }

  return {
    compute: (task) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        waiting.push({ task, resolve, reject });
        deal();
      }),
    async close() {
      await Promise.all(threads.map(({ worker }) => worker.terminate()));
    },
  };
}

function startWorker(): Worker {
  // A thread inherits the caller's flags, and cannot start under this one.
  const hasInputType = process.execArgv.some((flag) => flag.startsWith('--input-type'));
  return new Worker(
    builtFile('experiments/runners/built-in/threads/main.js'),
    hasInputType ? { execArgv: [] } : {},
  );
}
