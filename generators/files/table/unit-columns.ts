// A unit may stand in a heading, or row by row in a column of its own.

import { distinct, item } from '../../../src/util/lists.js';
import { faultAt } from '../cells/cell.js';
import { filled } from '../cells/kinds.js';
import { entryOf } from '../raw-shop.js';
import { bare } from '../words/bare.js';
import { readHeading, under, type Measure } from '../words/measure.js';
import { namesUnits } from '../words/remarks.js';
import { mentionsDueDates } from '../words/roles.js';
import type { Columns } from './columns.js';
import { contentsOf } from './contents.js';
import type { Column } from './frame/frame.js';

/** Room for every unit and basis in a few spellings; more kinds of text are no units. */
const MOST_SPELLINGS = 50;

interface UnitColumn {
  readonly column: Column;
  /** What each of its words means. */
  readonly meanings: ReadonlyMap<string, Measure>;
}

/** What is said about a column's numbers. */
export interface Measures {
  readonly column: Column;
  /** Each that holds in some row. */
  readonly all: readonly Measure[];
  inRow(row: number): Measure;
}

export type MeasuresOf = (column: Column, holds: 'times' | 'due dates') => Measures;

/** One column of units is for the times. Of several, each is for what stands to its left. */
export function takeUnitColumns(columns: Columns): MeasuresOf {
  const unitColumns = columns.rest.flatMap((column) => asUnitColumn(column) ?? []);
  for (const { column } of unitColumns) columns.take(column);
  const placeOf = ({ heading }: Column) => columns.all.findIndex((other) => other.heading === heading);
  const isForDues = ({ column }: UnitColumn) => mentionsDueDates(bare(column.heading.text));

  return (column, holds) => {
    const fitting = unitColumns.filter((units) => holds === 'due dates' || !isForDues(units));
    const units =
      fitting.length > 1
        ? fitting.find((other) => placeOf(other.column) > placeOf(column))
        : fitting.find((other) => holds === 'times' || isForDues(other));
    const headed = columns.measureOf(column);
    if (!units) return { column, all: [headed], inRow: () => headed };
    const byWord = new Map([...units.meanings].map(([word, own]) => [word, under(own, headed)]));
    return {
      column,
      all: [...byWord.values()],
      inRow: (row) => byWord.get(units.column.cells[row]?.text ?? '') ?? headed,
    };
  };
}

function asUnitColumn(column: Column): UnitColumn | undefined {
  const words = contentsOf(column) === 'words' ? distinct(filled(column.cells).map(({ text }) => text)) : [];
  if (words.length > MOST_SPELLINGS) return undefined;
  const meanings = new Map(
    words.flatMap((word) => {
      const { subject, measure } = readHeading(`(${word})`);
      return subject === '' && (measure.unit ?? measure.clock) ? [[word, measure] as const] : [];
    }),
  );
  // S, M and H could be sizes or priorities.
  const isPlain =
    meanings.size === words.length && words.some((word) => word.length > 2 && !word.includes(' '));
  if (meanings.size === 0 || !(isPlain || namesUnits(bare(column.heading.text)))) return undefined;
  const odd = column.cells.find(({ text }) => text !== '' && !meanings.has(text));
  if (odd) throw faultAt(odd, 'This is no unit of time that flowcal knows. Write s, min, h or d.');
  return { column, meanings };
}

export const dueDateIn = (measures: Measures, row: number) =>
  entryOf(item(measures.column.cells, row), measures.inRow(row));
