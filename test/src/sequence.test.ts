import { expect, it } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { sequenceText } from '../../src/sequence.js';
import { indices } from '../../src/util/lists.js';

it.each([0, 1, 10, 1_000, LIMITS.jobs])('writes %i jobs as their numbers from 1', (jobs) => {
  for (const sequence of [indices(jobs), indices(jobs).reverse()]) {
    expect(sequenceText(sequence)).toBe(sequence.map((job) => job + 1).join(' '));
  }
});
