// Why a program failed, in words.

import type { Exit } from './processes.js';
import type { RunFailure } from './runner.js';

const OUTPUT_TAIL = 2_000;

/** Keeps the end of what a program prints. */
export class OutputTail {
  text = '';

  readonly add = (chunk: Buffer): void => {
    this.text = (this.text + chunk.subarray(-OUTPUT_TAIL).toString()).slice(-OUTPUT_TAIL);
  };

  /** The last line, to go after a reason. */
  get lastWords(): string {
    const line = this.text
      .trim()
      .split('\n')
      .at(-1)
      ?.replace(/\p{Cc}/gu, ' ')
      .trim()
      .slice(0, 200);
    return line ? `: ${line}` : '';
  }
}

/** Shells report a child's death by SIGHUP, SIGINT, SIGKILL or SIGTERM with these. */
const SIGNAL_CODES = [129, 130, 137, 143];

export function exitFailure({ code, signal, error }: Exit, tail: OutputTail): RunFailure {
  const output = tail.text;
  if (error) {
    const hint = error.message.includes('ENOENT')
      ? '; check its #! line, and that its lines do not end in CRLF'
      : '';
    return { failure: `could not be started (${error.message})${hint}`, kind: 'unstartable', output };
  }
  const wasStopped = signal
    ? ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGTERM'].includes(signal)
    : SIGNAL_CODES.includes(code ?? 0);
  const how = signal ? `was ended by ${signal}` : `exited with status ${String(code)}`;
  return { failure: how + tail.lastWords, kind: wasStopped ? 'signal' : 'error', output };
}

export function timeoutFailure(seconds: number | undefined, tail: OutputTail): RunFailure {
  return { failure: `timed out after ${String(seconds)} s`, kind: 'setting', output: tail.text };
}
