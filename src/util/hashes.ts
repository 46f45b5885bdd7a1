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
