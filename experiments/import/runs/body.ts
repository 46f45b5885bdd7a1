import { checkLimit } from '../../../src/limits.js';
import { cached, item } from '../../../src/util/lists.js';
import { counted, listed, quoted, type Note } from '../../../src/util/words.js';
import { SPACES } from '../file/records.js';
import {
  faultIn,
  isFilled,
  isNumber,
  placeIn,
  widthOf,
  type Row,
  type Sheet,
  type Value,
} from '../file/sheet.js';
import type { Header } from '../layout/header.js';
import type { Layout } from '../layout/layout.js';
import { labelsOf, present, traitsOf, usedColumns } from '../layout/used.js';
import { IMPORT_LIMITS } from '../options.js';
import { remarkFinder } from './remarks.js';

/** The rows that hold runs, a column at a time. */
export interface Body {
  readonly rows: number;
  /** A column that the table lacks is blank. */
  column(column: number | undefined): readonly Value[];
  line(row: number): number;
  place(row: number, column?: number): string;
}

/** Equal values share one string, until a column shows that they hardly recur. */
const MOST_SHARED = 50_000;

export async function readBody(
  sheet: Sheet,
  header: Header,
  layout: Layout,
  note: Note,
  breathe: () => Promise<void>,
): Promise<Body> {
  const stores = usedColumns(layout).map((column) => ({
    column,
    values: [] as Value[],
    shared: new Map<Value, Value>(),
  }));
  const lines: number[] = [];
  const passedOver: string[] = [];
  const remarkIn = remarkFinder(header, layout);
  const labels = labelsOf(layout);
  let unlabelled: Row | undefined;
  const [first, ...others] = header.sample;
  const isUnits = first && first.cells[labels[0] ?? 0] === '' && !first.cells.some(isNumber);

  for (const rows of [isUnits ? others : header.sample, sheet.rest]) {
    for (const row of rows) {
      const { line, cells } = row;
      if (line % 1024 === 0) await breathe();
      const hasLabel = labels.length === 0 || labels.some((column) => isFilled(cells[column]));
      const remark = remarkIn(cells) ?? (hasLabel ? undefined : 'no name');
      if (remark === 'no name') unlabelled ??= row;
      if (remark) passedOver.push(`${line} (${remark})`);
      if (remark !== undefined) continue;
      if (unlabelled) throw faultIn(placeIn(sheet, unlabelled.line), 'This row has values, but no name.');
      checkWidth(sheet, header, row);
      checkLimit('runs', lines.push(line) * layout.series.length, IMPORT_LIMITS.runs);
      for (const { column, values, shared } of stores) values.push(share(cells[column] ?? '', shared));
    }
  }
  if (passedOver.length > 0) {
    note(
      `Passed over ${counted(passedOver.length, 'row that holds', 'rows that hold')} no runs, on line ${listed(passedOver, 5)}.`,
    );
  }

  const columns = new Map<number | undefined, Value[]>(stores.map(({ column, values }) => [column, values]));
  for (const column of present(...layout.instance, layout.procedure, ...traitsOf(layout))) {
    fillMerged(columns.get(column) ?? []);
  }
  return {
    rows: lines.length,
    column: (column) => cached(columns, column, () => new Array<Value>(lines.length).fill('')),
    line: (row) => item(lines, row),
    place: (row, column) => placeIn(sheet, item(lines, row), column),
  };
}

/** The engine keeps all of a text alive for a long slice of it, so what is kept is copied. */
function share(value: Value, shared: Map<Value, Value>): Value {
  const known = shared.size < MOST_SHARED ? shared.get(value) : undefined;
  if (known !== undefined) return known;
  const copy = typeof value === 'string' && value.length > 12 ? ` ${value}`.slice(1) : value;
  if (shared.size < MOST_SHARED) shared.set(copy, copy);
  return copy;
}

function checkWidth(sheet: Sheet, { headings }: Header, row: Row): void {
  const width = widthOf(row);
  // Beside a workbook's table there is room for anything, but in text a cell too many or too few shifts the others.
  if (sheet.delimiter === undefined || width === headings.length) return;
  if (width < headings.length && sheet.delimiter !== SPACES) return;
  const advice =
    sheet.delimiter === SPACES
      ? 'Write NA for a missing value, and put names with spaces in quotation marks.'
      : `Put any value that holds ${quoted(sheet.delimiter)} in quotation marks.`;
  throw faultIn(
    placeIn(sheet, row.line),
    `This row has ${counted(width, 'cell')}, but the header has ${headings.length}. ${advice}`,
  );
}

/** Fills down a column that names each group of rows once, as merged cells do. A stray blank stays blank. */
function fillMerged(values: Value[]): void {
  const blanks = values.reduce<number>((count, value) => count + Number(value === ''), 0);
  if (blanks < values.length / 3 || values.some((value, row) => value !== '' && value === values[row - 1])) {
    return;
  }
  values.forEach((value, row) => {
    if (value === '') values[row] = values[row - 1] ?? '';
  });
}
