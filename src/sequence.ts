import type { Sequence } from './instance.js';
import { LIMITS } from './limits.js';
import { indices } from './util/lists.js';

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

/** A job's number and the space after it take at most five bytes. */
const scratch = Buffer.alloc(5 * LIMITS.jobs);
const words = new DataView(scratch.buffer, scratch.byteOffset);

const NUMERALS = indices(LIMITS.jobs).map((job) => `${job + 1}`);
const PADDED_NUMERALS = new DataView(
  new TextEncoder().encode(NUMERALS.map((text) => text.padEnd(4)).join('')).buffer,
);
const DIGIT_COUNTS = new Uint8Array(NUMERALS.map(({ length }) => length));

/** The stored form: job numbers from 1, separated by spaces. Copying each as one word is many times faster than join. */
export function sequenceText(sequence: Sequence): string {
  let at = 0;
  for (const job of sequence) {
    words.setInt32(at, PADDED_NUMERALS.getInt32(4 * job, true), true);
    at += DIGIT_COUNTS[job] ?? 0;
    scratch[at++] = 32;
  }
  return scratch.toString('latin1', 0, at - 1);
}
