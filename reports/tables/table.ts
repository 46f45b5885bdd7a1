import type { Setting } from '../../src/setting.js';
import type { Interval } from '../../src/statistics/interval.js';
import type { CsvValue } from '../../src/util/csv.js';
import { distinct, item } from '../../src/util/lists.js';
import { formatCount } from '../../src/util/words.js';
import { meanLabel, scoreIntervalText, scoreText, type Measure } from '../text/measures.js';
import { parameterLabel, procedureLabel } from '../text/wording.js';

/** A table as people read it. */
export interface TextTable {
  readonly title: string;
  readonly columns: readonly { readonly heading: string; readonly isText?: boolean }[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
  /** Which cells to set in bold, in the shape of `rows`. */
  readonly bold?: readonly (readonly boolean[])[];
  /** Whether the last row sums up the others. */
  readonly hasSummaryRow?: boolean;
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
    readonly isBold?: (row: Row) => boolean;
  };
  readonly fields?: Readonly<Record<string, (row: Row) => CsvValue>>;
  /** Where the user named the column: the word that goes before that name if another column has it. */
  readonly namedBy?: 'parameter' | 'procedure';
}

export function tabulate<Row>(
  head: { name: string; title: string; notes?: readonly string[]; hasSummaryRow?: boolean },
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Table {
  const headings = distinctNames(columns, ({ shown }) => (shown ? [shown.heading] : []), ' ');
  const shown = columns.flatMap((each) => each.shown ?? []);
  const fields = columns.flatMap((each) => Object.values(each.fields ?? {}));
  const keys = distinctNames(columns, (each) => Object.keys(each.fields ?? {}), '_');
  return {
    notes: [],
    ...head,
    columns: shown.map(({ isText }, index) => ({ heading: item(headings, index), isText })),
    rows: rows.map((row) => shown.map(({ text }) => text(row))),
    bold: rows.map((row) => shown.map(({ isBold }) => isBold?.(row) ?? false)),
    csv: [keys, ...rows.map((row) => fields.map((value) => value(row)))],
  };
}

function distinctNames<Row>(
  columns: readonly Column<Row>[],
  namesOf: (column: Column<Row>) => string[],
  joint: string,
): string[] {
  const unique = nameGiver(columns.filter(({ namedBy }) => !namedBy).flatMap(namesOf));
  return columns.flatMap((each) =>
    namesOf(each).map((name) => (each.namedBy ? unique(name, each.namedBy + joint) : name)),
  );
}

/** Gives each of the user's names a prefix if it needs one to differ from ours and from the earlier ones. */
export function nameGiver(ours: readonly string[]): (name: string, prefix: string) => string {
  // SQL and spreadsheets ignore letter case.
  const taken = new Set(ours.map((name) => name.toLowerCase()));
  return (wanted, prefix) => {
    let name = wanted;
    while (taken.has(name.toLowerCase())) name = prefix + name;
    taken.add(name.toLowerCase());
    return name;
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

export function intervalColumn<Row>(
  interval: (row: Row) => Interval | null,
  measure: Measure = 'rdi',
): Column<Row> {
  return {
    shown: { heading: '95% interval', text: (row) => scoreIntervalText(interval(row), measure) },
    fields: { low: (row) => interval(row)?.[0], high: (row) => interval(row)?.[1] },
  };
}

export function scoreColumn<Row>(
  key: string,
  heading: string,
  score: (row: Row) => number | null | undefined,
  measure: Measure,
): Column<Row> {
  return valueColumn(key, heading, score, (value) => scoreText(value, measure));
}

export function meanColumn(measure: Measure): Column<{ mean: number | null }> {
  return scoreColumn(`mean_${measure}`, meanLabel(measure), ({ mean }) => mean, measure);
}

/** The CSV gets every parameter; people get those that `isShown`. */
export function parameterColumns<Row>(
  rows: readonly Row[],
  setting: (row: Row) => Setting | null,
  isShown: (name: string, row: Row) => boolean,
): Column<Row>[] {
  return distinct(rows.flatMap((row) => Object.keys(setting(row) ?? {}))).map((name) => {
    const value = (row: Row) => new Map(Object.entries(setting(row) ?? {})).get(name);
    const shown = { heading: parameterLabel(name), text: (row: Row) => String(value(row) ?? '') };
    return {
      shown: rows.some((row) => isShown(name, row)) ? shown : undefined,
      fields: { [name]: value },
      namedBy: 'parameter',
    };
  });
}
