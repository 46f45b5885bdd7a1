import { InputError } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import { listed, quoted, suggestion, type Note } from '../../../src/util/words.js';
import { filled } from '../cells/kinds.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { hasNumbers } from '../table/frame/frame.js';
import { readTable, tableIn } from '../table/read.js';
import { roleOf } from '../words/roles.js';
import { findOrderList, joined } from './join.js';
import { readSheets, type Sheet } from './sheets.js';

export async function readWorkbook(bytes: Buffer, options: ReadOptions, note: Note): Promise<RawShop> {
  const sheets = await readSheets(bytes);
  const tables = sheets.filter(({ rows }) => hasNumbers(rows.slice(1)));
  const visible = tables.filter(({ isHidden }) => !isHidden);
  const sheet =
    options.sheet === undefined
      ? chooseSheet(visible.length > 0 ? visible : tables, options)
      : named(sheets, options.sheet);
  if (sheets.length > 1) note(`Read the sheet ${quoted(sheet.name)}.`);
  const { rows, columns } = sheet.hidden;
  if (rows.length > 0) note(`Read the hidden rows too (${listed(rows)}). Delete a row to leave its job out.`);
  if (columns.length > 0) note(`Read the hidden columns too (${listed(columns)}).`);

  const table = tableIn(sheet.rows, options, note);
  const orders = findOrderList(sheet, tables, options);
  return {
    ...readTable(orders ? joined(table, orders, note) : table, options, note),
    mayGroupWithPoints: true,
  };
}

function named(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw new InputError(`There is no sheet ${quoted(wanted)}. ${suggestion(wanted, names)}`);
}

/** The only table, or the one of two whose due dates stand in the other. */
function chooseSheet(tables: readonly Sheet[], options: ReadOptions): Sheet {
  if (tables.length === 0) throw new InputError('No sheet has rows of numbers.');
  if (tables.length === 1) return item(tables, 0);
  const [joinable, other] =
    tables.length > 10 ? [] : tables.filter((sheet) => findOrderList(sheet, tables, options));
  if (joinable && !other) return joinable;
  // A cover sheet or a list of settings has a label and a value in each row.
  const [wide, otherWide] = tables.filter(({ rows }) => rows.some((row) => filled(row).length > 2));
  const hasDueDates = wide?.rows.slice(0, 100).some((row) => row.some(({ text }) => roleOf(text) === 'due'));
  if (wide && hasDueDates && !otherWide) return wide;
  throw new InputError(
    `Several sheets hold tables: ${listed(tables.map(({ name }) => quoted(name)))}. Name one with --sheet. If the due dates stand on another, name their column with --due-column.`,
  );
}
