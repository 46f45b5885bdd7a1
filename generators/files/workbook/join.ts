// The times may stand on one sheet, and the due dates and quantities of the same jobs on another.

import { InputError } from '../../../src/util/errors.js';
import { distinct, groupBy, indices, item } from '../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../src/util/words.js';
import { faultAt, type Cell } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import { isCalled, titleOf } from '../table/columns.js';
import { contentsOf } from '../table/contents.js';
import type { Column, Table } from '../table/frame/frame.js';
import { tableIn } from '../table/read.js';
import { bare } from '../words/bare.js';
import { mayMeanDue, roleOf } from '../words/roles.js';
import type { Sheet } from './sheets.js';

export interface OrderList {
  readonly sheet: Sheet;
  /** The column of job names in the table of times, by its index, and that in this list. */
  readonly key: number;
  readonly names: Column;
  /** What the table of times lacks. */
  readonly columns: readonly Column[];
  readonly remarks: readonly string[];
}

const keyOf = ({ text }: Cell) => text.toLowerCase().replace(/\s+/g, ' ');
const roleIn = ({ heading }: Column) => roleOf(heading.text);

function columnsOf({ rows }: Sheet, options: ReadOptions): Table | undefined {
  try {
    return tableIn(rows, options, () => undefined);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The sheet that has the due dates that `main` lacks, for some of the same jobs, and not its machines. */
export function findOrderList(
  main: Sheet,
  sheets: readonly Sheet[],
  options: ReadOptions,
): OrderList | undefined {
  const { dueColumn, quantityColumn } = options;
  const isDue = (column: Column) =>
    dueColumn === undefined ? roleIn(column) === 'due' : isCalled(column, dueColumn);
  const isQuantity = (column: Column) =>
    quantityColumn === undefined ? roleIn(column) === 'quantity' : isCalled(column, quantityColumn);
  const own = sheets.length > 1 ? columnsOf(main, options)?.columns : undefined;
  if (!own || own.some(isDue)) return undefined;
  const isTimes = (column: Column) =>
    [undefined, 'time'].includes(roleIn(column)) && contentsOf(column) === 'amounts';
  const machines = new Set(
    own
      .slice(1)
      .filter(isTimes)
      .map(({ heading }) => bare(heading.text)),
  );

  const [found, second] = sheets.flatMap((sheet) => {
    const table = sheet === main ? undefined : columnsOf(sheet, { dueColumn });
    const columns = table?.columns ?? [];
    const dues = columns.some(isDue)
      ? columns.filter(isDue)
      : columns.filter(({ heading }) => mayMeanDue(heading.text));
    const link = dues.length > 0 && machines.size > 0 ? findLink(own, columns) : undefined;
    if (!link || columns.some(({ heading }) => machines.has(bare(heading.text)))) return [];
    // A time of day may follow the date.
    const isClock = (column: Column, index: number) =>
      roleIn(column) === 'time' && dues.at(-1) === columns[index - 1];
    const wanted = columns.filter(
      (column, index) =>
        dues.includes(column) || isClock(column, index) || (isQuantity(column) && !own.some(isQuantity)),
    );
    return { sheet, ...link, columns: wanted, remarks: table?.remarks ?? [] };
  });
  if (found && second) {
    throw new InputError(
      `The sheets ${quoted(found.sheet.name)} and ${quoted(second.sheet.name)} both hold due dates. Remove one, or head its column otherwise and name the other with --due-column.`,
    );
  }
  return found;
}

/** The two columns of names that have the most in common. */
function findLink(
  own: readonly Column[],
  other: readonly Column[],
): Pick<OrderList, 'key' | 'names'> | undefined {
  const candidates = (columns: readonly Column[]) =>
    columns
      .filter((column, index) => index === 0 || roleIn(column) === 'name' || contentsOf(column) === 'words')
      .slice(0, 10);
  const links = candidates(own).flatMap((column) => {
    const keys = new Set(column.cells.map(keyOf));
    // Row numbers match as well as names do, so words count double.
    const bonus = contentsOf(column) === 'amounts' ? 1 : 2;
    return candidates(other).map((names) => {
      const shared = distinct(names.cells.map(keyOf)).filter((key) => key !== '' && keys.has(key));
      return { key: own.indexOf(column), names, score: shared.length * bonus };
    });
  });
  return links.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

export function joined(table: Table, { sheet, key, names, columns, remarks }: OrderList, note: Note): Table {
  const rowsByName = groupBy(indices(names.cells.length), (row) => keyOf(item(names.cells, row)));
  const jobs = item(table.columns, key).cells;
  let current: Cell | undefined;
  const rows = jobs.map((cell) => {
    // In a table of operations, a job's name may stand on its first row only.
    current = cell.text === '' ? (current ?? cell) : cell;
    const [row, again] = rowsByName.get(keyOf(current)) ?? [];
    if (row === undefined) {
      throw faultAt(
        cell,
        `Job ${quoted(current.text)} has no due date: it is not on the sheet ${quoted(sheet.name)}.`,
      );
    }
    if (again !== undefined) {
      throw faultAt(item(names.cells, again), `Job ${quoted(current.text)} is listed twice.`);
    }
    return row;
  });
  note(
    `Took ${listed(columns.map(titleOf))} from the sheet ${quoted(sheet.name)}, by the names in ${titleOf(names)}.`,
  );
  const used = new Set(rows);
  const spare = names.cells.filter((_, row) => !used.has(row)).map(({ text }) => quoted(text));
  if (spare.length > 0) {
    note(`Left out ${listed(spare)} of the sheet ${quoted(sheet.name)}, for lack of times.`);
  }
  const added = columns.map(({ heading, cells }) => ({
    heading,
    cells: rows.map((row) => item(cells, row)),
  }));
  return { columns: [...table.columns, ...added], remarks: [...table.remarks, ...remarks] };
}
