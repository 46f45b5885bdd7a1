import { checkLimit, LIMITS } from '../../../src/limits.js';
import { item, transpose } from '../../../src/util/lists.js';
import type { Note } from '../../../src/util/words.js';
import type { RawShop } from '../cells/cell.js';
import type { Grid } from '../delimited/grid.js';
import type { ReadOptions } from '../options.js';
import { Columns } from './columns.js';
import { frameTable, type Column } from './frame.js';
import { findLongColumns, readLongTable } from './long.js';
import { readWideTable } from './wide.js';

/** Room for the largest instance's machines, and for columns that are not machines. */
const MOST_COLUMNS = LIMITS.machines + 100;

export function readTable({ rows, mayGroupWithPoints }: Grid, options: ReadOptions, note: Note): RawShop {
  const framed = frameTable(rows, note);
  return {
    ...readColumns(options.rows === 'machines' ? turned(framed) : framed, options, note),
    mayGroupWithPoints,
  };
}

export function readColumns(all: readonly Column[], options: ReadOptions, note: Note): RawShop {
  checkLimit('columns', all.length, MOST_COLUMNS);
  const columns = new Columns(all);
  const long = findLongColumns(columns, options);
  if (long) return readLongTable(columns, long, options, note);
  checkLimit('jobs', item(all, 0).cells.length, LIMITS.jobs);
  return readWideTable(columns, options, note);
}

/** A table with a row per machine, whose header names the jobs, as one with a row per job. */
function turned(columns: readonly Column[]): Column[] {
  const rows = transpose(columns.map(({ heading, cells }) => [heading, ...cells]));
  return rows.map((row, index) => {
    const heading = item(row, 0);
    return { heading: index === 0 ? { ...heading, text: 'job' } : heading, cells: row.slice(1) };
  });
}
