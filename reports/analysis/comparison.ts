import type { Setting } from '../../src/setting.js';
import { friedman } from '../../src/statistics/friedman.js';
import { holm } from '../../src/statistics/holm.js';
import { rdiInterval } from '../../src/statistics/interval.js';
import { column, columnMeans, extent, TIE_TOLERANCE, type Matrix } from '../../src/statistics/matrix.js';
import { rank } from '../../src/statistics/ranks.js';
import { wilcoxon } from '../../src/statistics/wilcoxon.js';
import { ascending, item, sum, transpose } from '../../src/util/lists.js';
import { isFlat, rdi } from '../statistics/rdi.js';
import type { Comparison, Pair } from './result.js';

/** A procedure, or the value of a parameter, at its best cell. */
export interface Contender {
  readonly name: string;
  readonly parameters: Setting;
  readonly reconstruction: boolean;
  /** One per instance. */
  readonly costs: readonly number[];
}

/** Pools the contenders. Nothing in the result depends on their order. */
export function compare(contenders: readonly Contender[]): Comparison | null {
  if (contenders.length < 2) return null;
  const sorted = bestFirst(contenders);
  const costs = matrixOf(sorted);
  const rdis = costs.map(rdi);
  const means = columnMeans(rdis);
  const meanRanks = columnMeans(costs.map((row) => rank(row).ranks));
  const pairs = costs.length > 1 ? testPairs(sorted, costs) : [];

  const ranking = sorted.map(({ name, parameters, reconstruction, costs: own }, index) => ({
    name,
    parameters,
    meanRdi: item(means, index),
    interval: rdiInterval(column(rdis, index)),
    wins: column(rdis, index).filter((value) => value === 0).length,
    meanRank: item(meanRanks, index),
    totalCost: Number(sum(own).toPrecision(15)),
    // The pairs with the best come first.
    pAgainstBest: pairs[index - 1]?.pHolm ?? null,
    reconstruction,
  }));
  return {
    winners: ranking
      .filter(({ meanRdi }) => meanRdi <= item(means, 0) + TIE_TOLERANCE)
      .map(({ name }) => name),
    ranking,
    friedman: friedman(costs),
    pairs,
    flatInstances: costs.filter(isFlat).length,
  };
}

function matrixOf(contenders: readonly Contender[]): Matrix {
  return transpose(contenders.map(({ costs }) => costs)).map((row) => Float64Array.from(row));
}

function bestFirst(contenders: readonly Contender[]): Contender[] {
  const means = columnMeans(matrixOf(contenders).map(rdi));
  return contenders
    .map((contender, index) => ({ contender, mean: item(means, index) }))
    .sort((a, b) =>
      Math.abs(a.mean - b.mean) > TIE_TOLERANCE
        ? a.mean - b.mean
        : ascending(a.contender.name, b.contender.name),
    )
    .map(({ contender }) => contender);
}

function testPairs(contenders: readonly Contender[], costs: Matrix): Pair[] {
  const ranges = costs.map(extent).map(([best, worst]) => worst - best || 1);
  const tests = contenders.flatMap((first, index) =>
    contenders.slice(index + 1).map((second) => ({
      first: first.name,
      second: second.name,
      // One division, not a difference of two RDIs, so that equal fractions tie.
      ...wilcoxon(
        ranges.map((range, instance) => (item(first.costs, instance) - item(second.costs, instance)) / range),
      ),
    })),
  );
  const corrected = holm(tests.map(({ p }) => p));
  return tests.map((test, index) => ({ ...test, pHolm: item(corrected, index) }));
}
