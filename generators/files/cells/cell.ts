import { InputError } from '../../../src/util/errors.js';

/** A trimmed piece of a file, and where it stood. */
export interface Cell {
  readonly text: string;
  /** The file typed it as a number, so a point in it is a decimal point. */
  readonly isTyped?: boolean;
  /** Such as "line 3, column 2". */
  place(): string;
}

export function cellAt(text: string, line: number, column: number): Cell {
  return { text, place: () => `line ${line}, column ${column}` };
}

/** A fault at a place in the file; the reader adds the file's name. */
export class PlacedError extends InputError {}

export function faultAt(cell: Cell, cause: string): PlacedError {
  return new PlacedError(`${cell.place()}: ${cause}`);
}

/** Nothing in the file looks like an instance, so in a folder it is passed over. */
export class NotAnInstance extends InputError {}

/** An instance as found in a file, before its numbers are read. */
export interface RawShop {
  readonly ownName?: string;
  /** A row per job. */
  readonly times: readonly (readonly Cell[])[];
  readonly dueDates?: readonly Cell[];
  readonly jobNames?: readonly Cell[];
  readonly machineNames?: readonly string[];
  /** Whether 1.234 might be 1234, as it might outside comma-separated and benchmark files. */
  readonly mayGroupWithPoints?: boolean;
}
