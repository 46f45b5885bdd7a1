// A table with a row per job and a column per machine.

import { greatest, item, sum, transpose } from '../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../src/util/words.js';
import { faultAt, type RawShop } from '../cells/cell.js';
import { looksNumeric, roughValue } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import { titleOf, type Columns } from './columns.js';
import type { Column } from './frame.js';
import { bare, machineNumber, roleOf } from './headings.js';

export function readWideTable(columns: Columns, options: ReadOptions, note: Note): RawShop {
  const namedMachines = options.machineColumns?.map((name) => columns.takeNamed(name, '--machine-columns'));
  const namedNames =
    options.nameColumn === undefined ? undefined : columns.takeNamed(options.nameColumn, '--name-column');
  const dueDates = columns.takeDueDates(options);
  const names = namedNames ?? columns.take(findNames(columns));
  refuseMachineRows(columns, names);
  const machines =
    namedMachines ?? findMachines(columns, dueDates, names).map((column) => columns.take(column));

  const machinesText = `machines from ${listed(machines.map(titleOf), 25)}`;
  columns.describe(
    names ? [`job names from ${titleOf(names)}`, machinesText] : [machinesText],
    dueDates,
    note,
  );
  return {
    times: transpose(machines.map(({ cells }) => cells)),
    dueDates: dueDates?.cells,
    jobNames: names?.cells,
    machineNames: machines.map(({ heading }) => heading.text),
  };
}

const isNumbered = ({ heading }: Column) => machineNumber(heading.text) !== undefined;
const isRowIndex = ({ heading }: Column) => ['', 'index', 'unnamed 0'].includes(bare(heading.text));

/** Words, rather than numbers that are badly written, such as "5 min". */
const isWords = (column: Column) =>
  !isNumbered(column) &&
  column.cells.some(({ text }) => /\p{L}/u.test(text)) &&
  column.cells.every(({ text }) => !/^[-+.,\s]*\d/.test(text));

function findNames(columns: Columns): Column | undefined {
  const first = columns.rest[0];
  const isFirstLabels = first && !isNumbered(first) && (isRowIndex(first) || !first.cells.some(looksNumeric));
  const words = columns.rest.find((column) => isWords(column) && columns.roleOf(column) === undefined);
  return (
    columns.withRole('name').find((column) => !isRowIndex(column)) ??
    words ??
    (isFirstLabels && !columns.roleOf(first) ? first : columns.withRole('name')[0])
  );
}

function refuseMachineRows(columns: Columns, names: Column | undefined): void {
  const dueRow = names?.cells.find(
    ({ text }) => text.length > 2 && /^(due( ?dates?)?|deadlines?)$/.test(bare(text)),
  );
  const sign = dueRow ?? columns.withRole('machine').find((column) => column === columns.all[0])?.heading;
  if (sign) {
    throw faultAt(
      sign,
      `${quoted(sign.text)} suggests that the rows are machines. If so, add --rows machines.`,
    );
  }
}

function findMachines(columns: Columns, dueDates: Column | undefined, names: Column | undefined): Column[] {
  const isCandidate = (column: Column) =>
    [undefined, 'time'].includes(columns.roleOf(column)) &&
    !isWords(column) &&
    !(column === columns.all[0] && isRowIndex(column));
  const machines = columns.rest.filter(isCandidate);
  if (machines.length === 0) {
    throw faultAt(
      item(columns.all, 0).heading,
      'No column holds processing times. Name them with --machine-columns.',
    );
  }
  for (const column of machines) {
    const doubt = doubtAbout(column, machines, { all: columns.all, dueDates, names });
    if (doubt !== undefined) {
      throw faultAt(
        column.heading,
        `Is ${titleOf(column)} a machine? ${doubt} Name the machines, in order, with --machine-columns${dueDates ? '' : ', and any due dates with --due-column'}.`,
      );
    }
  }
  return machines;
}

/** Why a column of numbers should not be taken for a machine without asking. */
function doubtAbout(
  column: Column,
  machines: readonly Column[],
  { all, dueDates, names }: { all: readonly Column[]; dueDates?: Column; names?: Column },
): string | undefined {
  const others = machines.filter((other) => other !== column);
  const before = machines[machines.indexOf(column) - 1];
  if (column.heading.text === '') return 'It has no heading.';
  if (others.some(({ heading }) => heading.text === column.heading.text)) {
    return 'Two columns have that heading.';
  }
  if (isNumbered(column)) {
    const isOutOfOrder =
      before && (machineNumber(before.heading.text) ?? -1) >= (machineNumber(column.heading.text) ?? 0);
    return isOutOfOrder ? 'The numbered columns are out of order, so the route is unclear.' : undefined;
  }
  if (others.some(isNumbered)) return 'The other machines are numbered, and it is not.';
  if (!dueDates && roleOf(column.heading.text) === 'due') return 'It could also hold the due dates.';
  if (
    dueDates &&
    all.indexOf(column) > all.indexOf(dueDates) &&
    all.indexOf(item(machines, 0)) < all.indexOf(dueDates)
  ) {
    return 'It stands after the due dates, apart from the other machines.';
  }
  return doubtAboutValues(column, others, !names && column === all[0], !dueDates);
}

function doubtAboutValues(
  column: Column,
  others: readonly Column[],
  mayBeNames: boolean,
  mayBeDueDates: boolean,
): string | undefined {
  const values = column.cells.map(roughValue);
  if (values.length < 3 || others.length === 0) return undefined;
  if (mayBeNames && values.every((value, row) => value === item(values, 0) + row)) {
    return 'It counts up like job numbers.';
  }
  const otherValues = others.map(({ cells }) => cells.map(roughValue));
  const isSum = (value: number, row: number) =>
    Math.abs(value - sum(otherValues.map((cells) => item(cells, row)))) < 1e-9;
  if (others.length > 1 && sum(values) > 0 && values.every(isSum)) {
    return 'It is the sum of the other columns.';
  }
  if (mayBeDueDates && sum(values) > 5 * greatest(otherValues.map(sum))) {
    return 'Its numbers are far above the others, like due dates.';
  }
  return undefined;
}
