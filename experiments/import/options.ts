import type { ReadOptions } from '../../generators/files/options.js';

/** What the user may say about a table of results, where its headings do not. A column is named by its heading. */
export interface TableOptions extends Pick<ReadOptions, 'sheet' | 'decimalMark' | 'encoding'> {
  /** Several, where only together they name the instance. */
  readonly instanceColumn?: readonly string[];
  readonly procedureColumn?: string;
  /** Several, where each procedure has its own. */
  readonly costColumn?: readonly string[];
  readonly repetitionColumn?: string;
  readonly secondsColumn?: string;
  readonly jobsColumn?: string;
  readonly machinesColumn?: string;
  /** Exactly these columns are parameters. */
  readonly parameters?: readonly string[];
  readonly ignore?: readonly string[];
  /** The procedure of a table that names none. */
  readonly procedure?: string;
}

/** Low enough that a slip is refused before it fills memory. */
export const IMPORT_LIMITS = {
  runs: 5_000_000,
  settings: 200_000,
  /** Instances times settings, holes included, since a report lays them all out. */
  cells: 20_000_000,
  /** Of a workbook, of text in UTF-16 and of a single line, none of which can be read piece by piece. */
  bytesAtOnce: 400e6,
} as const;
