import pLimit from 'p-limit';

/**
 * Runs the tasks, at most `concurrency` at once, and draws them only as places come free, since there
 * may be millions. It rejects on the first failure or when `signal` aborts, without waiting for the rest.
 */
export async function runBounded(
  tasks: Iterable<() => Promise<void>>,
  concurrency: number,
  signal: AbortSignal,
): Promise<void> {
  const limit = pLimit(concurrency);
  const stop = new AbortController();
  let wake: () => void = () => undefined;
  let unfinished = 0;
  const fail = (reason: unknown) => {
    stop.abort(reason);
    limit.clearQueue();
    wake();
  };
  const onAbort = () => {
    fail(signal.reason);
  };
  const until = async (isReady: () => boolean) => {
    while (!stop.signal.aborted && !isReady()) await new Promise<void>((resolve) => (wake = resolve));
    stop.signal.throwIfAborted();
  };

  signal.throwIfAborted();
  signal.addEventListener('abort', onAbort);
  try {
    for (const task of tasks) {
      unfinished++;
      limit(task).then(() => {
        unfinished--;
        wake();
      }, fail);
      await until(() => unfinished <= concurrency);
    }
    await until(() => unfinished === 0);
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}
