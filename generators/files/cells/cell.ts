import { InputError } from '../../../src/util/errors.js';

/** A trimmed piece of a file, and where it stood. */
export interface Cell {
  readonly text: string;
  /** The file typed it as a number, so a point in it is a decimal point. */
  readonly isTyped?: boolean;
  /** Why it has no value though it is not blank, as with a formula that was never calculated. */
  readonly fault?: string;
  /** What a workbook's number format prints beside the number, such as "min" or "€". */
  readonly suffix?: string;
  /** Its workbook counts days from 1904, not from 1900. */
  readonly countsFrom1904?: boolean;
  /** The cell to its left that is merged over it. */
  readonly mergedInto?: Cell;
  /** Such as "line 3, column 2". */
  place(): string;
}

export type Row = readonly Cell[];

/** A class, since a function of its own for each of a million cells would triple their memory. */
class TextCell implements Cell {
  constructor(
    readonly text: string,
    private readonly line: number,
    private readonly column: number,
  ) {}

  place(): string {
    return `line ${this.line}, column ${this.column}`;
  }
}

export const cellAt = (text: string, line: number, column: number): Cell => new TextCell(text, line, column);

/** Other text in the same place. */
export function withText(cell: Cell, text: string): Cell {
  return { text, place: () => cell.place() };
}

/** A fault at a place in the file; the reader adds the file's name. */
export class PlacedError extends InputError {}

export function faultAt(cell: Cell, cause: string): PlacedError {
  return new PlacedError(`${cell.place()}: ${cause}`);
}

/** Nothing in the file looks like an instance, so in a folder it is passed over. */
export class NotAnInstance extends InputError {}

/** A table of results, such as lies beside many sets of instances. */
export class ResultsTable extends NotAnInstance {}
