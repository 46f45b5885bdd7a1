import type { ImportedSetting } from '../../../db/write/import.js';
import { InputError } from '../../../src/util/errors.js';
import { cached, item } from '../../../src/util/lists.js';
import { counted, listed, quoted, type Note } from '../../../src/util/words.js';
import { faultIn } from '../file/sheet.js';
import { isNothing, numberIn } from './numbers.js';
import type { Runs, TableRun } from './runs.js';
import type { Table } from './settings.js';

/** Refuses the first cost that is no number, and says how many are missing. */
export async function checkCosts(
  { body, layout, mark }: Table,
  note: Note,
  breathe: () => Promise<void>,
): Promise<void> {
  const [missing, untimed] = [
    { count: 0, first: '' },
    { count: 0, first: '' },
  ];
  const tally = (what: typeof missing, row: number, column: number) => {
    if (what.count++ === 0) what.first = body.place(row, column);
  };
  for (let row = 0; row < body.rows; row++) {
    if (row % 1024 === 0) await breathe();
    for (const { cost, seconds } of layout.series) {
      const [cell, time] = [
        item(body.column(cost), row),
        seconds === undefined ? '' : item(body.column(seconds), row),
      ];
      if (seconds !== undefined && Number.isNaN(numberIn(time, mark)) && !isNothing(time)) {
        tally(untimed, row, seconds);
      }
      if (!Number.isNaN(numberIn(cell, mark))) continue;
      if (!isNothing(cell)) {
        const spelling = Number.isNaN(numberIn(cell, mark === 'point' ? 'comma' : 'point'))
          ? ''
          : ` with a decimal ${mark}`;
        throw faultIn(
          body.place(row, cost),
          `The cost ${quoted(String(cell))} is not a number${spelling}. For a run without a cost, leave the cell empty or write NA.`,
        );
      }
      tally(missing, row, cost);
    }
  }
  if (missing.count === body.rows * layout.series.length) {
    throw new InputError('There is no run with a cost under the header.');
  }
  if (missing.count > 0) {
    note(`${counted(missing.count, 'cell has', 'cells have')} no cost, first at ${missing.first}.`);
  }
  if (untimed.count > 0) {
    note(
      `${counted(untimed.count, 'time is', 'times are')} no number and left out, first at ${untimed.first}.`,
    );
  }
}

/** "IG {"d":4} on "ta001"", for messages. */
export function runText({ setting: { procedure, parameters } }: TableRun, instance: string): string {
  return `${procedure}${parameters === '{}' ? '' : ` ${parameters}`} on ${instance === '' ? 'this size' : quoted(instance)}`;
}

/** Refuses the first row that repeats a run. `leftOut` names the columns that might have told the two apart. */
export async function checkDoubles(
  runs: Runs,
  { body, layout }: Table,
  leftOut: readonly string[],
  breathe: () => Promise<void>,
): Promise<void> {
  let double: { run: TableRun; first: number; instance: string } | undefined;
  for (const [index, { name }] of runs.instances.entries()) {
    await breathe();
    const seen = new Map<ImportedSetting, Map<string, number>>();
    for (const run of runs.on(index)) {
      const rows = cached(seen, run.setting, () => new Map<string, number>());
      const first = rows.get(run.label);
      if (first === undefined) rows.set(run.label, run.row);
      else if (run.row < (double?.run.row ?? Infinity)) double = { run, first, instance: name };
    }
  }
  if (!double) return;
  const hasRepetitions = (layout.repetition ?? layout.seed) !== undefined;
  const advice = [
    hasRepetitions ? 'Remove one of them.' : 'Remove one, or number repeated runs in a column "repetition".',
    ...(layout.series.length > 1
      ? ['If a column that was read as costs is a parameter, name it with --parameters.']
      : []),
    ...(leftOut.length > 0
      ? [
          `If one of ${listed(leftOut.map(quoted))} tells them apart, name it with --parameters, --procedure-column or --repetition-column.`,
        ]
      : []),
  ];
  throw faultIn(
    body.place(double.run.row),
    `This doubles line ${body.line(double.first)}: both are the same run of ${runText(double.run, double.instance)}. ${advice.join(' ')}`,
  );
}
