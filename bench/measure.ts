import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { builtFile } from '../src/util/built-files.js';

export const CLI = builtFile('cli/main.js');

const PEAK_MEMORY = new URL('./peak-memory.js', import.meta.url).href;

export function secondsFor(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export const flowcal = (...args: string[]) => runBuild(CLI, args);

/** Runs a build's command line as a whole process, and drops its stdout. */
function runBuild(entry: string, args: readonly string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', PEAK_MEMORY, entry, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`flowcal ${args.join(' ')} failed:\n${String(output[2])}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

export const freshSweep = (folder: string, ...args: string[]) =>
  freshRun(CLI, folder, '--no-report', ...args);

export function freshRun(entry: string, folder: string, ...args: string[]): ReturnType<typeof flowcal> {
  rmSync(folder, { recursive: true, force: true });
  return runBuild(entry, ['run', '--out', folder, ...args]);
}

export function show(label: string, value: string): void {
  console.log(`${label.padEnd(46)}${value}`);
}

export const inSeconds = (seconds: number) =>
  `${seconds.toFixed(seconds < 10 ? 2 : seconds < 100 ? 1 : 0)} s`;
export const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}×`;
export const costOf = ({ seconds, megabytes }: ReturnType<typeof flowcal>) =>
  `${inSeconds(seconds)}, ${Math.round(megabytes)} MB`;
