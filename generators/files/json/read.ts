import { parseDocument } from 'yaml';
import { checkSize } from '../../../src/limits.js';
import { messageOf } from '../../../src/util/errors.js';
import { distinct, transpose } from '../../../src/util/lists.js';
import { counted, listed, quoted, type Note } from '../../../src/util/words.js';
import { faultAt, NotAnInstance, PlacedError, type RawShop } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import { bare, roleOf } from '../table/headings.js';
import { readColumns } from '../table/read.js';
import { Value } from './value.js';

const isTimesKey = (key: string) => /^(p|(processing ?)?times?|durations)$/.test(bare(key));
const isDueKey = (key: string) => roleOf(key) === 'due';
const keyIs = (pattern: RegExp) => (key: string) => pattern.test(bare(key));

export function readJson(text: string, options: ReadOptions, note: Note): RawShop[] {
  const root = new Value(parse(text), text);
  const list = root.find(keyIs(/^instances$/)) ?? root;
  const entries = Array.isArray(list.value) ? list.items('instances') : [];
  const holdsInstances = entries.length > 0 && entries.every((entry) => matrixOf(entry) ?? jobListOf(entry));
  return (holdsInstances ? entries : [root]).map((entry) => ({
    ...readShop(entry, options, note),
    ownName: entry.find(keyIs(/^name$/))?.text,
  }));
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const offset =
      /position (\d+)/.exec(message)?.[1] ??
      parseDocument(text.slice(0, 2e6), { schema: 'json' }).errors[0]?.pos[0] ??
      text.length;
    const lines = text.slice(0, Number(offset)).split('\n');
    throw new PlacedError(
      `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: This is not valid JSON: ${quoted(message)}.`,
    );
  }
}

const isListOf = (list: Value | undefined, test: (first: unknown) => boolean) =>
  Array.isArray(list?.value) && test(list.value[0]) ? list : undefined;
const matrixOf = (entry: Value) => isListOf(entry.find(isTimesKey), Array.isArray);
const isRecord = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
const jobListOf = (entry: Value) => isListOf(entry.find(keyIs(/^(jobs|orders)$/)), isRecord);

function readShop(entry: Value, options: ReadOptions, note: Note): RawShop {
  const matrix = matrixOf(entry);
  const jobs = jobListOf(entry) ?? isListOf(entry, isRecord);
  const shop = matrix
    ? readMatrix(entry, matrix, options, note)
    : jobs && readJobs(jobs.items('jobs'), options, note);
  if (!shop) {
    throw new NotAnInstance(
      'The JSON has neither "processingTimes", with a row per job, nor a list of "jobs".',
    );
  }

  const isUsed = (key: string) =>
    isTimesKey(key) ||
    (matrix && isDueKey(key)) ||
    /^(name|jobs|orders|machines|(job|machine) names|n|m)$/.test(bare(key));
  const unused = entry.keys().filter((key) => !isUsed(key));
  if (unused.length > 0) note(`Ignored ${listed(unused.map(quoted))}.`);
  const machineNames = isListOf(
    entry.find(keyIs(/^(machines|machine names)$/)),
    (first) => typeof first === 'string',
  );
  return machineNames
    ? {
        ...shop,
        machineNames: sized(machineNames, shop.times[0]?.length ?? 0, 'machine name').map(({ text }) => text),
      }
    : shop;
}

function sized(list: Value, length: number, what: string): Value[] {
  const items = list.items(`${what}s`);
  if (items.length !== length) {
    throw faultAt(list, `This list has ${counted(items.length, what)}, but ${length} are needed.`);
  }
  return items;
}

function readMatrix(entry: Value, matrix: Value, options: ReadOptions, note: Note): RawShop {
  const lists = matrix.items('rows');
  const width = lists[0]?.items('times').length ?? 0;
  const dues = entry.find(isDueKey);
  const dueCount = dues?.items('due dates').length;
  const byMachine =
    (options.rows ?? (dueCount === width && dueCount !== lists.length ? 'machines' : 'jobs')) === 'machines';
  if (!options.rows && (byMachine || !dues)) {
    note(`Took each row of times as a ${byMachine ? 'machine' : 'job'}; --rows says otherwise.`);
  }
  checkSize(byMachine ? width : lists.length, byMachine ? lists.length : width);

  const rows = lists.map((row) => sized(row, width, 'time'));
  const times = byMachine ? transpose(rows) : rows;
  const names = isListOf(entry.find(keyIs(/^(jobs|job names)$/)), () => true);
  return {
    times,
    dueDates: dues && sized(dues, times.length, 'due date'),
    jobNames: names && sized(names, times.length, 'job name'),
  };
}

/** Each job is a row of a table, in which a list or an object of times spreads over a column per machine. */
function readJobs(jobs: readonly Value[], options: ReadOptions, note: Note): RawShop {
  const rows = jobs.map(
    (job) =>
      new Map(
        job.keys().flatMap((key): [string, Value][] => {
          const value = job.get(key);
          if (isTimesKey(key) && Array.isArray(value.value)) {
            return value.items('times').map((time, index) => [`M${index + 1}`, time]);
          }
          return isTimesKey(key) && value.isObject
            ? value.keys().map((machine) => [machine, value.get(machine)])
            : [[key, value]];
        }),
      ),
  );
  const columns = distinct(rows.flatMap((row) => [...row.keys()]))
    .slice(0, 1000)
    .map((key) => {
      const cells = jobs.map((job, index) => rows[index]?.get(key) ?? job.get(key));
      return { heading: { text: key, place: () => cells[0]?.place() ?? '' }, cells };
    });
  if (columns.length === 0) throw new NotAnInstance('Its jobs are empty.');
  return readColumns(columns, options, note);
}
