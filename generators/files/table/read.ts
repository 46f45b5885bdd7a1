import { checkLimit, LIMITS } from '../../../src/limits.js';
import { item } from '../../../src/util/lists.js';
import type { Note } from '../../../src/util/words.js';
import { ResultsTable, type Row } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { statedIn } from '../words/remarks.js';
import { headsResults } from '../words/roles.js';
import { Columns } from './columns.js';
import { frameTable, type Column, type Table } from './frame/frame.js';
import { withRowPerJob } from './frame/orientation.js';
import { findLongColumns } from './long/columns.js';
import { readLongTable } from './long/read.js';
import { readWideTable } from './wide/read.js';

/** Room for the largest instance's machines, and for columns that are not machines. */
const MOST_COLUMNS = LIMITS.machines + 100;

/** The table in a grid of cells, turned if it has a column per job. */
export function tableIn(grid: readonly Row[], options: ReadOptions, note: Note): Table {
  const { columns, remarks } = frameTable(grid, note);
  checkLimit('columns', columns.length, LIMITS.jobs + 100);
  refuseResults(columns, options);
  return { columns: withRowPerJob(columns, options, note), remarks };
}

export function readTable(table: Table, options: ReadOptions, note: Note): RawShop {
  checkLimit('columns', table.columns.length, MOST_COLUMNS);
  const columns = new Columns(table.columns);
  const statedUnits = statedIn(table.remarks);
  const long = findLongColumns(columns, options);
  if (long) return { ...readLongTable(columns, long, statedUnits, options, note), statedUnits };
  checkLimit('jobs', item(table.columns, 0).cells.length, LIMITS.jobs);
  return { ...readWideTable(columns, statedUnits, options, note), statedUnits };
}

export function refuseResults(columns: readonly Column[], options: ReadOptions): void {
  const isTold = options.machineColumns ?? options.longForm ?? options.rows;
  if (!isTold && headsResults(columns.slice(0, MOST_COLUMNS).map(({ heading }) => heading.text))) {
    throw new ResultsTable('This looks like a table of results. If it holds jobs, add --machine-columns.');
  }
}
