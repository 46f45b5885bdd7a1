// A table with a row per job and machine.

import { checkLimit, LIMITS } from '../../../../src/limits.js';
import { cached, distinct, groupBy, indices, item } from '../../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../../src/util/words.js';
import { faultAt, withText, type Cell } from '../../cells/cell.js';
import { roughValue } from '../../cells/numbers.js';
import type { ReadOptions } from '../../options.js';
import { entryOf, type Entry, type RawShop } from '../../raw-shop.js';
import type { StatedUnits } from '../../words/remarks.js';
import { titleOf, type Columns } from '../columns.js';
import { takeDueDates } from '../due-column.js';
import type { Column } from '../frame/frame.js';
import { timesWithQuantities } from '../quantities.js';
import { dueDateIn, takeUnitColumns } from '../unit-columns.js';
import type { LongColumns } from './columns.js';
import { findRoute, namedRoute, takeOperationNumbers, type Job } from './route.js';

export function readLongTable(
  columns: Columns,
  long: LongColumns,
  stated: StatedUnits,
  options: ReadOptions,
  note: Note,
): RawShop {
  const hints = {
    named: columns.takeIfNamed(options.quantityColumn, '--quantity-column'),
    statedPer: stated.per,
  };
  const measuresOf = takeUnitColumns(columns);
  const dueDates = takeDueDates(columns, options);
  const machines = spelledAlike(long.machine);
  const jobs = jobsIn(long.job, machines);
  const times = item(timesWithQuantities(columns, [measuresOf(long.time, 'times')], hints, note), 0);
  const named = options.machineColumns;
  const numbers = named ? undefined : takeOperationNumbers(columns, jobs, long.machine);
  const route = named ? namedRoute(named, machines) : findRoute(jobs, machines, numbers);
  const order = numbers ? `in the order of ${titleOf(numbers)}:` : 'in the order';
  const taken = [
    `jobs from ${titleOf(long.job)}`,
    `machines from ${titleOf(long.machine)} (${order} ${listed(route, 25)})`,
    `times from ${titleOf(long.time)}`,
  ];
  columns.describe(taken, dueDates, note);

  const dues = dueDates && measuresOf(dueDates, 'due dates');
  return {
    times: jobs.map((job) => timesAlong(route, job, times)),
    dueDates:
      dues &&
      jobs.map(({ rows }) => [...rows.values()].map((row) => dueDateIn(dues, row)).reduce(agreedDueDate)),
    jobNames: jobs.map(({ name }) => name),
    machineNames: route,
  };
}

/** A job's name may stand on its first row only. */
function jobsIn(names: Column, machines: readonly Cell[]): Job[] {
  let current = '';
  const groups = groupBy(
    indices(machines.length),
    (row) => (current = item(names.cells, row).text || current),
  );
  checkLimit('jobs', groups.size, LIMITS.jobs);
  return [...groups.values()].map((group) => {
    const name = item(names.cells, item(group, 0));
    const rows = new Map<string, number>();
    for (const row of group) {
      const machine = item(machines, row);
      const empty = [name, machine].find(({ text }) => text === '');
      if (empty) throw faultAt(empty, 'The cell is empty, but every row needs its job and machine.');
      if (rows.has(machine.text)) {
        throw faultAt(
          machine,
          `Job ${quoted(name.text)} has a second row for machine ${quoted(machine.text)}, but in a flow shop it passes each machine once.`,
        );
      }
      rows.set(machine.text, row);
    }
    return { name, rows };
  });
}

/** A job's quantity may stand on its first row only. */
function timesAlong(route: readonly string[], { name, rows }: Job, times: readonly Entry[]): Entry[] {
  const own = route.map((machine) => {
    const row = rows.get(machine);
    if (row !== undefined) return item(times, row);
    throw faultAt(
      name,
      `Job ${quoted(name.text)} has no row for machine ${quoted(machine)}, but in a flow shop all jobs have one route. Add one, with 0 for no time.`,
    );
  });
  const quantity = own.find((time) => time.quantity && time.quantity.text !== '')?.quantity;
  return own.map((time) =>
    quantity && time.quantity?.text === '' ? entryOf(time, time.measure ?? {}, quantity) : time,
  );
}

/** Names that differ only in letter case or inner spaces, all as they were first spelt. */
function spelledAlike({ cells }: Column): Cell[] {
  const spellings = new Map<string, string>();
  const firsts = new Map(
    distinct(cells.map(({ text }) => text)).map((text) => [
      text,
      cached(spellings, text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' '), () => text),
    ]),
  );
  const firstSpelling = ({ text }: Cell) => firsts.get(text) ?? text;
  return cells.map((cell) =>
    firstSpelling(cell) === cell.text ? cell : withText(cell, firstSpelling(cell)),
  );
}

/** A job's due date may stand on all its rows or on one. */
function agreedDueDate(known: Entry, cell: Entry): Entry {
  if (known.text === '') return cell;
  if (cell.text === '' || cell.text === known.text || roughValue(cell) === roughValue(known)) return known;
  throw faultAt(
    cell,
    `This job has two due dates: ${quoted(cell.text)} here, and ${quoted(known.text)} at ${known.place()}.`,
  );
}
