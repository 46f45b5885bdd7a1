import type { Cell } from './cells/cell.js';
import type { Measure } from './words/measure.js';
import type { StatedUnits } from './words/remarks.js';

/** A time or a due date, with what its column says about it. */
export interface Entry extends Cell {
  readonly measure?: Measure;
  /** How many pieces the job has, where the time is for one of them or is a rate. */
  readonly quantity?: Cell;
}

export function entryOf(cell: Cell, measure: Measure, quantity?: Cell): Entry {
  const { text, isTyped, fault, suffix, countsFrom1904, mergedInto } = cell;
  const place = () => cell.place();
  return { text, isTyped, fault, suffix, countsFrom1904, mergedInto, measure, quantity, place };
}

/** An instance as found in a file, before its numbers are read. */
export interface RawShop {
  readonly ownName?: string;
  /** A row per job. */
  readonly times: readonly (readonly Entry[])[];
  readonly dueDates?: readonly Entry[];
  readonly jobNames?: readonly Cell[];
  readonly machineNames?: readonly string[];
  readonly statedUnits?: StatedUnits;
  /** Whether 1.234 might be 1234, as it might outside comma-separated and benchmark files. */
  readonly mayGroupWithPoints?: boolean;
}
