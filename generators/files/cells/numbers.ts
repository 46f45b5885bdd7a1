import { parseDecimal, type Decimal } from '../../../src/util/decimal.js';
import { quoted } from '../../../src/util/words.js';
import type { ReadOptions } from '../options.js';
import { faultAt, type Cell } from './cell.js';

export type DecimalMark = NonNullable<ReadOptions['decimalMark']>;

const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(\d*|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?(e[+-]?\d{1,3})?$/i,
  comma: /^[+-]?(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?(e[+-]?\d{1,3})?$/i,
};
const LONGEST_NUMBER = 40;

const plain = (text: string) => text.normalize('NFKC').replace('−', '-').replaceAll('’', "'");

function fits(text: string, mark: DecimalMark): boolean {
  return text.length <= LONGEST_NUMBER && SPELLINGS[mark].test(text) && /^[+-]?[.,]?\d/.test(text);
}

export function looksNumeric({ text }: Cell): boolean {
  return /^\d+$/.test(text) || fits(plain(text), 'point') || fits(plain(text), 'comma');
}

/** A rough value, for telling what a row or column is before the decimal mark is known. */
export function roughValue(cell: Cell): number {
  const text = plain(cell.text);
  return fits(text, 'point') || fits(text, 'comma')
    ? Number(withPoint(text, fits(text, 'point') ? 'point' : 'comma'))
    : NaN;
}

function withPoint(text: string, mark: DecimalMark): string {
  return mark === 'point' ? text.replace(/[, ']/g, '') : text.replace(/[. ']/g, '').replace(',', '.');
}

/** The one mark that all the numbers agree on. Where only ones like 1,234 have a mark, the user must say. */
export function findDecimalMark(cells: readonly Cell[], mayGroupWithPoints: boolean): DecimalMark {
  let proof: { mark: DecimalMark; cell: Cell } | undefined;
  let doubt: Cell | undefined;
  for (const cell of cells) {
    if (cell.isTyped === true || !/[.,]/.test(cell.text)) continue;
    const marks = (['point', 'comma'] as const).filter((mark) => fits(plain(cell.text), mark));
    const [mark] = marks;
    if (marks.length === 2 && (mayGroupWithPoints || cell.text.includes(','))) doubt ??= cell;
    if (mark === undefined || marks.length === 2) continue;
    proof ??= { mark, cell };
    if (proof.mark !== mark) {
      throw faultAt(
        cell,
        `${quoted(cell.text)} has a decimal ${mark}, but ${quoted(proof.cell.text)} (${proof.cell.place()}) has a decimal ${proof.mark}.`,
      );
    }
  }
  if (proof || !doubt) return proof?.mark ?? 'point';
  throw faultAt(
    doubt,
    `${quoted(doubt.text)} could be a decimal or a number of thousands. Add --decimal-mark point or --decimal-mark comma.`,
  );
}

const CALENDAR_DATE =
  /^(\d{1,4}[-/.] ?(\d{1,2}|\p{L}{3,9})[-/.] ?\d{1,4}|\d{1,2}\/\d{1,2}$|\d{1,2}[ -]\p{L}{3,9}[ -]\d{2,4}|\p{L}{3,9}\.? \d{1,2},? \d{4})/u;

export const DATE_ADVICE =
  'is a calendar date. A due date here is the time from the start of the schedule, in the unit of the processing times.';

export function readNumber(cell: Cell, mark: DecimalMark, what: string): Decimal {
  if (/^\d{1,15}$/.test(cell.text)) return { units: BigInt(cell.text), places: 0 };
  const text = plain(cell.text);
  const ownMark = cell.isTyped === true ? 'point' : mark;
  // Spreadsheets hold 15 digits; any further ones are binary noise, as in 0.30000000000000004.
  const decimal = fits(text, ownMark)
    ? parseDecimal(Number(withPoint(text, ownMark)).toPrecision(15))
    : undefined;
  if (decimal) return decimal;

  if (text === '') {
    throw faultAt(
      cell,
      `The cell is empty, but ${what} is needed.${what.includes('time') ? ' Write 0 for none.' : ''}`,
    );
  }
  if (CALENDAR_DATE.test(text)) throw faultAt(cell, `${quoted(cell.text)} ${DATE_ADVICE}`);
  if (/^\d+:\d\d/.test(text)) {
    throw faultAt(
      cell,
      `${quoted(cell.text)} is a clock time. Write ${what} as a plain number, such as minutes.`,
    );
  }
  throw faultAt(
    cell,
    `${quoted(cell.text)} is not a number${looksNumeric(cell) ? ` with a decimal ${mark}` : ''}, but ${what} is needed.`,
  );
}
