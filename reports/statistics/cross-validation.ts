import { mean, shuffle } from 'simple-statistics';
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
  const random = uniformRandom();
  const members = [...groupBy(indices(strata.length), (instance) => item(strata, instance)).values()];
  return indices(ROUNDS).map(() => {
    const folds: number[] = [];
    members
      .flatMap((stratum) => shuffle(stratum, random))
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
  const rowsOf = (instances: readonly number[]) => instances.map((instance) => item(matrix, instance));
  const totals = columnSums(rowsOf(members));
  const rounds = splits.map((folds, round) => {
    const choices = new Map<number, number>();
    for (const [fold, heldOut] of groupBy(members, (instance) => item(folds, instance))) {
      const others = members.length - heldOut.length;
      const means = columnSums(rowsOf(heldOut)).map((part, cell) => ((totals[cell] ?? 0) - part) / others);
      if (others > 0) choices.set(fold, firstLeast(means));
    }
    return (instance: number) =>
      choices.get(item(folds, instance)) ?? item(item(overall ?? [], instance), round);
  });
  return members.map((instance) => rounds.map((choiceFor) => choiceFor(instance)));
}

/** Each row's value at the columns chosen for it, averaged over the rounds. */
export function scores(matrix: Matrix, choices: Choices): number[] {
  return matrix.map((row, instance) => mean(item(choices, instance).map((choice) => item(row, choice))));
}
