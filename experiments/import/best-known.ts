// A list of best known costs: an instance and a value on each line, with or without a header.

import { findDecimalMark } from '../../generators/files/cells/numbers.js';
import { InputError } from '../../src/util/errors.js';
import { indices } from '../../src/util/lists.js';
import { quoted, type Note } from '../../src/util/words.js';
import { withSheets } from './file/open.js';
import { faultIn, isFilled, isNumber, nameOf, placeIn, widthOf, type Row, type Sheet } from './file/sheet.js';
import { bare, columnsFor } from './layout/headings.js';
import { inFile } from './read.js';
import { isNothing, numberIn } from './runs/numbers.js';

const BEST =
  /^(best(known)?(cost|value|solution|objective|tardiness|makespan)?|bk[sv]?|ub|upperbound|opt(imum|imal)?)$/;

export function readBestKnown(path: string, note: Note): Promise<Map<string, number>> {
  return inFile(path, () =>
    withSheets(path, {}, note, (sheets) => {
      const sheet = sheets.find(({ head }) => head.some(hasValue));
      if (!sheet) {
        throw new InputError('It needs a line for each instance, with its name and its best known cost.');
      }
      return Promise.resolve(costsIn(sheet));
    }),
  );
}

const isRemark = ({ cells: [first] }: Row) => String(first).startsWith('#');
const hasValue = (row: Row) =>
  !isRemark(row) && row.cells.some(isNumber) && row.cells.filter(isFilled).length > 1;

function costsIn(sheet: Sheet): Map<string, number> {
  // Titles may stand above the table. Its header has a known word, or else is the last line before the numbers.
  const above = sheet.head.slice(0, sheet.head.findIndex(hasValue));
  const header = above.find(
    (row) =>
      !isRemark(row) &&
      row.cells.filter(isFilled).length > 1 &&
      row.cells.some((cell) => isHeading(nameOf(cell))),
  );
  const start = header ? sheet.head.indexOf(header) + 1 : above.length;
  const rows = [...sheet.head.slice(start), ...sheet.rest].filter(
    (row) => widthOf(row) > 0 && !isRemark(row),
  );
  const [nameColumn, costColumn] = columnsOf(sheet, header ?? above.at(-1), rows);
  const cells = rows.map(({ line, cells: values }) => {
    const value = values[costColumn] ?? '';
    const place = () => placeIn(sheet, line, costColumn);
    return {
      name: nameOf(values[nameColumn]),
      value,
      text: String(value).replace(/\s*\*$/, ''),
      isTyped: typeof value === 'number',
      place,
    };
  });
  const mark = findDecimalMark(cells, sheet.delimiter !== ',' && sheet.delimiter !== ' ');

  const costs = new Map<string, number>();
  for (const { name, value, text, place } of cells.filter((cell) => !isNothing(cell.value))) {
    const cost = numberIn(value, mark);
    if (Number.isNaN(cost)) {
      throw faultIn(place(), `${quoted(text)} is not a number, but a best known cost is needed.`);
    }
    if ((costs.get(name) ?? cost) !== cost) {
      throw faultIn(place(), `${quoted(name)} is listed before, with another cost.`);
    }
    costs.set(name, cost);
  }
  return costs;
}

const isHeading = (text: string) => BEST.test(bare(text)) || columnsFor('instance', [text], [0]).length > 0;

function columnsOf(
  sheet: Sheet,
  header: Row | undefined,
  rows: readonly Row[],
): [name: number, cost: number] {
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const used = indices(width).filter((column) => rows.some(({ cells }) => isFilled(cells[column])));
  const headings = header?.cells.map(nameOf) ?? [];
  const [name = used[0] ?? 0] = columnsFor('instance', headings, used);
  const others = used.filter((column) => column !== name);
  const named = others.filter((column) => BEST.test(bare(headings[column] ?? '')));
  const [cost, rival] =
    [named, columnsFor('cost', headings, others), others].find(({ length }) => length > 0) ?? [];
  if (cost !== undefined && rival === undefined) return [name, cost];
  throw faultIn(
    placeIn(sheet, (header ?? rows[0])?.line ?? 1),
    'Several columns could hold the best known cost. Head the right one "best", or keep only two columns.',
  );
}
