import type { Field, Fields } from '../../experiments/definition/field.js';
import { resolveReadOptions } from '../../experiments/definition/read-options.js';
import type { TableOptions } from '../../experiments/import/options.js';

/** Each is an option of the library and, with hyphens, a flag. */
export const TABLE_KEYS = [
  'instanceColumn',
  'procedureColumn',
  'costColumn',
  'repetitionColumn',
  'secondsColumn',
  'jobsColumn',
  'machinesColumn',
  'parameters',
  'ignore',
  'procedure',
  'sheet',
  'decimalMark',
  'encoding',
] as const satisfies (keyof TableOptions)[];

export function resolveTableOptions(fields: Fields<(typeof TABLE_KEYS)[number]>): TableOptions {
  const names = (field: Field | undefined) => field?.list().map((name) => name.text());
  const { parameters, procedureColumn } = fields;
  if (procedureColumn) fields.procedure?.fail(`This cannot go with ${procedureColumn.place}.`);
  const { sheet, decimalMark, encoding } = resolveReadOptions(fields);
  return {
    instanceColumn: names(fields.instanceColumn),
    procedureColumn: procedureColumn?.text(),
    costColumn: names(fields.costColumn),
    repetitionColumn: fields.repetitionColumn?.text(),
    secondsColumn: fields.secondsColumn?.text(),
    jobsColumn: fields.jobsColumn?.text(),
    machinesColumn: fields.machinesColumn?.text(),
    parameters: parameters?.items().every(({ value }) => value === 'none') ? [] : names(parameters),
    ignore: names(fields.ignore),
    procedure: fields.procedure?.text(),
    sheet,
    decimalMark,
    encoding,
  };
}
