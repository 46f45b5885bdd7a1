import { setImmediate } from 'node:timers/promises';

/** For long loops on the main thread: lets signals and timers in now and then, and throws once aborted. */
export function breather(signal?: AbortSignal, onPause?: () => void): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < 50) return;
    onPause?.();
    await setImmediate();
    signal?.throwIfAborted();
    last = performance.now();
  };
}
