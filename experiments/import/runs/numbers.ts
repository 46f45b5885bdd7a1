import type { Cell } from '../../../generators/files/cells/cell.js';
import {
  findDecimalMark,
  looksNumeric,
  readNumber,
  type DecimalMark,
} from '../../../generators/files/cells/numbers.js';
import { fromUnits } from '../../../src/util/decimal.js';
import { InputError } from '../../../src/util/errors.js';
import { unadorned, type Value } from '../file/sheet.js';
import type { Body } from './body.js';

/** How R, pandas, spreadsheets and people write that there is no value. */
const NOTHING = /^(|[-–—]+|\.|\?|#?n\/?a|n\.a\.?|<na>|nan|null|none|missing)$/i;

export const isNothing = (value: Value) => typeof value === 'string' && NOTHING.test(value);

const PLAIN = { point: /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i, comma: /^-?\d+(,\d+)?(e[+-]?\d+)?$/i };

const cellOf = (text: string, place = () => ''): Cell => ({ text: unadorned(text), place });

/** So many numbers of each column speak for the table. A later one that disagrees is refused where it stands. */
const VOTES = 2_000;

export function decimalMarkOf(
  body: Body,
  columns: readonly number[],
  mayGroupWithPoints: boolean,
): DecimalMark {
  const cells = columns.flatMap((column) => {
    const marked = new Map<string, Cell>();
    body.column(column).some((value, row) => {
      if (typeof value === 'string' && /[.,]/.test(value) && !marked.has(value)) {
        marked.set(
          value,
          cellOf(value, () => body.place(row, column)),
        );
      }
      return marked.size >= VOTES;
    });
    return [...marked.values()];
  });
  return findDecimalMark(cells, mayGroupWithPoints);
}

/** NaN for anything but a finite number. */
export function numberIn(value: Value, mark: DecimalMark): number {
  if (typeof value === 'number') return value;
  const number = PLAIN[mark].test(value)
    ? Number(mark === 'point' ? value : value.replace(',', '.'))
    : spelledOut(value, mark);
  return Number.isFinite(number) ? number + 0 : NaN;
}

function spelledOut(text: string, mark: DecimalMark): number {
  if (text === '' || !looksNumeric(cellOf(text))) return NaN;
  try {
    const { units, places } = readNumber(cellOf(text), mark, 'a number');
    return fromUnits(units, places);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}
