// Whether a table has a row per job and machine, and which columns say what.

import { distinct, item } from '../../../../src/util/lists.js';
import { faultAt } from '../../cells/cell.js';
import { isAmount } from '../../cells/kinds.js';
import type { ReadOptions } from '../../options.js';
import { saysSomething } from '../../words/measure.js';
import { mayMeanDue } from '../../words/roles.js';
import { titleOf, type Columns } from '../columns.js';
import { contentsOf, hasRepeats } from '../contents.js';
import type { Column } from '../frame/frame.js';

export interface LongColumns {
  readonly job: Column;
  readonly machine: Column;
  readonly time: Column;
}

export function findLongColumns(columns: Columns, options: ReadOptions): LongColumns | undefined {
  if (options.longForm) {
    const named = options.longForm.map((name) => columns.takeNamed(name, '--long-form'));
    return { job: item(named, 0), machine: item(named, 1), time: item(named, 2) };
  }
  const machine = findMachine(columns);
  if (options.machineColumns ?? !machine) return undefined;
  const headed = columns.withRole('name');
  const jobs =
    headed.length > 0 ? headed : columns.withRole(undefined).filter((column) => column === columns.all[0]);
  const [time, otherTime] = findTimes(columns, options);
  const isLong = jobs.some(hasRepeats) || jobs.some(({ cells }) => cells.some(({ text }) => text === ''));
  // In a table with a row per job, "Stage" or "Station" may tell where an order is now.
  const isWide = jobs.some((job) => !hasRepeats(job) && job.cells.every(({ text }) => text !== ''));
  if (
    (isWide && (!time || otherTime || columns.roleOf(time) !== 'time')) ||
    (!isLong && !hasRepeats(machine) && !time)
  ) {
    return undefined;
  }

  const job = columns.takeIfNamed(options.nameColumn, '--name-column') ?? findJob(jobs, machine);
  const [setup] = columns.withRole('setup').filter((column) => contentsOf(column) === 'amounts');
  if (setup) {
    throw faultAt(
      setup.heading,
      `${titleOf(setup)} looks like set-up times. Add them to the times, or leave them out with --long-form job,machine,time.`,
    );
  }
  if (job && time && !otherTime) {
    return { job: columns.take(job), machine: columns.take(machine), time: columns.take(time) };
  }
  throw faultAt(
    machine.heading,
    'This looks like a row per job and machine. Name its three columns with --long-form job,machine,time.',
  );
}

/** Where no column names machines, the operations stand for them. Names go before numbers. */
function findMachine(columns: Columns): Column | undefined {
  const hasNames = (column: Column) => !column.cells.some(isAmount);
  const [machines, operations] = [columns.withRole('machine'), columns.withRole('operation')];
  const headed = machines.find(hasNames) ?? machines[0] ?? operations.find(hasNames);
  const numbers = headed ? undefined : operations.find(hasRepeats);
  // Under a heading that we do not know, machines are the words of which there are as many as steps.
  const kindsIn = ({ cells }: Column) => distinct(cells.map(({ text }) => text)).length;
  const isAlike = (column: Column) =>
    numbers && column !== columns.all[0] && hasNames(column) && kindsIn(column) === kindsIn(numbers);
  return headed ?? columns.withRole(undefined).find(isAlike) ?? numbers;
}

function findTimes(columns: Columns, { dueColumn, quantityColumn }: ReadOptions): Column[] {
  const isFree = ({ heading: { text } }: Column) =>
    ![dueColumn, quantityColumn].includes(text) && !mayMeanDue(text);
  const unknown = columns
    .withRole(undefined)
    .filter((column) => isFree(column) && contentsOf(column) === 'amounts');
  const withUnit = unknown.filter((column) => saysSomething(columns.measureOf(column)));
  return [columns.withRole('time').filter(isFree), withUnit].find(({ length }) => length > 0) ?? unknown;
}

/** The column whose names have one row for each machine: an order, where its product has several. */
function findJob(jobs: readonly Column[], machine: Column): Column | undefined {
  const isKey = (job: Column) =>
    distinct(job.cells.map(({ text }, row) => `${text}\n${item(machine.cells, row).text}`)).length ===
    job.cells.length;
  return jobs.find((job) => hasRepeats(job) && isKey(job)) ?? jobs.find(hasRepeats) ?? jobs[0];
}
