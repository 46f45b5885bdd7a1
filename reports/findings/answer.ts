// What to use and how sure that is, in plain words. The tables are the evidence.

import { counted, formatCount, listed } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import { isBuiltIn } from '../analysis/data/dataset.js';
import { agrees } from '../analysis/grid.js';
import { SETTLED } from '../analysis/recommendation.js';
import type { Choice, Disagreement, Recommendation, Report } from '../analysis/result.js';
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
    ...gainText(report, recommendation, total),
    ...lossText(recommendation, instances, `the best of the ${formatCount(tried)} that were tried`, total),
    ...rivalsText(report, recommendation),
    // This names another choice, so it follows every sentence whose "it" is the recommended one.
    ...(recommendation.disagreement ? disagreementText(analysis, recommendation.disagreement) : []),
    ...settlingText(recommendation),
    ...groupsText(report, recommendation, total),
    ...absentText(report),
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
  const [often, seldom] = leastMean.wins >= other.wins ? [leastMean, other] : [other, leastMean];
  const [cheap, dear] = leastMean.totalCost < other.totalCost ? [leastMean, other] : [other, leastMean];
  const isFar = dear.totalCost - cheap.totalCost > Math.abs(cheap.totalCost);
  const counts = `on ${formatCount(often.wins)} of ${counted(instances, 'instance')} against ${formatCount(seldom.wins)}`;
  const wins = `wins ${often.wins > seldom.wins ? 'more' : 'as'} often, ${counts}`;
  const ranks =
    aheadByRanks === null ? '' : `, and the signed-rank test puts ${procedureLabel(aheadByRanks)} ahead`;
  const leader = `${named(analysis, leastMean)} has the least mean ${measureName(measure)}`;
  const totals = `${significant(cheap.totalCost, 6)} against ${significant(dear.totalCost, 6)}`;
  return [
    `The measures disagree. ${leader}${often === leastMean ? ' and' : `, but ${named(analysis, often)}`} ${wins}${ranks}.`,
    `${named(analysis, cheap)} costs ${isFar ? 'far ' : ''}less in total: ${totals}.` +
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

function rivalsText({ comparison }: Report, { procedure, rivals, disagreement }: Recommendation): string[] {
  if (!comparison || comparison.pairs.length === 0) return [];
  // The disagreement has said how it stands.
  if (procedure !== comparison.winners[0] || typeof disagreement?.aheadByRanks === 'string') return [];
  if (rivals.length === 0) {
    return ['Instance by instance, it is ahead of every other procedure by more than chance.'];
  }
  const names = anyOf(rivals.map(procedureLabel));
  const tie =
    comparison.winners.length > 1
      ? `It is tied with ${listed(comparison.winners.slice(1).map(procedureLabel), 4)}. `
      : '';
  return [`${tie}These instances do not show that it is better than ${names}.`];
}

function anyOf(names: readonly string[]): string {
  const shown = names.length > 6 ? [...names.slice(0, 5), `${formatCount(names.length - 5)} others`] : names;
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown);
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

/** One of these may well be the best, so it is no detail. */
function absentText({ optima }: Report): string[] {
  const absent = optima
    .filter(({ parameters }) => !parameters)
    .map(({ procedure }) => procedureLabel(procedure));
  return absent.length === 0
    ? []
    : [`Not compared, for lack of a result on some instance: ${listed(absent, 4)}.`];
}
