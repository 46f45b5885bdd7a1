import { counted, formatCount, listed } from '../../src/util/words.js';
import {
  NONE,
  parameterLabel,
  percent,
  procedureLabel,
  settingText,
  signedPercent,
} from '../text/wording.js';
import type { Change, TestedSetting, Tuning, TuningReport } from './result.js';

export function costText(cost: number | null): string {
  return cost === null ? NONE : String(Number(cost.toPrecision(6)));
}

export function changeIntervalText(change: Change | null): string {
  return change?.interval ? `[${change.interval.map(signedPercent).join(', ')}]` : NONE;
}

export function tuningHeadline({ optima: [{ procedure, parameters }], tuning }: TuningReport): string {
  const name = procedureLabel(procedure);
  if (parameters) return `${tuning.ending ? 'Use' : 'Best so far:'} ${name} with ${settingText(parameters)}.`;
  return tuning.settingsTried === 0
    ? `The tuning of ${name} has not finished a round yet.`
    : `Every setting of ${name} that was tried had a failed run, so there is no winner.`;
}

/** The answers in sentences, the one to quote first. */
export function tuningFindings({ tuning, instances, optima: [{ bestSet }] }: TuningReport): string[] {
  return [
    ...testFindings(tuning),
    ...(bestSet ? [rivalsFinding(tuning), importanceFinding(tuning)] : []),
    spendingFinding(tuning, instances),
  ];
}

function testFindings({ test }: Tuning): string[] {
  const [winner, ...others] = test?.settings ?? [];
  if (!test || winner?.meanCost == null) return [];
  const unseen = counted(test.instances, 'test instance');
  return [
    `On ${unseen} that had no part in the choice, its mean cost is ${costText(winner.meanCost)}. That is the figure to quote.`,
    ...others.filter(({ label }) => /\binitial 1$/.test(label)).map(defaultFinding),
  ];
}

function defaultFinding({ toWinner: change, failedInstances }: TestedSetting): string {
  if (!change) return `Your default failed on ${formatCount(failedInstances)} of them.`;
  const { share, interval, better, worse, verdict } = change;
  const amount =
    share === null ? [] : [`costs ${percent(Math.abs(share))} ${share > 0 ? 'more' : 'less'} in total`];
  const range = interval ? ` (95% interval of the change: ${interval.map(signedPercent).join(' to ')})` : '';
  const counts = `is better on ${counted(better, 'instance')} and worse on ${formatCount(worse)}`;
  const caution = verdict === 'unclear' ? ' That does not show a difference.' : '';
  return `Against your default, it ${[...amount.map((text) => text + range), counts].join(', and ')}.${caution}`;
}

function rivalsFinding({ rivals, settingsTried }: Tuning): string {
  const others = counted(settingsTried - 1, 'other setting');
  if (settingsTried === 1) return 'No other setting was tried.';
  if (rivals.length === 0) return `It is shown better than the ${others} tried.`;
  return rivals.length === settingsTried - 1
    ? `The runs are too few or too noisy to rule out any of the ${others} tried.`
    : `Of the ${others} tried, ${formatCount(rivals.length)} may be as good; the rest are shown worse.`;
}

function importanceFinding({ importance }: Tuning): string {
  const names = (matters: boolean) =>
    importance.filter((each) => each.matters === matters).map(({ parameter }) => parameterLabel(parameter));
  const [shown, others] = [names(true), names(false)];
  if (shown.length === 0) {
    return 'The runs do not show that any parameter matters. A race spends few runs on poor settings, so even a large effect can go unproven.';
  }
  const rest =
    others.length > 0
      ? ` The runs show no effect of ${listed(others)}, which does not prove that there is none.`
      : '';
  return `What matters, most first: ${listed(shown, 12)}.${rest}`;
}

function spendingFinding({ spent, budget, ending }: Tuning, instances: number): string {
  const share =
    budget.runs === undefined
      ? counted(spent.race, 'run')
      : `${formatCount(spent.race)} of its ${counted(budget.runs, 'run')}`;
  const why = {
    budget: '',
    time: ` Its time was up; --budget ${spent.race} gives the same answer on any machine.`,
    settled: ' It ended early, with no other setting left to try.',
  }[ending ?? 'budget'];
  const apart = (['test', 'ablation'] as const).flatMap((stage) =>
    spent[stage] > 0 ? [`${counted(spent[stage], 'run')} for the ${stage}`] : [],
  );
  const outside = apart.length > 0 ? ` Outside the budget: ${apart.join(' and ')}.` : '';
  return `The race spent ${share}, with ${counted(instances, 'training instance')} to draw on.${why}${outside}`;
}
