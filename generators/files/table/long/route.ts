// The order of the machines in a table with a row per job and machine.

import { checkLimit, LIMITS } from '../../../../src/limits.js';
import { ascending, distinct, greatest, groupBy, item, least } from '../../../../src/util/lists.js';
import { listed, quoted } from '../../../../src/util/words.js';
import { faultAt, type Cell } from '../../cells/cell.js';
import { looksNumeric, roughValue } from '../../cells/numbers.js';
import { machineNumber } from '../../words/roles.js';
import { titleOf, type Columns } from '../columns.js';
import type { Column } from '../frame/frame.js';

export interface Job {
  readonly name: Cell;
  /** The table's row for each machine, in the table's order. */
  readonly rows: ReadonlyMap<string, number>;
}

const ADVICE = 'Add a column of operation numbers, or give the route with --long-form and --machine-columns.';

/** Of 20, 0020 or OP20. */
const numberOf = (cell: Cell) =>
  looksNumeric(cell) ? roughValue(cell) : Number(/^\D{0,12}(\d{1,9})\D{0,2}$/.exec(cell.text)?.[1]);
const numbersOf = ({ rows }: Job, { cells }: Column) =>
  [...rows.values()].map((row) => numberOf(item(cells, row)));

/** Known by its heading, or else by counting 1, 2, 3 or 10, 20, 30 in every job. */
export function takeOperationNumbers(
  columns: Columns,
  jobs: readonly Job[],
  machines: Column,
): Column | undefined {
  if (columns.roleOf(machines) === 'operation' && machines.cells.every(looksNumeric)) return machines;
  const varies = (column: Column) =>
    jobs.some((job) => distinct(numbersOf(job, column).filter(Number.isFinite)).length > 1);
  const counts = (column: Column) =>
    jobs.every((job) => {
      const numbers = numbersOf(job, column).sort(ascending);
      const [first = NaN, second = NaN] = numbers;
      const step = second - first;
      const isEven = numbers.every((number, index) => number === first + index * step);
      // Steps are numbered in tens to leave room, so some may be missing.
      const isInTens = first === 10 && second === 20 && numbers.every((number) => number % 10 === 0);
      return isInTens || (isEven && [1, 5, 10, 100].includes(step) && [0, step].includes(first));
    });
  const stages = columns.withRole('machine').filter(({ heading }) => /stage|etapa/i.test(heading.text));
  const unknown = [...stages, ...(jobs.length > 1 ? columns.withRole(undefined, 'name', 'other') : [])];
  return columns.take(columns.withRole('operation').find(varies) ?? unknown.find(counts));
}

/** By operation numbers if there are any, else by the machines' own numbers, else as the jobs list them. */
export function findRoute(
  jobs: readonly Job[],
  machines: readonly Cell[],
  numbers: Column | undefined,
): string[] {
  const names = distinct(machines.map(({ text }) => text));
  checkLimit('machines', names.length, LIMITS.machines);
  const complete = jobs.filter(({ rows }) => rows.size === names.length);
  const routeOf = (job: Job) => (numbers ? numberedRoute(job, numbers) : [...job.rows.keys()]);
  const byRoute = [...groupBy(complete, (job) => routeOf(job).join('\n')).values()].sort(
    (a, b) => b.length - a.length,
  );
  const [usual, odd] = byRoute.map((group) => item(group, 0));
  const route = usual ? routeOf(usual) : names;

  const ownNumbers = new Map(names.map((name) => [name, machineNumber(name) ?? NaN]));
  // Where each job has its rows together, their order is likely its route, whatever the machines' numbers.
  const listsRoutes = names.length > 2 && complete.length > 1 && complete.every(hasRowsTogether);
  if (!numbers && ![...ownNumbers.values()].some(Number.isNaN) && !(listsRoutes && odd)) {
    const byNumber = names.toSorted((a, b) => (ownNumbers.get(a) ?? 0) - (ownNumbers.get(b) ?? 0));
    const isSorted = [byNumber, byNumber.toReversed(), names.toSorted()].some(
      (list) => list.join() === route.join(),
    );
    if (isSorted || !listsRoutes || !usual) return byNumber;
    throw faultAt(
      usual.name,
      `Every job lists the machines as ${listed(route)}, against the order of their numbers. ${ADVICE}`,
    );
  }
  if (!odd || !usual) return route;
  const advice = numbers ? '' : ` Are only the rows out of order? ${ADVICE}`;
  throw faultAt(
    odd.name,
    `Job ${quoted(odd.name.text)} has the route ${listed(routeOf(odd))}, but job ${quoted(usual.name.text)} has ${listed(route)}. That is a job shop; in a flow shop all jobs have one route.${advice}`,
  );
}

function hasRowsTogether({ rows }: Job): boolean {
  const places = [...rows.values()];
  return greatest(places) - least(places) < places.length;
}

/** The route that --machine-columns gives. */
export function namedRoute(named: readonly string[], machines: readonly Cell[]): string[] {
  const odd = machines.find(({ text }) => !named.includes(text));
  if (odd) throw faultAt(odd, `--machine-columns does not list the machine ${quoted(odd.text)}.`);
  return distinct(named);
}

function numberedRoute({ name, rows }: Job, numbers: Column): string[] {
  const steps = [...rows].map(([machine, row]) => ({ machine, cell: item(numbers.cells, row) }));
  const seen = new Set<number>();
  for (const { cell } of steps) {
    if (Number.isNaN(numberOf(cell)) || seen.has(numberOf(cell))) {
      throw faultAt(
        cell,
        `Each step of job ${quoted(name.text)} needs a number of its own in ${titleOf(numbers)}.`,
      );
    }
    seen.add(numberOf(cell));
  }
  return steps.sort((a, b) => numberOf(a.cell) - numberOf(b.cell)).map(({ machine }) => machine);
}
