import { createHash } from 'node:crypto';

// Databases store these hashes as identities, so what goes into them must never change.

export function hashOfBytes(bytes: string | Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 32);
}

export function hashOf(...parts: unknown[]): string {
  return hashOfBytes(JSON.stringify(parts));
}

/** An integer in 1..2³¹−1. */
export function integerFrom(hash: string): number {
  return (Number.parseInt(hash.slice(0, 12), 16) % (2 ** 31 - 1)) + 1;
}

/** The same for every procedure and setting, so that their runs on an instance are paired. */
export function runSeed(experimentSeed: number, instanceName: string, repetition: number): number {
  return integerFrom(hashOf('run', experimentSeed, instanceName, repetition));
}
