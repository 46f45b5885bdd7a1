import { fTail } from './tails.js';

/** The chance of at least so many heads beside so many tails from a fair coin, by its relation to the F distribution. */
export function signTail(heads: number, tails: number): number {
  return heads === 0 ? 1 : fTail(heads / (tails + 1), 2 * (tails + 1), 2 * heads);
}
