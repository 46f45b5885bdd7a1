// What to use and how sure that is, in plain words. The tables are the evidence.

import { counted, formatCount, listed } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import { isBuiltIn } from '../analysis/data/dataset.js';
import { SETTLED } from '../analysis/recommendation.js';
import type { Choice, Disagreement, Recommendation, Report } from '../analysis/result.js';
import { agrees } from '../analysis/surface.js';
import { isWorthShowing } from '../tables/optima.js';
import { measureName } from '../text/measures.js';
import {
  choiceText,
  percent,
  procedureLabel,
  settingText,
  signedPercent,
  significant,
} from '../text/wording.js';

export function answer(analysis: Analysis): string[] {
  const { report } = analysis;
  const { recommendation, optima, instances } = report;
  if (!recommendation) {
    return [
      `There is nothing to recommend, since ${instances === 0 ? 'no instance counts' : 'every setting lacks a run'}. The notes say why.`,
    ];
  }
  const choice = named(analysis, recommendation);
  const tried = optima.reduce((count, { cells }) => count + cells, 0);
  if (tried === 1) {
    return [`Only ${choice} has a result on every instance, so there is nothing to choose between.`];
  }
  const total = totalName(analysis);
  return [
    `Use ${choice}.`,
    ...(recommendation.disagreement ? disagreementText(analysis, recommendation.disagreement) : []),
    ...gainText(report, recommendation, total),
    ...lossText(recommendation, instances, `the best of the ${formatCount(tried)} that were tried`, total),
    ...rivalsText(report, recommendation),
    ...settlingText(recommendation),
    ...groupsText(report, recommendation, total),
  ];
}

/** A command or an imported table may count anything. */
function totalName({ dataset: { experiment } }: Analysis): string {
  const isTardiness = experiment.procedures.every(
    ({ name, module }) => module !== undefined || isBuiltIn(name, experiment),
  );
  return isTardiness ? 'total tardiness' : 'total cost';
}

function named(analysis: Analysis, { procedure, parameters }: Choice): string {
  const shown = Object.keys(parameters).filter((name) => isWorthShowing(analysis, name, procedure));
  return choiceText(procedure, parameters, shown);
}

function disagreementText(analysis: Analysis, { leastMean, other, aheadByRanks }: Disagreement): string[] {
  const { measure, instances } = analysis.report;
  const [first, second] = [named(analysis, leastMean), named(analysis, other)];
  const sides = [
    { ...leastMean, name: first },
    { ...other, name: second },
  ] as const;
  const [often, seldom] = leastMean.wins >= other.wins ? sides : [sides[1], sides[0]];
  const [cheap, dear] = leastMean.totalCost < other.totalCost ? sides : [sides[1], sides[0]];
  const isFar = dear.totalCost - cheap.totalCost > Math.abs(cheap.totalCost);
  const counts = `on ${formatCount(often.wins)} of ${counted(instances, 'instance')} against ${formatCount(seldom.wins)}`;
  return [
    `The measures disagree. ${first} has the least mean ${measureName(measure)}. ` +
      (often.wins > seldom.wins
        ? `${often.name} wins more often, ${counts}`
        : `It wins as often as ${second}`) +
      (aheadByRanks === null
        ? '.'
        : `, and the signed-rank test puts ${procedureLabel(aheadByRanks)} ahead.`),
    `${cheap.name} costs ${isFar ? 'far ' : ''}less in total: ${significant(cheap.totalCost, 6)} against ${significant(dear.totalCost, 6)}.` +
      (measure === 'cost' ? '' : ' If the total is what counts, rank by it with --measure cost.'),
  ];
}

function gainText(
  { optima }: Report,
  { procedure, parameters, changeFromPaper }: Recommendation,
  total: string,
): string[] {
  const paper = optima.find((optimum) => optimum.procedure === procedure)?.paper;
  if (!paper) return [];
  const published = `the paper's setting (${settingText(paper.parameters, ['lambda', 'mu'])})`;
  if (agrees(parameters, paper.parameters)) return ["That is the paper's own setting."];
  if (paper.mean === null) return [`Its gain over ${published} is unknown, since that has no result here.`];
  if (!changeFromPaper) return [];
  const {
    estimate,
    interval: [low, high],
  } = changeFromPaper;
  if (high < 0) {
    return [
      `It saves about ${percent(-estimate)} of ${total} over ${published}; with 95% confidence, between ${percent(-high)} and ${percent(-low)}.`,
    ];
  }
  const expected =
    estimate < 0
      ? `It saves about ${percent(-estimate)} of ${total} over ${published}, but that could be chance`
      : `On held-out instances it saves no ${total} over ${published}`;
  return [
    `${expected}: with 95% confidence, the change lies between ${signedPercent(low)} and ${signedPercent(high)}.`,
  ];
}

function lossText(
  { possibleLoss, totalCost }: Recommendation,
  instances: number,
  best: string,
  total: string,
): string[] {
  if (instances === 1) {
    return ['One instance cannot say how much could be lost by that choice. Run 30 or more.'];
  }
  if (possibleLoss === null) {
    return totalCost === 0 ? [`Its ${total} is 0, so no loss can be given in percent.`] : [];
  }
  if (possibleLoss === 0) return [`With 95% confidence, it loses no ${total} against ${best}.`];
  // A bound is rounded up.
  const bound = percent(Math.ceil(1_000 * possibleLoss) / 1_000);
  return [`With 95% confidence, choosing it loses at most ${bound} of ${total} against ${best}.`];
}

function rivalsText({ comparison }: Report, { rivals, disagreement }: Recommendation): string[] {
  if (!comparison || comparison.pairs.length === 0 || disagreement) return [];
  if (rivals.length === 0) {
    return ['Instance by instance, it is ahead of every other procedure by more than chance.'];
  }
  const names = listed(rivals.map(procedureLabel), 4);
  const tie =
    comparison.winners.length > 1
      ? `It is tied with ${listed(comparison.winners.slice(1).map(procedureLabel), 4)}. `
      : '';
  return [`${tie}These instances do not show that it is better than ${names}.`];
}

function settlingText({ possibleLoss, instancesToSettle }: Recommendation): string[] {
  if (possibleLoss === null) return [];
  const target = `${100 * SETTLED}%`;
  return [
    instancesToSettle === null
      ? `More instances are not needed: chance leaves less than ${target} in doubt.`
      : `More instances would settle it: with about ${formatCount(instancesToSettle)} in all, chance would leave less than ${target} in doubt.`,
  ];
}

function groupsText({ groupGains }: Report, { procedure }: Recommendation, total: string): string[] {
  const gain = groupGains.find((each) => each.procedure === procedure);
  if (!gain) return [];
  if (!gain.perGroupIsBetter) return ['These instances do not show that a setting per group would pay.'];
  const change =
    gain.costChange === null
      ? ''
      : `: it changes ${total} by a further ${signedPercent(gain.costChange)} on held-out instances`;
  return [`A setting per group pays${change}.`];
}
