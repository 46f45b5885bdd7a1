import { contestOf, type Contest } from '../../src/statistics/contest.js';
import { column, columnSums, firstLeast } from '../../src/statistics/matrix.js';
import { greatest, item } from '../../src/util/lists.js';
import { totalOf, winsOver } from './comparison.js';
import type { Dataset } from './data/dataset.js';
import { unseenLead } from './data/measure.js';
import { magnitude, relativeChange } from './optimum.js';
import type { Answers, Comparison, Disagreement, Recommendation } from './result.js';

/** A doubt of this share of the total cost counts as settled. */
export const SETTLED = 0.01;

/** Where the least mean costs this much more in total than another choice, the answer gives both. */
const NOTABLE_EXCESS = 0.1;

/** Where it costs this much more, the other choice is the one to use. */
const DECISIVE_EXCESS = 1;

export function recommend(dataset: Dataset, { optima, comparison }: Answers): Recommendation | null {
  const { costs, procedures } = dataset;
  const all = procedures.flatMap(({ name, settings }) =>
    settings.map((parameters) => ({ procedure: name, parameters })),
  );
  if (costs.length === 0 || all.length === 0) return null;
  const optimumOf = (name: string) => optima.find(({ procedure }) => procedure === name);
  const placeOfOptimum = (name: string) =>
    all.findIndex(
      ({ procedure, parameters }) => procedure === name && parameters === optimumOf(name)?.parameters,
    );
  const choiceAt = (place: number) => ({ ...item(all, place), totalCost: totalOf(column(costs, place)) });

  const leader = placeOfOptimum(comparison?.winners[0] ?? item(all, 0).procedure);
  const totals = columnSums(costs);
  const cheapest = firstLeast(totals);
  const cheapestCosts = column(costs, cheapest);
  const isDearer = item(totals, leader) > item(totals, cheapest);
  const excess = relativeChange(cheapestCosts, column(costs, leader)) ?? (isDearer ? Infinity : 0);
  const upsetBy = comparison?.ranking.find(({ againstBest }) => againstBest === 'ahead');
  const upset = upsetBy && placeOfOptimum(upsetBy.name);
  const isUpsetCheaper = upset !== undefined && item(totals, upset) <= item(totals, leader);
  const chosen = excess > DECISIVE_EXCESS ? cheapest : isUpsetCheaper ? upset : leader;

  const contest = all.length > 1 ? contestOf(costs, unseenLead(costs, 'cost'), chosen) : null;
  const isNotable = excess > NOTABLE_EXCESS || contest?.inBestSet[leader] === false;
  const other = chosen !== leader ? chosen : (upset ?? (isNotable ? cheapest : undefined));
  const disagreementWith = (place: number): Disagreement => {
    const [ofLeader, ofOther] = [column(costs, leader), column(costs, place)];
    const { procedure } = item(all, place);
    const isTested = place === placeOfOptimum(procedure);
    return {
      leastMean: { ...choiceAt(leader), wins: winsOver(ofLeader, ofOther) },
      other: { ...choiceAt(place), wins: winsOver(ofOther, ofLeader) },
      aheadByRanks:
        (isTested ? pairOf(comparison, item(all, leader).procedure, procedure)?.ahead : null) ?? null,
    };
  };

  const choice = choiceAt(chosen);
  const isOptimum = chosen === placeOfOptimum(choice.procedure);
  const optimum = isOptimum ? optimumOf(choice.procedure) : undefined;
  const { crossValidatedTardinessChange: estimate = null, tardinessChangeInterval: interval } =
    optimum?.paper ?? {};
  const others = comparison?.ranking.filter(({ name }) => name !== choice.procedure) ?? [];
  const isBehind = (name: string) =>
    isOptimum && pairOf(comparison, choice.procedure, name)?.ahead === choice.procedure;
  const meanCost = magnitude(cheapestCosts) / costs.length;
  return {
    ...choice,
    rivals: others.map(({ name }) => name).filter((name) => !isBehind(name)),
    changeFromPaper: estimate !== null && interval ? { estimate, interval } : null,
    possibleLoss: contest && meanCost > 0 ? contest.possibleLoss / meanCost : null,
    instancesToSettle:
      contest && meanCost > 0 ? instancesToSettle(contest, chosen, SETTLED * meanCost, costs.length) : null,
    disagreement: other === undefined ? null : disagreementWith(other),
  };
}

function pairOf(comparison: Comparison | null, one: string, other: string) {
  return comparison?.pairs.find(
    ({ first, second }) => (first === one && second === other) || (first === other && second === one),
  );
}

/** Chance shrinks with the root of the instances. A rival that is behind may keep that much more of it. */
function instancesToSettle(
  { means, allowances }: Contest,
  chosen: number,
  target: number,
  instances: number,
): number | null {
  const ratios = [...allowances].map(([rival, allowance]) =>
    rival === chosen ? 0 : allowance / (target + Math.max(0, item(means, rival) - item(means, chosen))),
  );
  const needed = instances * greatest(ratios) ** 2;
  if (needed <= instances) return null;
  const step = 10 ** Math.max(0, Math.floor(Math.log10(needed)) - 1);
  return step * Math.ceil(needed / step);
}
