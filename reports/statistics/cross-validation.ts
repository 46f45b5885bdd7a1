import { mean, shuffle } from 'simple-statistics';
import { guardedInterval, type Interval } from '../../src/statistics/interval.js';
import { columnSums, firstLeast, type Matrix } from '../../src/statistics/matrix.js';
import { uniformRandom } from '../../src/statistics/random.js';
import { groupBy, indices, item } from '../../src/util/lists.js';

const FOLDS = 10;
const ROUNDS = 10;

/** A fold for each instance, once per round. */
export type Splits = readonly (readonly number[])[];

/** For each instance and round, the column that was chosen without that instance. */
export type Choices = readonly (readonly number[])[];

/** Deals each stratum's instances round the folds, so that every fold has a like mix. */
export function stratifiedSplits(strata: readonly string[]): Splits {
  const [random, randomOrder] = [uniformRandom(), uniformRandom(2)];
  const members = [...groupBy(indices(strata.length), (instance) => item(strata, instance)).values()];
  return indices(ROUNDS).map(() => {
    const folds: number[] = [];
    // The strata are shuffled too, or those of one instance each would be dealt alike in every round.
    shuffle(
      members.map((stratum) => shuffle(stratum, random)),
      randomOrder,
    )
      .flat()
      .forEach((instance, turn) => (folds[instance] = turn % FOLDS));
    return folds;
  });
}

/**
 * Chooses the least column for the `members`, in their order, from the members in the other folds.
 * Where the other folds have none, the choice from all instances stands in.
 */
export function heldOutChoices(
  matrix: Matrix,
  members: readonly number[],
  splits: Splits,
  overall?: Choices,
): Choices {
  const totals = columnSums(matrix, members);
  const rounds = splits.map((folds, round) => {
    const choices = new Map<number, number>();
    for (const [fold, heldOut] of groupBy(members, (instance) => item(folds, instance))) {
      if (heldOut.length === members.length) continue;
      const sums = columnSums(matrix, heldOut);
      for (let at = 0; at < sums.length; at++) sums[at] = (totals[at] ?? 0) - (sums[at] ?? 0);
      choices.set(fold, firstLeast(sums));
    }
    return (instance: number) =>
      choices.get(item(folds, instance)) ?? item(item(overall ?? [], instance), round);
  });
  return members.map((instance) => rounds.map((choiceFor) => choiceFor(instance)));
}

/** Each row's value at the columns chosen for it, averaged over the rounds. */
export function heldOutValues(matrix: Matrix, choices: Choices): number[] {
  return Array.from(matrix, (row, instance) =>
    mean(item(choices, instance).map((choice) => item(row, choice))),
  );
}

/**
 * Each instance is judged by choices that the others made, and helps make theirs, so held-out values are not
 * independent, and vary more than their spread suggests. The simulation in docs/statistics.md sets this factor.
 */
const WIDENING = 2;

/** For the mean of differences between held-out values. */
export function heldOutInterval(differences: number[]): Interval | null {
  const interval = guardedInterval(differences);
  if (!interval) return null;
  const centre = mean(differences);
  return [centre + WIDENING * (interval[0] - centre), centre + WIDENING * (interval[1] - centre)];
}
