import type { Setting } from '../../src/setting.js';
import { counted } from '../../src/util/words.js';
import { countColumn, tabulate, textColumn, valueColumn, type Column, type Table } from '../tables/table.js';
import { NONE, parameterLabel, percent, settingText, signedPercent, yesNo } from '../text/wording.js';
import type { AblatedSetting, Change, EstimatedSetting, MeasuredSetting, Tuning } from './result.js';
import { changeIntervalText, costText } from './wording.js';

const FROM_THE_MODEL =
  "The settings ran on different instances, so this is no average of their costs. It is the model's estimate, from the instances that each shared with others.";

const VERDICT =
  'A verdict needs both the interval and a sign test that is corrected for the rows of the table.';

/** As one field, since settings differ in which parameters they have. */
const settingColumn: Column<{ readonly parameters: Setting }> = {
  shown: { heading: 'setting', isText: true, text: ({ parameters }) => settingText(parameters) },
  fields: { parameters: ({ parameters }) => JSON.stringify(parameters) },
};

const excessColumn = valueColumn(
  'excess',
  'against the winner',
  (row: EstimatedSetting) => row.excess,
  signedPercent,
);

const meanCostColumn: Column<MeasuredSetting> = {
  shown: {
    heading: 'mean cost',
    text: ({ meanCost, failedInstances }) =>
      failedInstances > 0 ? `failed on ${failedInstances}` : costText(meanCost),
  },
  fields: { mean_cost: (row) => row.meanCost, failed_instances: (row) => row.failedInstances },
};

function changeColumns<Row>(heading: string, changeOf: (row: Row) => Change | null): Column<Row>[] {
  const countsText = (change: Change | null) =>
    change ? [change.better, change.equal, change.worse].join(' / ') : NONE;
  return [
    valueColumn('change', heading, (row) => changeOf(row)?.share, signedPercent),
    {
      shown: { heading: '95% interval', text: (row) => changeIntervalText(changeOf(row)) },
      fields: { low: (row) => changeOf(row)?.interval?.[0], high: (row) => changeOf(row)?.interval?.[1] },
    },
    {
      shown: { heading: 'better / equal / worse', text: (row) => countsText(changeOf(row)) },
      fields: {
        better: (row) => changeOf(row)?.better,
        equal: (row) => changeOf(row)?.equal,
        worse: (row) => changeOf(row)?.worse,
      },
    },
    valueColumn(
      'verdict',
      'verdict',
      (row) => changeOf(row)?.verdict,
      (verdict) => verdict ?? NONE,
    ),
  ];
}

export function testTable({ test }: Tuning): Table {
  const title = `The test, on ${counted(test?.instances ?? 0, 'unseen instance')}`;
  const notes = [`The change, the counts and the verdict are the winner's against each row. ${VERDICT}`];
  return tabulate({ name: 'test', title, notes }, test?.settings ?? [], [
    textColumn('role', (row) => row.label),
    meanCostColumn,
    ...changeColumns<NonNullable<typeof test>['settings'][number]>("winner's change", (row) => row.toWinner),
    { fields: settingColumn.fields },
  ]);
}

export function testedSettingsTable({ test }: Tuning): Table {
  return tabulate({ name: 'tested-settings', title: 'The settings of the test' }, test?.settings ?? [], [
    textColumn('role', (row) => row.label),
    settingColumn,
  ]);
}

/** A parameter that a step makes inactive goes unsaid. */
export function stepText({ changed, parameters }: AblatedSetting): string {
  const active = changed.filter((name) => Object.hasOwn(parameters, name));
  return changed.length === 0 ? 'your default' : settingText(parameters, active);
}

export function ablationTable({ ablation }: Tuning): Table {
  const instances = counted(
    ablation?.instances ?? 0,
    `${ablation?.isOnTestSet ? 'test' : 'training'} instance`,
  );
  const title = `From your default to the winner, on ${instances}`;
  const notes = [`Each step keeps the changes above it, and is compared with the step before. ${VERDICT}`];
  return tabulate({ name: 'ablation', title, notes }, ablation?.settings ?? [], [
    textColumn('step', stepText),
    meanCostColumn,
    ...changeColumns('change', (row: AblatedSetting) => row.fromPrevious),
    { fields: settingColumn.fields },
  ]);
}

export function importanceTable({ importance }: Tuning): Table {
  const notes = [
    "A share is the parameter's part in how the cost varies over the whole space, by the model.",
  ];
  return tabulate({ name: 'importance', title: 'Which parameters matter', notes }, importance, [
    {
      shown: { heading: 'parameter', isText: true, text: (row) => parameterLabel(row.parameter) },
      fields: { parameter: (row) => row.parameter },
    },
    valueColumn('share', 'share', (row) => row.share, percent),
    valueColumn('matters', 'effect shown', (row) => row.matters, yesNo),
  ]);
}

/** The CSV has them all, however few are shown. */
export function rivalsTable({ rivals }: Tuning, most: number): Table {
  const title = `${rivals.length > most ? `The ${most} best of the` : 'The'} settings that the runs cannot tell from the winner`;
  const table = tabulate({ name: 'rivals', title, notes: [FROM_THE_MODEL] }, rivals, [
    excessColumn,
    countColumn('runs', 'runs', (row) => row.runs),
    settingColumn,
  ]);
  return { ...table, rows: table.rows.slice(0, most) };
}

export function progressTable({ progress }: Tuning): Table {
  return tabulate(
    { name: 'progress', title: 'Each setting that took the lead', notes: [FROM_THE_MODEL] },
    progress,
    [countColumn('runs_spent', 'runs spent', (row) => row.runs), excessColumn, settingColumn],
  );
}
