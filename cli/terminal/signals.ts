import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { FlowcalError } from '../../src/util/errors.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export class Interruption extends FlowcalError {
  readonly exitCode: number;

  constructor(signal: (typeof STOP_SIGNALS)[number], kept: string) {
    super(`Stopped by ${signal}. ${kept}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/**
 * Turns SIGINT and SIGTERM into an abort while `work` runs, and ends with the line `kept`, which says what
 * is left. Outside it they end the process at once.
 */
export async function interruptible<T>(
  kept: string,
  work: (signal: AbortSignal) => Promise<T> | T,
): Promise<T> {
  const controller = new AbortController();
  const stop = (signal: (typeof STOP_SIGNALS)[number]) => {
    controller.abort(new Interruption(signal, kept));
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const result = await work(controller.signal);
  // A signal that came during the last stretch of work is only seen after a whole turn of the event loop.
  await setImmediate();
  await setImmediate();
  controller.signal.throwIfAborted();
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  return result;
}

/** Node undoes what nohup does, so a sweep has to ignore the hang-up itself. */
export function surviveHangUp(): void {
  process.on('SIGHUP', () => undefined);
}
