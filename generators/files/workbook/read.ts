import { InputError } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import { listed, quoted, suggestion, type Note } from '../../../src/util/words.js';
import type { Cell, RawShop } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import { hasNumbers } from '../table/frame.js';
import { readTable } from '../table/read.js';
import { readSheets } from './sheets.js';

export async function readWorkbook(bytes: Buffer, options: ReadOptions, note: Note): Promise<RawShop> {
  const sheets = await readSheets(bytes);
  const names = sheets.map(({ name }) => name);
  const wanted = options.sheet?.toLowerCase();
  const chosen = sheets.filter(({ name, rows }) =>
    wanted === undefined ? isTable(rows) : name.toLowerCase() === wanted,
  );
  if (chosen.length > 1) {
    throw new InputError(
      `Several sheets hold tables: ${listed(chosen.map(({ name }) => quoted(name)))}. Name one with --sheet.`,
    );
  }
  if (chosen.length === 0) {
    throw new InputError(
      options.sheet === undefined
        ? 'No sheet has rows of numbers.'
        : `There is no sheet ${quoted(options.sheet)}. ${suggestion(options.sheet, names)}`,
    );
  }
  const { name, rows } = item(chosen, 0);
  if (sheets.length > 1) note(`Read the sheet ${quoted(name)}.`);
  return readTable({ rows, mayGroupWithPoints: true }, options, note);
}

const isTable = (rows: readonly (readonly Cell[])[]) => rows.length > 1 && hasNumbers(rows.slice(1));
