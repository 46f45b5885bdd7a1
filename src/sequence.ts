import type { Sequence } from './instance.js';
import { LIMITS } from './limits.js';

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

const scratch = Buffer.alloc(LIMITS.jobs * `${LIMITS.jobs} `.length);

/** The stored form: job numbers from 1, separated by spaces. Written backwards as bytes, which is several times faster than join. */
export function sequenceText(sequence: Sequence): string {
  let at = scratch.length;
  for (let position = sequence.length - 1; position >= 0; position--) {
    for (let rest = (sequence[position] ?? 0) + 1; rest > 0; rest = (rest / 10) | 0) {
      scratch[--at] = 48 + (rest % 10);
    }
    scratch[--at] = 32;
  }
  return scratch.toString('latin1', at + 1);
}
