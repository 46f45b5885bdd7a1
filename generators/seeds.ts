import { createHash } from 'node:crypto';

/** Seeds in 1..2³¹−2 from a name, so that adding instances changes no existing one. */
export function seedsFor(seed: number, name: string): { times: number; dueDates: number } {
  const digest = createHash('sha256').update(`${seed}:${name}`).digest();
  const seedAt = (offset: number) => (digest.readUInt32BE(offset) % (2 ** 31 - 2)) + 1;
  return { times: seedAt(0), dueDates: seedAt(4) };
}
