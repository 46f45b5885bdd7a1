import type { Sequence } from './instance.js';
import { LIMITS } from './limits.js';
import { indices } from './lists.js';

/** Why `values` are not distinct jobs counted from `first`, or undefined when they are. */
export function repeatFault(values: readonly unknown[], jobs: number, first = 0): string | undefined {
  const seen = new Uint8Array(jobs);
  for (const value of values) {
    if (typeof value !== 'number' || seen[value - first] === undefined) {
      return `${typeof value === 'string' ? `"${value}"` : String(value)} is not a job from ${first} to ${first + jobs - 1}`;
    }
    if (seen[value - first] === 1) return `job ${value} appears twice`;
    seen[value - first] = 1;
  }
  return undefined;
}

/** Why `values` are not a permutation of the jobs counted from `first`, or undefined when they are. */
export function permutationFault(values: readonly unknown[], jobs: number, first = 0): string | undefined {
  const lengthFault = values.length === jobs ? undefined : `it has ${values.length} jobs instead of ${jobs}`;
  return repeatFault(values, jobs, first) ?? lengthFault;
}

const JOB_NUMBERS = indices(LIMITS.jobs).map((job) => String(job + 1));

/** The stored form: job numbers from 1, separated by spaces. */
export function sequenceText(sequence: Sequence): string {
  return sequence.map((job) => JOB_NUMBERS[job]).join(' ');
}
