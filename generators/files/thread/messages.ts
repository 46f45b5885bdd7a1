import { InputError } from '../../../src/util/errors.js';
import { NotAnInstance, PlacedError, ResultsTable } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import type { FileInstance } from '../shop.js';

export interface Request {
  readonly bytes: Uint8Array;
  readonly name: string;
  readonly options: ReadOptions;
}

/** An error loses its class between threads, so it travels as an index into this. Subclasses come first. */
export const FAULTS = [ResultsTable, NotAnInstance, PlacedError, InputError] as const;

export type Reply =
  | { readonly instances: FileInstance[]; readonly notes: readonly string[] }
  | { readonly fault: number; readonly message: string };
