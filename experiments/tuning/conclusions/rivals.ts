import { ALPHA } from '../../../src/statistics/interval.js';
import { twoSidedNormalTail } from '../../../src/statistics/tails.js';
import type { GaussianProcess } from '../model/gaussian-process.js';
import type { Entrant, Ledger } from '../race/ledger.js';

/** The model is too sure of itself where noise has outliers, or is shared. This much more doubt covers both. */
const WIDENING = 1.4;

/**
 * The settings tried that are not shown to be worse than the winner. The test is of the model's
 * difference, which draws on the runs of neighbours too, with Bonferroni's correction for all that were tried.
 */
export function rivalsOf(winner: Entrant, ledger: Ledger, model: GaussianProcess): Entrant[] {
  const others = ledger.sound().filter((each) => each !== winner);
  const [best, doubtOf] = [model.mean(winner.point), model.doubtAgainst(winner.point)];
  return others
    .map((entrant) => ({ entrant, lag: model.mean(entrant.point) - best }))
    .filter(
      ({ entrant, lag }) =>
        lag <= 0 || twoSidedNormalTail(lag / (WIDENING * doubtOf(entrant.point))) > ALPHA / others.length,
    )
    .sort((a, b) => a.lag - b.lag)
    .map(({ entrant }) => entrant);
}
