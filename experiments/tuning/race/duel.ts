import type { Aim } from '../../../db/tuning-record.js';
import { signTail } from '../../../src/statistics/sign-test.js';
import type { Entrant } from './ledger.js';

/** How a setting did against another, in the heats that both finished. */
export interface Duel {
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** How much more it cost, as the aim counts that. Only the sign has a meaning. */
  readonly excess: number;
}

export function duel(own: Entrant, other: Entrant, aim: Aim): Duel {
  const tally = { wins: 0, ties: 0, losses: 0, excess: 0 };
  for (const [heat, cost] of own.costs) {
    const rival = other.costs.get(heat) ?? null;
    if (cost === null || rival === null) continue;
    tally[cost < rival ? 'wins' : cost > rival ? 'losses' : 'ties']++;
    // Halves, since a penalty may be the largest double.
    const scale = aim === 'total' ? 1 : Math.abs(cost) / 2 + Math.abs(rival) / 2;
    if (cost !== rival) tally.excess += (cost / 2 - rival / 2) / scale;
  }
  return tally;
}

/** Far stricter than a report's level, since a setting meets many rivals, and is judged after every round. */
const LEVEL = 0.002;

/**
 * Whether it lost too often for chance, and costs more on average too. The sign test is exact whatever
 * the distribution of the costs.
 */
export function isShownWorse({ wins, losses, excess }: Duel): boolean {
  return excess > 0 && losses > wins && signTail(losses, wins) < LEVEL;
}
