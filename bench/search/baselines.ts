// The C++ programs that the searches are measured against.

import { execFile, execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pLimit from 'p-limit';
import { jobCount, machineCount, type Instance, type Sequence } from '../../src/instance.js';
import { totalTardiness } from '../../src/schedule.js';
import { permutationFault, sequenceText } from '../../src/sequence.js';

export interface Result {
  readonly tardiness: number;
  /** Of CPU time for the baselines and the beam, and by the clock for the command. */
  readonly seconds: number;
}

const onAFreeCore = pLimit(availableParallelism());

/** The scalar prototype of the beam, at the pace and blur that suit it. */
export function prototypeBeam(instance: Instance, width: number): Promise<Result> {
  return runBaseline('lookahead', instance, `${width} 0.85 4`);
}

export function scalarGreedy(instance: Instance, start: Sequence, seconds: number): Promise<Result> {
  return runBaseline('greedy', instance, `${seconds} ${sequenceText(start)}`);
}

/** Nobody's word is taken for what a sequence costs. */
export function checkCost(instance: Instance, numbers: readonly number[], tardiness: number): void {
  const sequence = numbers.map((number) => number - 1);
  const fault = permutationFault(sequence, jobCount(instance));
  if (fault !== undefined || totalTardiness(instance, sequence) !== tardiness) {
    throw new Error(`a sequence does not cost the ${tardiness} that is claimed for it`);
  }
}

async function runBaseline(name: string, instance: Instance, run: string): Promise<Result> {
  const program = resolve(name);
  const source = fileURLToPath(new URL(`../../../bench/search/${name}.cpp`, import.meta.url));
  if (!existsSync(program)) execFileSync('g++', ['-O3', '-march=native', '-o', program, source]);
  const { processingTimes, dueDates } = instance;
  const numbers = [jobCount(instance), machineCount(instance), ...processingTimes.flat(), ...dueDates];
  const { stdout } = await onAFreeCore(() => {
    const running = promisify(execFile)(program);
    running.child.stdin?.end(`instance ${numbers.join(' ')}\nrun ${run}\n`);
    return running;
  });
  const [seconds = NaN, tardiness = NaN, ...sequence] = stdout.split(' ').map(Number);
  checkCost(instance, sequence, tardiness);
  return { seconds, tardiness };
}
