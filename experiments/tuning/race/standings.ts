import type { Aim } from '../../../db/tuning-record.js';
import { indices, item, sum } from '../../../src/util/lists.js';
import type { GaussianProcess } from '../model/gaussian-process.js';
import { duel, isShownWorse } from './duel.js';
import type { Entrant, Ledger } from './ledger.js';

export interface Standings {
  /** The settings in contention, by the model's estimate. */
  readonly promising: readonly Entrant[];
  /** The same, by what each can be trusted to reach. The first is the answer so far. */
  readonly proven: readonly Entrant[];
  /** The keys of those that were in contention until they were shown worse than one ahead of them. */
  readonly beaten: readonly string[];
}

const CONTENDERS = 24;

/** In standard deviations. It keeps a newcomer from taking the lead on a lucky run or two. */
const CAUTION = 1.2;

/** `allHeats` is the number of heats that there are, if a setting can run in them all. */
export function standingsOf(ledger: Ledger, model: GaussianProcess, allHeats = Infinity): Standings {
  const sound = ledger.sound();
  const ranked = sound
    .map((entrant) => ({ entrant, mean: model.mean(entrant.point) }))
    .sort((a, b) => a.mean - b.mean)
    .slice(0, CONTENDERS);
  const doubts = doubtsOf(
    model,
    ranked.map(({ entrant }) => entrant),
  );
  const bounded = ranked
    .map(({ entrant, mean }, place) => ({ entrant, bound: mean + CAUTION * item(doubts, place) }))
    .sort((a, b) => a.bound - b.bound)
    .map(({ entrant }) => entrant);
  const ordered = withExactLeader(bounded, sound, allHeats, ledger.aim);
  const beaten = ordered.filter((entrant, place) =>
    ordered.slice(0, place).some((ahead) => isShownWorse(duel(entrant, ahead, ledger.aim))),
  );
  const stands = (entrant: Entrant) => !beaten.includes(entrant);
  return {
    promising: ranked.map(({ entrant }) => entrant).filter(stands),
    proven: ordered.filter(stands),
    beaten: beaten.map(({ key }) => key),
  };
}

/** The standard deviation of each one's distance from their average. */
function doubtsOf(model: GaussianProcess, entrants: readonly Entrant[]): number[] {
  const covariance = model.covariance(entrants.map(({ point }) => point));
  const at = (a: number, b: number) => item(item(covariance, Math.max(a, b)), Math.min(a, b));
  const places = indices(entrants.length);
  const withAverage = places.map((a) => sum(places.map((b) => at(a, b))) / places.length);
  const ofAverage = sum(withAverage) / places.length;
  return places.map((a) => Math.sqrt(Math.max(0, at(a, a) - 2 * item(withAverage, a) + ofAverage)));
}

/** Between settings that have run in every heat there is, no model is needed. */
function withExactLeader(
  ordered: Entrant[],
  sound: readonly Entrant[],
  allHeats: number,
  aim: Aim,
): Entrant[] {
  const [first] = ordered;
  if (first?.costs.size !== allHeats) return ordered;
  const leader = sound
    .filter(({ costs }) => costs.size === allHeats)
    .reduce((best, entrant) => (duel(entrant, best, aim).excess < 0 ? entrant : best), first);
  return [leader, ...ordered.filter((entrant) => entrant !== leader)];
}
