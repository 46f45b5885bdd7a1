import { parseDecimal, type Decimal } from '../../../src/util/decimal.js';
import { quoted } from '../../../src/util/words.js';
import type { ReadOptions } from '../options.js';
import { faultAt, type Cell, type PlacedError } from './cell.js';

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

/** Most numbers are written so, and need no closer look. */
export const isPlainNumber = (text: string) => /^\d{1,15}(\.\d\d?)?$/.test(text);

export function looksNumeric({ text }: Cell): boolean {
  return (
    /^\d+$/.test(text) || isPlainNumber(text) || fits(plain(text), 'point') || fits(plain(text), 'comma')
  );
}

/** A rough value, for telling what a row or column is before the decimal mark is known. */
export function roughValue(cell: Cell): number {
  if (isPlainNumber(cell.text)) return Number(cell.text);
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

/** The cell's number, if it holds one. */
export function numberIn(cell: Cell, mark: DecimalMark): number | undefined {
  if (/^\d{1,15}$/.test(cell.text)) return Number(cell.text);
  const text = plain(cell.text);
  const ownMark = cell.isTyped === true ? 'point' : mark;
  const value = fits(text, ownMark) ? withoutNoise(Number(withPoint(text, ownMark))) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Spreadsheets hold 15 digits; any further ones are binary noise, as in 0.30000000000000004. */
export const withoutNoise = (value: number) =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

export function readNumber(cell: Cell, mark: DecimalMark, what: string): Decimal {
  const decimal = parseDecimal(String(numberIn(cell, mark)));
  if (decimal) return decimal;
  throw notANumber(cell, mark, what);
}

/** Error values reach a CSV file as text, in the spreadsheet's language. */
const ERROR_VALUE =
  /^(#[¡¿]?\p{Lu}[\p{Lu}\p{M}/ ._0]{1,14}[!?]|#(N\/[ADB]|N\.?[VBD]\.?|YOK|Н\/Д)|#{3,}|Err:\d+)$/u;

/** Why a cell that is not blank has no value. */
export function faultIn({ text, fault }: Cell): string | undefined {
  if (ERROR_VALUE.test(text)) return fault ?? `The cell holds the error ${text}. Mend it in the spreadsheet.`;
  return fault;
}

export function notANumber(cell: Cell, mark: DecimalMark, what: string): PlacedError {
  const fault = faultIn(cell);
  if (fault !== undefined) return faultAt(cell, fault);
  if (cell.text === '') return faultAt(cell, `The cell is empty, but ${what} is needed.`);
  const kind = cell.text.startsWith('=')
    ? 'a formula with no stored value'
    : `not a number${looksNumeric(cell) ? ` with a decimal ${mark}` : ''}`;
  return faultAt(cell, `${quoted(cell.text)} is ${kind}, but ${what} is needed.`);
}
