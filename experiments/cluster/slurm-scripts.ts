import { resolve } from 'node:path';
import { builtFile } from '../../src/util/built-files.js';
import { shellWord } from '../../src/util/words.js';
import type { SlurmSettings } from '../definition/experiment.js';
import { shardFolder } from './shard-folders.js';

export const DEFAULT_TASKS = 8;

export interface ClusterSweep {
  readonly name: string;
  readonly folder: string;
  readonly settings: SlurmSettings & { readonly tasks: number; readonly cpus: number };
  /** The shards that have work, in ascending order. */
  readonly shards: readonly number[];
  readonly retryFailed: boolean;
  /** Absent where no report is wanted. */
  readonly reportFlags?: readonly string[];
}

export interface Script {
  /** For sbatch. */
  readonly options: readonly string[];
  readonly lines: readonly string[];
}

/** Holds the scripts, the experiment that they run, and their logs. */
export const slurmFolder = (folder: string) => resolve(folder, 'slurm');

export const experimentFile = (folder: string) => resolve(slurmFolder(folder), 'experiment.json');

const flowcal = (...words: readonly string[]) =>
  [process.execPath, builtFile('cli/main.js'), ...words].map(shellWord).join(' ');

/** Each task writes a database of its own, and only reads the merged one. */
export function arrayScript({ name, folder, settings, shards, retryFailed }: ClusterSweep): Script {
  const task = '"$SLURM_ARRAY_TASK_ID"';
  const out = shardFolder(resolve(folder), { number: '\0', count: settings.tasks })
    .split('\0')
    .map(shellWord)
    .join(task);
  const options = [
    `--job-name=${name}`,
    `--array=${ranges(shards)}`,
    `--cpus-per-task=${settings.cpus}`,
    '--output=task-%A-%a.log',
  ];
  return script(options, settings, [
    `exec ${flowcal('run', experimentFile(folder), '--no-trial', ...(retryFailed ? ['--retry-failed'] : []))} \\`,
    `  --shard ${task}/${settings.tasks} --workers "$SLURM_CPUS_PER_TASK" \\`,
    `  --out ${out} \\`,
    `  --skip-stored-in ${shellWord(resolve(folder))}`,
  ]);
}

export function mergeScript({ name, folder, settings, reportFlags }: ClusterSweep): Script {
  const results = resolve(folder);
  return script([`--job-name=${name}-merge`, '--output=merge-%j.log'], settings, [
    'set -e',
    flowcal('merge', results, '--out', results),
    ...(reportFlags ? [flowcal('report', results, ...reportFlags)] : []),
  ]);
}

/** A job's own options, and then the experiment's. */
export function script(own: readonly string[], settings: SlurmSettings, lines: readonly string[]): Script {
  const named = (['time', 'partition', 'account'] as const).flatMap((key) =>
    settings[key] ? [`--${key}=${settings[key]}`] : [],
  );
  return { options: [...own, ...named, ...(settings.options ?? [])], lines };
}

export function scriptText({ options, lines }: Script): string {
  const directives = options.map((option) => `#SBATCH ${directive(option)}`);
  return ['#!/bin/sh', ...directives, ...lines, ''].join('\n');
}

/** sbatch splits a directive at spaces and ends it at #, unless they are quoted. */
function directive(option: string): string {
  return option.replace(/(?<==).*/s, (value) =>
    /^[\w%+=:,./@-]*$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`,
  );
}

/** 1, 2, 3, 7 as "1-3,7". */
function ranges(numbers: readonly number[]): string {
  const present = new Set(numbers);
  const ends = numbers.filter((number) => !present.has(number + 1));
  return numbers
    .filter((number) => !present.has(number - 1))
    .map((start, index) => (start === ends[index] ? start : `${start}-${String(ends[index])}`))
    .join();
}
