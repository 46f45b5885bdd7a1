// A table with a row per job and machine.

import { cached, distinct, item } from '../../../src/util/lists.js';
import { quoted, type Note } from '../../../src/util/words.js';
import { faultAt, type Cell, type RawShop } from '../cells/cell.js';
import { roughValue } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import { titleOf, type Columns } from './columns.js';
import type { Column } from './frame.js';
import { machineNumber } from './headings.js';

type LongColumns = readonly [job: Column, machine: Column, time: Column];

export function findLongColumns(columns: Columns, options: ReadOptions): LongColumns | undefined {
  if (options.machineColumns) return undefined;
  if (options.longForm) {
    const named = options.longForm.map((name) => columns.takeNamed(name, '--long-form'));
    return [item(named, 0), item(named, 1), item(named, 2)];
  }
  const [machine, otherMachine] = columns.withRole('machine');
  if (!machine) return undefined;
  const jobs = columns.withRole('name');
  const job =
    options.nameColumn === undefined
      ? (jobs.find(hasRepeats) ?? jobs[0])
      : columns.takeNamed(options.nameColumn, '--name-column');
  const [time, otherTime] = columns.withRole('time');
  if (job && time && !otherMachine && !otherTime) {
    return [columns.take(job), columns.take(machine), columns.take(time)];
  }
  if (!job && machine === columns.all[0] && !hasRepeats(machine)) return undefined;
  throw faultAt(
    machine.heading,
    'This looks like a row per job and machine. Name its three columns with --long-form job,machine,time.',
  );
}

const hasRepeats = ({ cells }: Column) => distinct(cells.map(({ text }) => text)).length < cells.length;

interface Job {
  readonly name: Cell;
  readonly times: Map<string, Cell>;
  due?: Cell;
}

export function readLongTable(
  columns: Columns,
  [names, machinesAsTyped, times]: LongColumns,
  options: ReadOptions,
  note: Note,
): RawShop {
  const dueDates = columns.takeDueDates(options);
  const machines = spelledAlike(machinesAsTyped);
  const jobs = new Map<string, Job>();
  names.cells.forEach((name, row) => {
    const machine = item(machines.cells, row);
    for (const cell of [name, machine]) {
      if (cell.text === '') {
        throw faultAt(cell, 'The cell is empty, but every row needs its job and machine.');
      }
    }
    const job = cached(jobs, name.text, (): Job => ({ name, times: new Map() }));
    if (job.times.has(machine.text)) {
      throw faultAt(
        machine,
        `Job ${quoted(name.text)} has a second row for machine ${quoted(machine.text)}.`,
      );
    }
    job.times.set(machine.text, item(times.cells, row));
    if (dueDates) job.due = agreedDueDate(job.due, item(dueDates.cells, row));
  });

  const route = routeOf(machines, [...jobs.values()]);
  const taken = [
    `jobs from ${titleOf(names)}`,
    `machines from ${titleOf(machines)} (in the order ${route.join(', ')})`,
    `times from ${titleOf(times)}`,
  ];
  columns.describe(taken, dueDates, note);
  const timeOf = (job: Job, machine: string) => {
    const time = job.times.get(machine);
    if (time) return time;
    throw faultAt(
      job.name,
      `Job ${quoted(job.name.text)} has no row for machine ${quoted(machine)}. Add one, with 0 for no time.`,
    );
  };
  return {
    times: [...jobs.values()].map((job) => route.map((machine) => timeOf(job, machine))),
    dueDates: dueDates && [...jobs.values()].flatMap(({ due }) => due ?? []),
    jobNames: [...jobs.values()].map(({ name }) => name),
    machineNames: route,
  };
}

/** Names that differ only in letter case or inner spaces, all as they were first spelt. */
function spelledAlike({ heading, cells }: Column): Column {
  const spellings = new Map<string, string>();
  const firstSpelling = ({ text }: Cell) =>
    cached(spellings, text.toLowerCase().replace(/\s+/g, ' '), () => text);
  return { heading, cells: cells.map((cell) => ({ text: firstSpelling(cell), place: () => cell.place() })) };
}

/** A job's due date may stand on all its rows or on one. */
function agreedDueDate(known: Cell | undefined, cell: Cell): Cell {
  if (!known || known.text === '') return cell;
  if (cell.text === '' || cell.text === known.text || roughValue(cell) === roughValue(known)) return known;
  throw faultAt(
    cell,
    `This job has two due dates: ${quoted(cell.text)} here, and ${quoted(known.text)} at ${known.place()}.`,
  );
}

/** Numbered machines go by number. Others go as the jobs list them, on which the jobs must agree. */
function routeOf(machines: Column, jobs: readonly Job[]): string[] {
  const names = distinct(machines.cells.map(({ text }) => text));
  const numbers = new Map(names.map((name) => [name, machineNumber(name) ?? NaN]));
  if (![...numbers.values()].some(Number.isNaN)) {
    return names.sort((a, b) => (numbers.get(a) ?? 0) - (numbers.get(b) ?? 0));
  }

  const complete = jobs.filter(({ times }) => times.size === names.length);
  const route = [...(complete[0]?.times.keys() ?? names)];
  const odd = complete.find(({ times }) => [...times.keys()].some((name, index) => name !== route[index]));
  if (!odd) return route;
  throw faultAt(
    odd.name,
    `Job ${quoted(odd.name.text)} lists the machines in another order than ${route.join(', ')}. Sort each job's rows along the line, or number the machines.`,
  );
}
