import type { Setting } from '../../src/setting.js';
import { friedman } from '../../src/statistics/friedman.js';
import { holm } from '../../src/statistics/holm.js';
import { ALPHA } from '../../src/statistics/interval.js';
import { column, columnMeans, tieTolerance, type Matrix } from '../../src/statistics/matrix.js';
import { transposed } from '../../src/statistics/product.js';
import { rank } from '../../src/statistics/ranks.js';
import { twoSidedBinomialTail } from '../../src/statistics/tails.js';
import { wilcoxon } from '../../src/statistics/wilcoxon.js';
import { ascending, item, sum } from '../../src/util/lists.js';
import { gaugeOf, isFlat, RDI_SCALE, scoreIntervals, scoresOf, type Scale } from './data/measure.js';
import type { Comparison, Pair, Standing } from './result.js';

/** A procedure, or the value of a parameter, at its best setting. */
export interface Contender {
  readonly name: string;
  readonly parameters: Setting;
  readonly reconstruction: boolean;
  /** One per instance. */
  readonly costs: readonly number[];
  /** How many settings had a chance of being picked as that best. */
  readonly pickedFrom: number;
}

/** Among more contenders, only the pairs with the first are tested. */
const MOST_FULLY_PAIRED = 30;

/** Pools the contenders. Nothing in the result depends on their order. */
export function compare(contenders: readonly Contender[], scale: Scale): Comparison | null {
  if (contenders.length < 2) return null;
  const sorted = bestFirst(contenders, scale);
  const costs = costsOf(sorted);
  const [scores, rdis] = [scoresOf(costs, scale), scoresOf(costs, RDI_SCALE)];
  const [means, meanRdis] = [columnMeans(scores), columnMeans(rdis)];
  const meanRanks = columnMeans(costs.map((row) => rank(row).ranks));
  const intervals = scoreIntervals(scores, scale.measure);
  const pairs = costs.length > 1 ? testPairs(sorted, costs, scale) : [];

  const ranking = sorted.map(({ name, parameters, reconstruction, costs: own }, index) => ({
    name,
    parameters,
    mean: item(means, index),
    meanRdi: item(meanRdis, index),
    interval: intervals[index] ?? null,
    wins: column(rdis, index).filter((value) => value === 0).length,
    meanRank: item(meanRanks, index),
    totalCost: totalOf(own),
    // The pairs with the best come first.
    ...againstBest(pairs[index - 1]),
    reconstruction,
  }));
  const ceiling = item(means, 0) + tieTolerance(means);
  return {
    winners: ranking.filter(({ mean }) => mean <= ceiling).map(({ name }) => name),
    ranking,
    friedman: friedman(costs),
    pairs,
    flatInstances: costs.filter(isFlat).length,
  };
}

export function costsOf(contenders: readonly Contender[]): Float64Array[] {
  return transposed(contenders.map(({ costs }) => Float64Array.from(costs)));
}

/** Without the noise that a sum of fractions gathers. */
export function totalOf(costs: readonly number[]): number {
  return Number(sum(costs).toPrecision(15));
}

/** The instances on which the first costs less than the second. */
export function winsOver(first: readonly number[], second: readonly number[]): number {
  return first.filter((cost, instance) => cost < item(second, instance)).length;
}

function bestFirst(contenders: readonly Contender[], scale: Scale): Contender[] {
  const means = columnMeans(scoresOf(costsOf(contenders), scale));
  const tolerance = tieTolerance(means);
  return contenders
    .map((contender, index) => ({ contender, mean: item(means, index) }))
    .sort((a, b) =>
      Math.abs(a.mean - b.mean) > tolerance ? a.mean - b.mean : ascending(a.contender.name, b.contender.name),
    )
    .map(({ contender }) => contender);
}

function againstBest(pair: Pair | undefined): Pick<Standing, 'pAgainstBest' | 'againstBest'> {
  if (!pair) return { pAgainstBest: null, againstBest: null };
  const { pAdjusted, ahead, first } = pair;
  return {
    pAgainstBest: pAdjusted,
    againstBest: ahead === null ? 'undecided' : ahead === first ? 'behind' : 'ahead',
  };
}

function testPairs(contenders: readonly Contender[], costs: Matrix, scale: Scale): Pair[] {
  const units = Array.from(costs, (pool, instance) => gaugeOf(pool, instance, scale).unit);
  const firsts = contenders.length > MOST_FULLY_PAIRED ? contenders.slice(0, 1) : contenders;
  const tests = firsts.flatMap((first, index) =>
    contenders.slice(index + 1).map((second) => testPair(first, second, units)),
  );
  const allPairs = (contenders.length * (contenders.length - 1)) / 2;
  const pHolm = holm(
    tests.map(({ pair }) => pair.p),
    allPairs,
  );
  const pAdjusted = holm(
    tests.map(({ pPicked }) => pPicked),
    allPairs,
  );
  return tests.map(({ pair, leader }, index) => ({
    ...pair,
    pHolm: item(pHolm, index),
    pAdjusted: item(pAdjusted, index),
    ahead: item(pAdjusted, index) < ALPHA ? leader : null,
  }));
}

function testPair(first: Contender, second: Contender, units: readonly number[]) {
  // One division, not a difference of two scores, so that equal fractions tie.
  const differences = units.map((unit, at) => (item(first.costs, at) - item(second.costs, at)) / unit);
  const test = wilcoxon(differences);
  const [firstWins, secondWins] = [winsOver(first.costs, second.costs), winsOver(second.costs, first.costs)];
  // Differences of one size make it a sign test, which the normal approximation flatters.
  const size = Math.abs(differences.find((difference) => difference !== 0) ?? 0);
  const isSignTest = differences.every((difference) => difference === 0 || Math.abs(difference) === size);
  const p = isSignTest ? twoSidedBinomialTail(firstWins, secondWins) : test.p;
  const leader = test.rankBiserial < 0 ? first : second;
  return {
    pair: { first: first.name, second: second.name, ...test, firstWins, secondWins },
    leader: leader.name,
    // Any of the settings that might have been picked could have had this luck (Bonferroni).
    pPicked: p * leader.pickedFrom,
  };
}
