// The report's answers in words.

import { findBuiltIn } from '../src/procedures.js';
import { ALPHA } from '../src/statistics/interval.js';
import { distinct, greatest, groupBy, item, least } from '../src/util/lists.js';
import { counted, formatCount, listed } from '../src/util/words.js';
import type { Analysis } from './analysis/analyse.js';
import type { Comparison, Report, Standing } from './analysis/result.js';
import { sourceLabel } from './tables/anova.js';
import { friedmanText } from './tables/comparisons.js';
import { isWorthShowing } from './tables/optima.js';
import { fixed, percent, procedureLabel, settingText, winnersText } from './text/wording.js';

export function headline({ name, instances, runs }: Report): string {
  return `${name}: ${counted(instances, 'instance')}, ${counted(runs.done, 'run')}`;
}

export function findings(analysis: Analysis): string[] {
  const { report } = analysis;
  return [
    recommendation(analysis),
    ...nextJobRules(report),
    ...ties(analysis),
    ...variation(report),
    ...insertion(report),
  ].filter(Boolean);
}

export const isToldFromBest = ({ pAgainstBest }: Standing) => pAgainstBest !== null && pAgainstBest < ALPHA;

function recommendation(analysis: Analysis): string {
  const { comparison, optima } = analysis.report;
  const best = optima.find(
    ({ procedure, parameters }) => parameters && procedure === (comparison?.winners[0] ?? procedure),
  );
  if (!best?.parameters) return '';
  const shown = Object.keys(best.parameters).filter((name) => isWorthShowing(analysis, name, best.procedure));
  const choice =
    procedureLabel(best.procedure) + (shown.length > 0 ? ` at ${settingText(best.parameters, shown)}` : '');
  if (comparison) return `Best: ${choice}${rivals(comparison)} (${friedmanText(comparison)}).`;
  return best.cells > 1
    ? `Best: ${choice}.`
    : `${choice} has a single setting, so there is nothing to choose between.`;
}

function rivals({ winners, ranking, pairs }: Comparison): string {
  if (winners.length > 1) return `, tied with ${winnersText(winners.slice(1))}`;
  if (pairs.length === 0) return '';
  const alike = ranking.slice(1).filter((standing) => !isToldFromBest(standing));
  if (alike.length === 0) return ', which differs from every other';
  return `, but ${
    alike.length === ranking.length - 1
      ? 'no other can'
      : `${listed(
          alike.map(({ name }) => procedureLabel(name)),
          4,
        )} cannot`
  } be told from it`;
}

/** The paper's preliminary test found B2 the best rule for phase 2. */
function nextJobRules({ comparison }: Report): string[] {
  const pairs = comparison?.ranking.filter(({ name }) => findBuiltIn(name)?.parameters.includes('mu')) ?? [];
  const rules = [...groupBy(pairs, ({ name }) => /B\d$/.exec(name)?.[0] ?? 'B2')];
  if (rules.length < 2 || !rules.some(([rule]) => rule === 'B2')) return [];
  const [winner] = item(rules, 0);
  const ranges = rules.map(
    ([rule, members]) =>
      `${rule}${rule === 'B1' ? '†' : ''} ${span(
        members.map(({ meanRdi }) => meanRdi),
        fixed,
      )}`,
  );
  const isClear = rules.slice(1).every(([, members]) => members.every(isToldFromBest));
  const verdict = winner === 'B2' ? 'B2 wins, as in the paper' : `${winner} wins, where the paper has B2`;
  return [
    `${verdict}${isClear ? '' : ', though not beyond doubt'}. Mean RDI by next-job rule: ${ranges.join(', ')}.`,
  ];
}

function ties(analysis: Analysis): string[] {
  return analysis.report.optima
    .filter((optimum) => optimum.ties.length > 1)
    .map(({ procedure, ties: settings }) => {
      const differing = Object.keys(item(settings, 0)).filter(
        (name) => distinct(settings.map((setting) => setting[name])).length > 1,
      );
      const texts = settings.map((setting) => `(${settingText(setting, differing)})`);
      return `${procedureLabel(procedure)} has ${formatCount(settings.length)} tied optima: ${listed(texts, 3)}.`;
    });
}

function variation({ anova }: Report): string[] {
  const effects = anova.flatMap(({ terms }) =>
    terms.filter(({ shareOfSettings }) => shareOfSettings !== null),
  );
  const sources = [...groupBy(effects, ({ source }) => source)];
  const isSimple = distinct(anova.map(({ terms }) => terms.map(({ source }) => source).join())).length === 1;
  if (sources.length < 2 || !isSimple) return [];
  const shares = sources.map(
    ([source, terms]) =>
      `${sourceLabel(source)} ${span(
        terms.map(({ shareOfSettings }) => shareOfSettings ?? 0),
        percent,
      )}`,
  );
  return [`Variation between settings: ${listed(shares, 6)}.`];
}

function insertion({ optima }: Report): string[] {
  const shares = optima.flatMap(({ insertionWorse }) => insertionWorse ?? []);
  return shares.length === 0
    ? []
    : [`Insertion made the sequence worse in ${span(shares, percent)} of runs.`];
}

function span(values: readonly number[], format: (value: number) => string): string {
  return distinct([format(least(values)), format(greatest(values))]).join(' to ');
}
