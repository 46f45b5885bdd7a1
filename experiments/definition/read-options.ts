import type { ReadOptions } from '../../generators/files/options.js';
import { parseStart } from '../../src/calendar.js';
import { TIME_UNITS } from '../../src/units.js';
import type { Field, Fields } from './field.js';

/** Each is a key under `instances`, an option of the library and, with hyphens, a flag. */
export const READ_KEYS = [
  'rows',
  'nameColumn',
  'dueColumn',
  'machineColumns',
  'longForm',
  'sheet',
  'decimalMark',
  'encoding',
  'start',
  'unit',
  'quantityColumn',
  'dateOrder',
  'dueTimes',
] as const satisfies (keyof ReadOptions)[];

export function resolveReadOptions(fields: Fields<(typeof READ_KEYS)[number]>): ReadOptions {
  const names = (field: Field | undefined) => field?.list().map((name) => name.text());
  const longForm = names(fields.longForm);
  if (longForm && longForm.length !== 3) {
    fields.longForm?.fail('Name three columns: the job, the machine and the time.');
  }
  const start = fields.start?.text();
  if (start !== undefined) fields.start?.check(() => parseStart(start));
  return {
    rows: fields.rows?.choice('kind of row', ['jobs', 'machines']),
    nameColumn: fields.nameColumn?.text(),
    dueColumn: fields.dueColumn?.text(),
    machineColumns: names(fields.machineColumns),
    longForm,
    sheet: fields.sheet?.text(),
    decimalMark: fields.decimalMark?.choice('decimal mark', ['point', 'comma']),
    encoding: fields.encoding?.text(),
    start,
    unit: fields.unit?.choice('unit', TIME_UNITS),
    quantityColumn: fields.quantityColumn?.text(),
    dateOrder: fields.dateOrder?.choice('date order', ['dmy', 'mdy', 'ymd']),
    dueTimes: fields.dueTimes?.choice('kind of due time', ['clock', 'elapsed']),
  };
}
