// What else the runs show, besides the answer.

import { findBuiltIn } from '../../src/procedures.js';
import { distinct, greatest, groupBy, item, least } from '../../src/util/lists.js';
import { counted, formatCount, listed } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import { isBuiltIn } from '../analysis/data/dataset.js';
import { variedIn } from '../analysis/grid.js';
import type { Report } from '../analysis/result.js';
import { sourceLabel } from '../tables/anova.js';
import { measureName, scoreText } from '../text/measures.js';
import { percent, procedureLabel, settingText, significant } from '../text/wording.js';

export function headline({ name, instances, runs }: Report): string {
  return `${name}: ${counted(instances, 'instance')}, ${counted(runs.done, 'run')}`;
}

export function findings(analysis: Analysis): string[] {
  const { report } = analysis;
  return [
    ...newBests(report),
    ...nextJobRules(analysis),
    ...ties(analysis),
    ...variation(report),
    ...insertion(report),
  ];
}

function newBests({ bestKnown }: Report): string[] {
  if (!bestKnown) return [];
  const each = bestKnown.newBests.map(
    ({ instance, cost, bestKnown: known }) =>
      `${instance} (${significant(cost, 10)}, was ${significant(known, 10)})`,
  );
  return [
    each.length === 0
      ? 'No run beats a best known cost.'
      : `${counted(each.length, 'new best')}: ${listed(each, 5)}.`,
  ];
}

/** The paper's preliminary test found B2 the best rule for phase 2. */
function nextJobRules({ report: { comparison, measure }, dataset }: Analysis): string[] {
  const hasRules = (name: string) =>
    isBuiltIn(name, dataset.experiment) && findBuiltIn(name)?.parameters.includes('mu');
  const pairs = comparison?.ranking.filter(({ name }) => hasRules(name)) ?? [];
  const rules = [...groupBy(pairs, ({ name }) => /B\d$/.exec(name)?.[0] ?? 'B2')];
  if (rules.length < 2 || !rules.some(([rule]) => rule === 'B2')) return [];
  const [winner] = item(rules, 0);
  const ranges = rules.map(
    ([rule, members]) =>
      `${rule}${rule === 'B1' ? '†' : ''} ${span(
        members.map(({ mean }) => mean),
        (mean) => scoreText(mean, measure),
      )}`,
  );
  const isClear = rules
    .slice(1)
    .every(([, members]) => members.every(({ againstBest }) => againstBest === 'behind'));
  const verdict = winner === 'B2' ? 'B2 wins, as in the paper' : `${winner} wins, where the paper has B2`;
  return [
    `${verdict}${isClear ? '' : ', though not beyond doubt'}. Mean ${measureName(measure)} by next-job rule: ${ranges.join(', ')}.`,
  ];
}

function ties(analysis: Analysis): string[] {
  return analysis.report.optima
    .filter((optimum) => optimum.ties.length > 1)
    .map(({ procedure, ties: settings }) => {
      const differing = variedIn(settings).map(({ name }) => name);
      const texts = settings.map(
        (setting) =>
          `(${settingText(
            setting,
            differing.filter((name) => Object.hasOwn(setting, name)),
          )})`,
      );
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
