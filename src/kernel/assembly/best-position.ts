// The best position so far for the job on trial: least added tardiness, then least tie key, then earliest.

import { atMost, bits, CAP, equal, leastOfLanes, splat } from './lanes';

// These two stand in every lane.
export let bestAdded = splat(0);
let bestTieKey = splat(0);

export let bestPosition: i32 = 0;

// From which position on it merely shifts the jobs, and by how much.
export let bestShifted: i32 = 0;
export let bestDelay = splat(0);

export function forgetBest(): void {
  bestAdded = splat(CAP - 1);
}

/** All ones in each lane that is not strictly worse than the best. */
export function canWin(added: v128, tieKey: v128): v128 {
  return v128.bitselect(atMost(tieKey, bestTieKey), atMost(added, bestAdded), equal(added, bestAdded));
}

/** Keeps a position if it beats the best. No processor can predict that, so there is no branch. */
export function offer(position: i32, added: v128, tieKey: v128, shifted: i32, delay: v128): void {
  const isTie = v128.and(equal(added, bestAdded), equal(tieKey, bestTieKey));
  const wins = v128.bitselect(splat(-i64(position < bestPosition)), canWin(added, tieKey), isTie);
  bestAdded = v128.bitselect(added, bestAdded, wins);
  bestTieKey = v128.bitselect(tieKey, bestTieKey, wins);
  bestDelay = v128.bitselect(delay, bestDelay, wins);
  bestPosition = select(position, bestPosition, v128.any_true(wins));
  bestShifted = select(shifted, bestShifted, v128.any_true(wins));
}

/** Offers the best of the `lanes`, which have been followed to `end`. Lane 0 is the position `start`. */
export function offerEnded(start: i32, lanes: v128, added: v128, tieKeys: v128, end: i32): void {
  const addedOfLanes = v128.bitselect(added, splat(CAP), lanes);
  const leastAdded = leastOfLanes(addedOfLanes);
  const keysOfLeast = v128.bitselect(tieKeys, splat(CAP), equal(addedOfLanes, leastAdded));
  const leastKey = leastOfLanes(keysOfLeast);
  offer(start + ctz(bits(equal(keysOfLeast, leastKey))), leastAdded, leastKey, end, splat(0));
}
