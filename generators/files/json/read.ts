import { messageOf } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../src/util/words.js';
import { NotAnInstance, PlacedError, withText } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { readTable, refuseResults } from '../table/read.js';
import { bare } from '../words/bare.js';
import type { StatedUnits } from '../words/remarks.js';
import { mentionsDueDates } from '../words/roles.js';
import { unitNamed } from '../words/units.js';
import { columnsOfJobs, type Job } from './jobs.js';
import { isDueKey, isJobsKey, isMachinesKey, isTimesKey, isUnitKey, keyIs } from './keys.js';
import { readMatrix, sized } from './matrix.js';
import { documentOf, Value } from './value.js';

const isInstancesKey = keyIs('instances');
const isNameKey = keyIs('name');
const isSizeKey = (key: string) => /^[nm]$/i.test(key);

export function readJson(text: string, options: ReadOptions, note: Note): RawShop[] {
  const root = new Value(parse(text), text);
  const list = root.find(isInstancesKey) ?? root;
  const entries = list.isList ? list.items('instances') : [];
  const holdsInstances =
    entries.length > 0 && entries.every((entry) => matrixKeyOf(entry) ?? jobListOf(entry));
  return (holdsInstances ? entries : [root]).map((entry) => ({
    ...readShop(entry, options, note),
    ownName: entry.find(isNameKey)?.text,
  }));
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const offset =
      /position (\d+)/.exec(message)?.[1] ?? documentOf(text.slice(0, 2e6)).errors[0]?.pos[0] ?? text.length;
    const lines = text.slice(0, Number(offset)).split('\n');
    throw new PlacedError(
      `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: This is not valid JSON: ${quoted(message)}.`,
    );
  }
}

const firstOf = ({ value }: Value): unknown => (Array.isArray(value) ? value[0] : undefined);
const matrixKeyOf = (entry: Value) =>
  entry.keys().find((key) => isTimesKey(key) && Array.isArray(firstOf(entry.get(key))));
const jobListOf = (entry: Value) =>
  entry.find((key) => {
    const jobs = entry.get(key);
    return isJobsKey(key) && (jobs.holdsContainers || jobs.keys().length > 0);
  });

function readShop(entry: Value, options: ReadOptions, note: Note): RawShop {
  const matrixKey = matrixKeyOf(entry);
  const jobs =
    jobListOf(entry) ?? (entry.holdsContainers && !Array.isArray(firstOf(entry)) ? entry : undefined);
  const shop =
    matrixKey === undefined
      ? jobs && readJobs(entry, jobs, options, note)
      : readMatrix(entry, matrixKey, options, note);
  if (!shop) {
    throw new NotAnInstance(
      'The JSON has neither "processingTimes", with a row per job, nor a list of "jobs".',
    );
  }

  const isUsed = (key: string) =>
    [isTimesKey, isJobsKey, isMachinesKey, isNameKey, isSizeKey].some((test) => test(key)) ||
    (isDueKey(key) && entry.get(key).isList) ||
    isUnitKey(key);
  const unused = entry.keys().filter((key) => !isUsed(key));
  if (unused.length > 0) note(`Ignored ${listed(unused.map(quoted))}.`);
  return {
    ...shop,
    statedUnits: statedUnitsOf(entry),
    machineNames: machineNamesOf(entry, shop),
  };
}

/** Under "unit", under "time_unit" and "due_unit", or as "units": { "times": …, "due": … }. */
function statedUnitsOf(entry: Value): StatedUnits {
  const stated = entry
    .keys()
    .filter(isUnitKey)
    .flatMap((key) => {
      const value = entry.get(key);
      return value.isObject
        ? value.keys().map((inner) => ({ key: inner, value: value.get(inner) }))
        : { key, value };
    });
  const unitFor = (isDue: boolean) =>
    stated
      .filter(({ key }) => mentionsDueDates(bare(key)) === isDue)
      .map(({ value }) => unitNamed(value.text))
      .find(Boolean);
  return { times: unitFor(false), dueDates: unitFor(true) ?? unitFor(false) };
}

/** A list of the machines names those that the jobs only number. */
function machineNamesOf(entry: Value, { times, machineNames }: RawShop): readonly string[] | undefined {
  const list = entry.find((key) => isMachinesKey(key) && typeof firstOf(entry.get(key)) === 'string');
  if (!list) return machineNames;
  const names = sized(list, times[0]?.length ?? 0, 'machine name').map(({ text }) => text);
  if (machineNames?.every((name) => names.includes(name))) return machineNames;
  const numbers = machineNames?.map(Number) ?? [];
  const first = numbers.includes(0) ? 0 : 1;
  return names.map((name, place) => names[(numbers[place] ?? NaN) - first] ?? name);
}

/** The jobs are a list, or an object that has each under its name. Their due dates may be a list beside them. */
function readJobs(entry: Value, list: Value, options: ReadOptions, note: Note): RawShop {
  const values = list.isList ? list.items('jobs') : list.keys().map((key) => list.get(key));
  const names = list.keys();
  const dueKey = entry.keys().find((key) => isDueKey(key) && entry.get(key).isList);
  const dues = dueKey === undefined ? [] : sized(entry.get(dueKey), values.length, 'due date');
  const jobs = values.map((value, index): Job => ({
    value,
    outside: [
      ...(list.isList ? [] : [['job name', withText(value, item(names, index))] as const]),
      ...(dueKey === undefined ? [] : [[dueKey, item(dues, index)] as const]),
    ],
  }));
  const columns = columnsOfJobs(jobs);
  refuseResults(columns, options);
  return readTable({ columns, remarks: [] }, options, note);
}
