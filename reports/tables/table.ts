import type { Setting } from '../../src/setting.js';
import type { Interval } from '../../src/statistics/interval.js';
import type { CsvValue } from '../../src/util/csv.js';
import { distinct } from '../../src/util/lists.js';
import { formatCount } from '../../src/util/words.js';
import { fixed, intervalText, parameterLabel, procedureLabel } from '../text/wording.js';

/** A table as people read it. */
export interface TextTable {
  readonly title: string;
  readonly columns: readonly { readonly heading: string; readonly isText?: boolean }[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

export interface Table extends TextTable {
  /** Of its files. */
  readonly name: string;
  /** The same for programs: a header, and numbers in full. */
  readonly csv: readonly (readonly CsvValue[])[];
}

export interface Column<Row> {
  /** Absent from a column that only the CSV has. */
  readonly shown?: {
    readonly heading: string;
    readonly isText?: boolean;
    readonly text: (row: Row) => string;
  };
  readonly fields?: Readonly<Record<string, (row: Row) => CsvValue>>;
}

export function tabulate<Row>(
  head: { name: string; title: string; notes?: readonly string[] },
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Table {
  const shown = columns.flatMap((each) => each.shown ?? []);
  const fields = columns.flatMap((each) => Object.entries(each.fields ?? {}));
  return {
    notes: [],
    ...head,
    columns: shown,
    rows: rows.map((row) => shown.map(({ text }) => text(row))),
    csv: [fields.map(([key]) => key), ...rows.map((row) => fields.map(([, value]) => value(row)))],
  };
}

export function valueColumn<Row, Value extends CsvValue>(
  key: string,
  heading: string,
  value: (row: Row) => Value,
  format: (value: Value) => string,
): Column<Row> {
  return { shown: { heading, text: (row) => format(value(row)) }, fields: { [key]: value } };
}

export function countColumn<Row>(key: string, heading: string, count: (row: Row) => number): Column<Row> {
  return valueColumn(key, heading, count, (value) => formatCount(value));
}

export function textColumn<Row>(key: string, value: (row: Row) => string, heading = key): Column<Row> {
  return { shown: { heading, isText: true, text: value }, fields: { [key]: value } };
}

export function procedureColumn<Row>(procedure: (row: Row) => string): Column<Row> {
  return {
    shown: { heading: 'procedure', isText: true, text: (row) => procedureLabel(procedure(row)) },
    fields: { procedure },
  };
}

export function intervalColumn<Row>(interval: (row: Row) => Interval | null): Column<Row> {
  return {
    shown: { heading: '95% interval', text: (row) => intervalText(interval(row)) },
    fields: { low: (row) => interval(row)?.[0], high: (row) => interval(row)?.[1] },
  };
}

export const meanRdiColumn = valueColumn(
  'mean_rdi',
  'mean RDI',
  (row: { meanRdi: number | null }) => row.meanRdi,
  fixed,
);

/** The CSV gets every parameter; people get those that `isShown`. */
export function parameterColumns<Row>(
  rows: readonly Row[],
  setting: (row: Row) => Setting | null,
  isShown: (name: string, row: Row) => boolean,
): Column<Row>[] {
  return distinct(rows.flatMap((row) => Object.keys(setting(row) ?? {}))).map((name) => {
    const value = (row: Row) => new Map(Object.entries(setting(row) ?? {})).get(name);
    const shown = { heading: parameterLabel(name), text: (row: Row) => String(value(row) ?? '') };
    return { shown: rows.some((row) => isShown(name, row)) ? shown : undefined, fields: { [name]: value } };
  });
}
