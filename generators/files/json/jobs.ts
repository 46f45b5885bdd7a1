// A list of jobs is read as a table: with a row per job, or with a row per operation.

import { checkLimit, LIMITS } from '../../../src/limits.js';
import { distinct, item } from '../../../src/util/lists.js';
import { faultAt, NotAnInstance, withText, type Cell } from '../cells/cell.js';
import type { Column } from '../table/frame/frame.js';
import { roleOf } from '../words/roles.js';
import { isMachinesKey, isOperationsKey, isTimesKey } from './keys.js';
import type { Value } from './value.js';

/** A cell under its heading. `group` is the key that the cell was listed under. */
type Fields = Map<string, { readonly cell: Cell; readonly group?: string }>;

export interface Job {
  readonly value: Value;
  /** What stands outside the job itself: its key, or its entry in a list of due dates. */
  readonly outside: readonly (readonly [heading: string, cell: Cell])[];
}

const MOST_KEYS = 1000;
const MOST_FIELDS = 50;

/** A list of operations, or an object whose keys are a route. */
const operationsOf = (job: Value) =>
  job.isList
    ? job
    : job.find((key) =>
        job.get(key).holdsContainers
          ? isOperationsKey(key) || isTimesKey(key)
          : job.get(key).isObject && isOperationsKey(key) && !isMachinesKey(key),
      );

export function columnsOfJobs(jobs: readonly Job[]): Column[] {
  checkLimit('jobs', jobs.length, LIMITS.jobs);
  const first = item(jobs, 0).value;
  const firstList = operationsOf(first);
  const isLong = firstList !== undefined && (firstList.holdsContainers || firstList.isObject);
  const rows = jobs.flatMap((job, index) =>
    (isLong ? operationRows(job, index) : [jobRow(job)]).map((fields) => ({ fields, owner: job.value })),
  );
  const keys = distinct(rows.flatMap(({ fields }) => [...fields.keys()])).slice(0, MOST_KEYS);
  if (keys.length === 0) throw new NotAnInstance('Its jobs are empty.');
  checkLimit('values in the jobs', keys.length * rows.length, 1e7);
  return keys.map((key) => {
    const { cell, group } = rows.find(({ fields }) => fields.has(key))?.fields.get(key) ?? { cell: first };
    // Unlike a blank cell, a key that is missing may be a misspelt one.
    const missing = (owner: Value) => ({
      ...withText(owner, ''),
      fault: `This job lacks ${JSON.stringify(key)}.`,
    });
    const isOptional =
      !group && roleOf(key) !== 'name' && !rows.some(({ fields }) => fields.get(key)?.cell.isTyped);
    const cells = rows.map(
      ({ fields, owner }) => fields.get(key)?.cell ?? (isOptional ? withText(owner, '') : missing(owner)),
    );
    return { heading: { ...withText(cell, key), group }, cells };
  });
}

/** A list or an object of times spreads over a column per machine. */
function jobRow({ value: job, outside }: Job): Fields {
  const fields: Fields = new Map(outside.map(([heading, cell]) => [heading, { cell }]));
  const spread = (times: Value, group: string) => {
    if (!times.isList) {
      for (const machine of times.keys()) fields.set(machine, { cell: times.get(machine), group });
    } else times.items('times').forEach((cell, index) => fields.set(`M${index + 1}`, { cell, group }));
  };
  if (job.isList) spread(job, 'times');
  for (const key of job.keys()) {
    const value = job.get(key);
    if ((isTimesKey(key) || isOperationsKey(key)) && (value.isList || value.isObject)) spread(value, key);
    else fields.set(key, { cell: value });
  }
  return fields;
}

function operationRows({ value: job, outside }: Job, index: number): Fields[] {
  const list = operationsOf(job);
  const operations = list ? fieldsOfOperations(list) : [];
  if (operations.length === 0) throw faultAt(job, 'This job has no list of operations.');
  checkLimit('operations of one job', operations.length, LIMITS.machines);
  const shared = [...outside, ...job.keys().map((key) => [key, job.get(key)] as const)]
    .filter(([, cell]) => !/^[[{]…/.test(cell.text))
    .slice(0, MOST_FIELDS);
  const name =
    shared.find(([key]) => /name/i.test(key) && roleOf(key) === 'name') ??
    shared.find(([key]) => roleOf(key) === 'name');
  const rest = shared.filter(
    ([key]) => !['name', 'time', 'machine', 'operation'].includes(roleOf(key) ?? ''),
  );

  return operations.map(({ operation, own }, step) => {
    const withRole = (role: string) => own.find(([key]) => roleOf(key) === role)?.[1];
    const [numbered, named] = [true, false].map(
      (isNumber) =>
        own.find(([key, cell]) => roleOf(key) === 'operation' && /^\d+$/.test(cell.text) === isNumber)?.[1],
    );
    const label =
      named ?? own.find(([key, cell]) => roleOf(key) === 'name' && /^name$/i.test(key) && !cell.isTyped)?.[1];
    const fields = [
      ['job', name?.[1] ?? withText(job, String(index + 1))],
      ['operation', numbered ?? withText(operation, String(step + 1))],
      ['machine', withRole('machine') ?? label ?? withText(operation, `M${step + 1}`)],
      ...own.filter(([key]) => !['name', 'machine', 'operation', 'due'].includes(roleOf(key) ?? '')),
      ...rest,
    ] as const;
    return new Map(fields.map(([key, cell]) => [key, { cell }]));
  });
}

/** Each is an object, a pair of a machine and a time, or a time under its machine's name. */
function fieldsOfOperations(list: Value): { operation: Value; own: (readonly [string, Cell])[] }[] {
  const fieldsOf = (operation: Value) =>
    operation
      .keys()
      .slice(0, MOST_FIELDS)
      .map((key) => [key, operation.get(key)] as const);
  if (list.isObject) {
    return list.keys().map((machine) => {
      const operation = list.get(machine);
      const fields = operation.isObject ? fieldsOf(operation) : [['time', operation] as const];
      return { operation, own: [['machine', withText(operation, machine)], ...fields] };
    });
  }
  return list.items('operations').map((operation) => {
    if (operation.isObject) return { operation, own: fieldsOf(operation) };
    const [machine, time, more] = operation.items('a machine and a time');
    if (!machine || !time || more) throw faultAt(operation, 'An operation is a machine and a time.');
    return {
      operation,
      own: [
        ['machine', machine],
        ['time', time],
      ],
    };
  });
}
