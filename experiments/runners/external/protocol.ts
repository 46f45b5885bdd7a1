// irace's target-runner protocol: what a runner is told, and what it may answer.

import { hashOf, integerFrom } from '../../../src/util/hashes.js';
import { ascending } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import type { RunFailure } from './runner.js';

/** Distinct integers from hashes, so that every shard and every later sweep gives a thing the same id. */
export function stableIds<T>(things: readonly T[], identityOf: (thing: T) => unknown): Map<T, number> {
  const hashed = things
    .map((thing) => ({ thing, hash: hashOf(identityOf(thing)) }))
    .sort((a, b) => ascending(a.hash, b.hash));
  const taken = new Set<number>();
  return new Map(
    hashed.map(({ thing, hash }) => {
      let id = integerFrom(hash);
      for (let attempt = 1; taken.has(id); attempt++) id = integerFrom(hashOf(hash, attempt));
      taken.add(id);
      return [thing, id];
    }),
  );
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `cost` or `cost time`, and nothing else. */
export function parseAnswer(stdout: string): { cost: number; seconds?: number } | Omit<RunFailure, 'output'> {
  const text = stdout.trim();
  if (text === '') return { failure: 'printed nothing on stdout', kind: 'error' };
  const words = text.split(/\s+/);
  if (words.length <= 2 && /^\+?inf(inity)?$/i.test(words[0] ?? '')) {
    return { failure: 'rejected', kind: 'setting' };
  }

  const numbers = words.map((word) => (NUMBER.test(word) ? Number(word) + 0 : NaN));
  const [cost = NaN, seconds] = numbers;
  if (numbers.length <= 2 && numbers.every(Number.isFinite) && (seconds ?? 0) >= 0) return { cost, seconds };
  return { failure: `printed ${quoted(text)} instead of "cost" or "cost time"`, kind: 'error' };
}
