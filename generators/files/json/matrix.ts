import { checkSize } from '../../../src/limits.js';
import { transpose } from '../../../src/util/lists.js';
import { counted, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import { entryOf, type Entry, type RawShop } from '../raw-shop.js';
import { readHeading, saysSomething } from '../words/measure.js';
import { isDueKey, isJobsKey } from './keys.js';
import type { Value } from './value.js';

export function sized(list: Value, length: number, what: string): Value[] {
  const items = list.items(`${what}s`);
  if (items.length !== length) {
    throw faultAt(list, `This list has ${counted(items.length, what)}, but ${length} are needed.`);
  }
  return items;
}

export function readMatrix(entry: Value, timesKey: string, options: ReadOptions, note: Note): RawShop {
  const lists = entry.get(timesKey).items('rows');
  const width = lists[0]?.items('times').length ?? 0;
  const dueKey = entry.keys().find(isDueKey);
  const dues = dueKey === undefined ? undefined : entry.get(dueKey);
  const dueCount = dues?.items('due dates').length;
  const byMachine =
    (options.rows ?? (dueCount === width && dueCount !== lists.length ? 'machines' : 'jobs')) === 'machines';
  if (!options.rows && (byMachine || !dues)) {
    note(`Took each row of times as a ${byMachine ? 'machine' : 'job'}; --rows says otherwise.`);
  }
  checkSize(byMachine ? width : lists.length, byMachine ? lists.length : width);

  const under = (key = '') => {
    const { measure } = readHeading(key);
    return (cell: Value): Entry => (key === dueKey || saysSomething(measure) ? entryOf(cell, measure) : cell);
  };
  const asTime = under(timesKey);
  if (readHeading(timesKey).measure.per ?? options.quantityColumn) {
    throw faultAt(entry.get(timesKey), 'Times per piece need a list of "jobs", each with its quantity.');
  }
  const rows = lists.map((row) => sized(row, width, 'time').map(asTime));
  const times = byMachine ? transpose(rows) : rows;
  const names = entry.find((key) => isJobsKey(key) && entry.get(key).isList);
  return {
    times,
    dueDates: dues && sized(dues, times.length, 'due date').map(under(dueKey)),
    jobNames: names && sized(names, times.length, 'job name'),
  };
}
