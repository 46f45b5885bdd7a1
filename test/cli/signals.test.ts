import { expect, it } from 'vitest';
import { CLI, expectRefusal, isWindows, SMALL, workspace } from '../helpers/cli.js';

/** Sends the signal as soon as the command listens for it, so that it cannot come too early or too late. */
const INTERRUPTER = `process.on('newListener', (name) => {
  if (name === process.env.SIGNAL) queueMicrotask(() => process.kill(process.pid, name));
});`;

it.skipIf(isWindows).each([
  ['run --instances week.csv --out b', 'SIGINT', 130, 'The finished runs are stored'],
  ['solve week.csv', 'SIGINT', 130, 'no schedule'],
  ['generate --instances week.csv --out b', 'SIGTERM', 143, 'No file was overwritten'],
  ['report a --formats svg', 'SIGINT', 130, 'The stored runs are untouched'],
])('ends `%s` on %s with one line on what was kept', async (line, signal, code, kept) => {
  const { write, sweep, launch, path } = workspace();
  write('week.csv', 'M1,M2,due\n1,2,3\n4,5,6\n');
  write('interrupter.cjs', INTERRUPTER);
  if (line.includes(' a ')) await sweep(`${SMALL} --out a`);
  const words = ['--require', path('interrupter.cjs'), CLI, ...line.split(' ')];
  const result = await launch(process.execPath, words, { env: { SIGNAL: signal } }).ended;
  expectRefusal(result, code, kept);
  expect(result.stderr.trimEnd().split('\n').at(-1)).toMatch(`flowcal: Stopped by ${signal}.`);
});
