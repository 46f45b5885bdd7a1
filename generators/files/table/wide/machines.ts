// Which columns of a table with a row per job are machines.

import { distinct, item, sum, transpose } from '../../../../src/util/lists.js';
import { faultAt } from '../../cells/cell.js';
import { hasOwnUnit, roughAmount } from '../../cells/kinds.js';
import { bare } from '../../words/bare.js';
import { saysSomething } from '../../words/measure.js';
import { machineNumber, namesProcess } from '../../words/roles.js';
import { titleOf, type Columns } from '../columns.js';
import { contentsOf } from '../contents.js';
import type { Column } from '../frame/frame.js';
import { comparableValues, sampleOf, typicalSize } from '../scales.js';
import { doubtAboutHeading, doubtAboutValues, type Suspect } from './doubts.js';

export const isNumbered = ({ heading }: Column) => machineNumber(heading.text) !== undefined;
export const isRowIndex = ({ heading }: Column) => ['', 'index', 'unnamed 0'].includes(bare(heading.text));

/** Never guesses: a column that could be a machine or something else is asked about. */
export function findMachines(columns: Columns, dueDates: Column | undefined): Column[] {
  const candidates = columns.rest.filter((column) => mayBeMachine(column, columns));
  const values = comparableValues(candidates, columns);
  const all = candidates.map((column, index): Suspect => ({
    column,
    place: columns.all.indexOf(column),
    role: columns.roleOf(column),
    measure: columns.measureOf(column),
    number: machineNumber(column.heading.text),
    isProcess: namesProcess(column.heading.text),
    values: item(values, index),
    size: typicalSize(item(values, index)),
    hasUnit: saysSomething(columns.measureOf(column)) || sampleOf(column).some(hasOwnUnit),
  }));
  const machines = all.filter((suspect) => !isPlainTotal(suspect, all) && !isEmptyAtEdge(suspect, all));
  if (machines.length === 0) {
    throw faultAt(
      item(columns.all, 0).heading,
      'No column holds processing times. Name them with --machine-columns.',
    );
  }
  const due = dueDates && {
    place: columns.all.findIndex(({ heading }) => heading === dueDates.heading),
    values: sampleOf(dueDates).map(roughAmount),
  };
  // Values give the more telling reasons, and a column named as a process is the last to suspect.
  for (const doubtAbout of [doubtAboutValues, doubtAboutHeading]) {
    for (const suspect of machines.toSorted((a, b) => Number(a.isProcess) - Number(b.isProcess))) {
      const doubt = doubtAbout(suspect, machines, due);
      if (doubt === undefined) continue;
      throw faultAt(
        suspect.column.heading,
        `Is ${titleOf(suspect.column)} a machine? ${doubt} Name the machines, in order, with --machine-columns${dueDates ? '' : ', and any due dates with --due-column'}.`,
      );
    }
  }
  return machines.map(({ column }) => column);
}

function mayBeMachine(column: Column, columns: Columns): boolean {
  const [role, measure, contents] = [columns.roleOf(column), columns.measureOf(column), contentsOf(column)];
  if (role === 'machine' || role === 'operation' || role === 'setup') {
    return contents === 'amounts' && !/^seq/.test(bare(column.heading.text));
  }
  if ((role && role !== 'time') || measure.isNoTime || (column === columns.all[0] && isRowIndex(column))) {
    return false;
  }
  if (isNumbered(column)) return true;
  // A spreadsheet may have turned a machine's 1.5 into the first of May, so its column stays, and is refused.
  if (contents === 'dates') return namesProcess(column.heading.text);
  return contents !== 'words' || (saysSomething(measure) && column.heading.group === undefined);
}

/** The sum of all the other columns, in more rows than chance explains. */
function isPlainTotal(suspect: Suspect, all: readonly Suspect[]): boolean {
  const { values, number, isProcess } = suspect;
  if (number !== undefined || isProcess || all.length < 3 || distinct(values).length < 3) return false;
  if (suspect !== all[0] && suspect !== all.at(-1)) return false;
  const others = transpose(all.filter((other) => other !== suspect).map((other) => other.values));
  return values.every((value, row) => Math.abs(value - sum(item(others, row))) < 1e-6);
}

/** Such as a column for remarks. At either end of the line, a machine with no work changes no completion. */
function isEmptyAtEdge({ column, place, number, isProcess }: Suspect, all: readonly Suspect[]): boolean {
  if (contentsOf(column) !== 'nothing' || number !== undefined || isProcess) return false;
  const used = all.filter((other) => contentsOf(other.column) !== 'nothing');
  return used.every((other) => other.place < place) || used.every((other) => other.place > place);
}
