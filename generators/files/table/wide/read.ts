// A table with a row per job and a column per machine.

import { transpose } from '../../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../../src/util/words.js';
import { faultAt } from '../../cells/cell.js';
import { isAmount } from '../../cells/kinds.js';
import type { ReadOptions } from '../../options.js';
import type { RawShop } from '../../raw-shop.js';
import { bare } from '../../words/bare.js';
import type { StatedUnits } from '../../words/remarks.js';
import { namesProcess } from '../../words/roles.js';
import { titleOf, type Columns } from '../columns.js';
import { contentsOf, hasRepeats } from '../contents.js';
import { takeDueDates } from '../due-column.js';
import type { Column } from '../frame/frame.js';
import { timesWithQuantities } from '../quantities.js';
import { dueDateIn, takeUnitColumns } from '../unit-columns.js';
import { findMachines, isNumbered, isRowIndex } from './machines.js';

export function readWideTable(
  columns: Columns,
  stated: StatedUnits,
  options: ReadOptions,
  note: Note,
): RawShop {
  const namedMachines = options.machineColumns?.map((name) => columns.takeNamed(name, '--machine-columns'));
  const namedNames = columns.takeIfNamed(options.nameColumn, '--name-column');
  const hints = {
    named: columns.takeIfNamed(options.quantityColumn, '--quantity-column'),
    statedPer: stated.per,
  };
  const measuresOf = takeUnitColumns(columns);
  const dueDates = takeDueDates(columns, options);
  const names = namedNames ?? columns.take(findNames(columns));
  const machines = namedMachines ?? findMachines(columns, dueDates).map((column) => columns.take(column));
  refuseOtherRoutes(columns, machines, names);
  const measures = machines.map((column) => measuresOf(column, 'times'));
  const times = transpose(timesWithQuantities(columns, measures, hints, note));
  const dues = dueDates && measuresOf(dueDates, 'due dates');

  const machinesText = `machines from ${listed(machines.map(titleOf), 25)}`;
  columns.describe(
    names ? [`job names from ${titleOf(names)}`, machinesText] : [machinesText],
    dueDates,
    note,
  );
  return {
    times,
    dueDates: dues && times.map((_, row) => dueDateIn(dues, row)),
    jobNames: names?.cells,
    machineNames: machines.map(({ heading }) => heading.text),
  };
}

/** A column such as "Route" may spell out each job's way through the machines. */
function refuseOtherRoutes(columns: Columns, machines: readonly Column[], names: Column | undefined): void {
  const wordsOf = (text: string) =>
    text
      .slice(0, 2000)
      .split(/[>→,;/|-]+/)
      .map((word) => bare(word));
  const places = new Map(machines.map(({ heading }, place) => [bare(heading.text), place]));
  for (const { cells } of columns.rest.filter((column) => contentsOf(column) === 'words')) {
    cells.forEach((cell, row) => {
      const route = wordsOf(cell.text).map((word) => places.get(word) ?? NaN);
      if (route.some(Number.isNaN) || route.every((place, step) => place > (route[step - 1] ?? -1))) return;
      throw faultAt(
        cell,
        `Job ${quoted(names?.cells[row]?.text ?? String(row + 1))} has the route ${quoted(cell.text)}, but in a flow shop all jobs follow one order: that of the columns, or of --machine-columns.`,
      );
    });
  }
}

const countsRows = ({ cells }: Column) =>
  cells.length > 3 && cells.every(({ text }, row) => Number(text) === Number(cells[0]?.text) + row);

/** By heading, else a column of words, else the first one. Among these, one without repeats goes first. */
function findNames(columns: Columns): Column | undefined {
  const headed = columns.withRole('name');
  const unknown = columns.withRole(undefined).filter((column) => !isNumbered(column));
  const isLabels = (column: Column) =>
    isRowIndex(column) ||
    (contentsOf(column) !== 'nothing' && !column.cells.some(isAmount)) ||
    (countsRows(column) && !namesProcess(column.heading.text));
  const candidates = [
    ...headed.filter((column) => !isRowIndex(column)),
    ...unknown.filter((column) => contentsOf(column) === 'words'),
    ...unknown.filter((column) => column === columns.rest[0] && isLabels(column)),
    ...headed,
  ];
  const isWhole = (column: Column) => !hasRepeats(column) && column.cells.every(({ text }) => text !== '');
  // A table of operations repeats its jobs too, so only other headings of jobs may stand in for the first.
  const rivals = candidates.filter(
    (column) => headed.includes(column) === headed.includes(candidates[0] ?? column),
  );
  return rivals.find(isWhole) ?? candidates[0];
}
