// Results go to stdout, and everything else to stderr.

import { codeOf, FlowcalError } from '../../src/util/errors.js';

/** The reader has left, as `head` does, or the terminal has hung up. Neither is a fault of ours. */
const READER_LEFT = ['EPIPE', 'EIO', 'ERR_STREAM_DESTROYED'];

let failure: Error | undefined;
process.stdout.on('error', (error: Error) => (failure ??= error));
process.stderr.on('error', () => undefined);

/** Resolves once the text is written, with whether anybody is still reading. */
export function write(text: string): Promise<boolean> {
  return new Promise((resolve) => {
    process.stdout.write(text, (error) => {
      failure ??= error ?? undefined;
      resolve(failure === undefined);
    });
  });
}

export function print(text: string): void {
  void write(`${text}\n`);
}

/** The value under --json, and else the text. */
export function answer(args: { has(flag: 'json'): boolean }, value: unknown, text: string): void {
  print(args.has('json') ? JSON.stringify(value) : text);
}

const noted = new Set<string>();

/** Says a thing once. Names from other people's files must not steer the terminal. */
export function note(message: string): void {
  if (!noted.has(message)) process.stderr.write(`${message.replace(/(?!\n)\p{Cc}/gu, ' ')}\n`);
  noted.add(message);
}

export async function finishOutput(): Promise<void> {
  await write('');
  if (failure && !READER_LEFT.includes(codeOf(failure))) {
    throw new FlowcalError(`The output is incomplete: it could not be written (${failure.message}).`);
  }
}
