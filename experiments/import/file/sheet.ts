import { PlacedError } from '../../../generators/files/cells/cell.js';
import { looksNumeric } from '../../../generators/files/cells/numbers.js';
import { unguarded } from '../../../src/util/csv.js';

/** Trimmed text, or a number that a workbook holds as one. */
export type Value = string | number;

export interface Row {
  readonly line: number;
  readonly cells: readonly Value[];
}

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  /** Where the workbook has several. */
  readonly name?: string;
  /** The first rows that hold anything, from which the layout is worked out. */
  readonly head: readonly Row[];
  /** The others, which can be gone through once. */
  readonly rest: Iterable<Row>;
  /** Absent in a workbook. */
  readonly delimiter?: string;
}

export const HEAD_ROWS = 200;

export const isFilled = (value: Value | undefined) => value !== undefined && value !== '';

/** A name on one line, as it was before any guard against formulas. */
export const nameOf = (value: Value | undefined) => unguarded(String(value ?? '')).replace(/\s*\n\s*/g, ' ');

/** Without a currency, a percent sign, or the star that marks a proven optimum. */
export const unadorned = (text: string) => text.replace(/^[$€£]\s*|\s*[*%$€£]$/g, '');

export const isNumber = (value: Value | undefined) =>
  typeof value === 'number' || looksNumeric({ text: unadorned(value ?? ''), place: () => '' });

/** Up to the last cell that holds anything. */
export const widthOf = ({ cells }: Row) => cells.findLastIndex(isFilled) + 1;

export function placeIn({ name }: Pick<Sheet, 'name'>, line: number, column?: number): string {
  const sheet = name === undefined ? '' : `sheet ${JSON.stringify(name)}, `;
  return `${sheet}line ${line}${column === undefined ? '' : `, column ${column + 1}`}`;
}

export const faultIn = (place: string, cause: string) => new PlacedError(`${place}: ${cause}`);
