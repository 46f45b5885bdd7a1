import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jobCount, machineCount, type Instance } from '../src/instance.js';
import { fastSolver } from '../src/kernel/fast-solver.js';
import { recipeFor } from '../src/procedures.js';
import { runAny } from '../src/search/run.js';
import type { Solution, Solver } from '../src/solver.js';
import { ONE } from '../src/util/decimal.js';
import { item } from '../src/util/lists.js';

const SOURCE = fileURLToPath(new URL('../../bench/textbook.cpp', import.meta.url));

export interface Sample {
  readonly instance: Instance;
  readonly rule: string;
  readonly lambda: number;
  readonly mu: number;
}

/** `perInstance` cells of the default grid on each instance, spread over the rules and both weights. */
export function sampleRuns(instances: readonly Instance[], perInstance: number): Sample[] {
  return instances.flatMap((instance, index) =>
    Array.from({ length: perInstance }, (_, run) => {
      const turn = index * perInstance + run;
      return {
        instance,
        rule: `A${1 + (turn % 4)}`,
        lambda: ((turn * 5) % 21) / 20,
        mu: ((turn * 8) % 21) / 20,
      };
    }),
  );
}

export function solveAll(samples: readonly Sample[], solverFor: (instance: Instance) => Solver): Solution[] {
  let solver: Solver | undefined;
  return samples.map(({ instance, rule, lambda, mu }) => {
    if (solver?.instance !== instance) solver = solverFor(instance);
    return runAny(solver, recipeFor(`N_${rule}`, { lambda, mu }));
  });
}

/** The baseline's seconds per run, without starting it and reading the instances. It must agree with the kernel. */
export function textbookSeconds(samples: readonly Sample[]): number {
  const program = resolve('textbook');
  if (!existsSync(program)) execFileSync('g++', ['-O3', '-march=native', '-o', program, SOURCE]);
  const timed = (withRuns: boolean) => {
    const input = samples
      .map((sample, index) => inputFor(sample, sample.instance !== samples[index - 1]?.instance, withRuns))
      .join('');
    const start = performance.now();
    const output = execFileSync(program, { input, encoding: 'utf8', maxBuffer: Infinity });
    return { seconds: (performance.now() - start) / 1000, lines: output.split('\n') };
  };
  const [{ seconds, lines }, setUp] = [timed(true), timed(false)];
  solveAll(samples, fastSolver).forEach(({ beforeInsertion, afterInsertion }, index) => {
    if (!item(lines, index).startsWith(`${beforeInsertion} ${afterInsertion} `)) {
      throw new Error('the kernel and the textbook disagree');
    }
  });
  return (seconds - setUp.seconds) / samples.length;
}

function inputFor({ instance, rule, lambda, mu }: Sample, isNewInstance: boolean, withRun: boolean): string {
  const numbers = () => [
    jobCount(instance),
    machineCount(instance),
    ...instance.processingTimes.flat(),
    ...instance.dueDates,
  ];
  const run = `run ${rule} B2 ${Math.round(lambda * ONE)} ${Math.round(mu * ONE)} idle\n`;
  return (isNewInstance ? `instance ${numbers().join(' ')}\n` : '') + (withRun ? run : '');
}
