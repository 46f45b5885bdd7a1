// Gives each time its unit and its quantity, which may stand in a heading or in other columns.

import { item } from '../../../src/util/lists.js';
import { listed, type Note } from '../../../src/util/words.js';
import { faultAt, withText, type Cell } from '../cells/cell.js';
import { filled } from '../cells/kinds.js';
import { entryOf, type Entry } from '../raw-shop.js';
import { bare } from '../words/bare.js';
import { readHeading, saysSomething, under, type Measure } from '../words/measure.js';
import { namesUnits } from '../words/remarks.js';
import { titleOf, type Columns } from './columns.js';
import { contentsOf } from './contents.js';
import type { Column } from './frame.js';

/** Room for every unit and basis in a few spellings; more kinds of text are no units. */
const MOST_SPELLINGS = 50;

/** A column that holds "min" or "h" in each row, and what each of its words means. */
export interface UnitColumn {
  readonly column: Column;
  readonly measures: ReadonlyMap<string, Measure>;
}

export function takeUnitColumns(columns: Columns): UnitColumn[] {
  return columns.rest.flatMap((column) => {
    const words = [...new Set(filled(column.cells).map(({ text }) => text))];
    if (contentsOf(column) !== 'words' || words.length > MOST_SPELLINGS) return [];
    const read = words.map((word) => ({ word, ...readHeading(`(${word})`) }));
    const known = read.filter(({ subject, measure }) => subject === '' && (measure.unit ?? measure.clock));
    const isHeadedSo = namesUnits(bare(column.heading.text));
    // S, M and H could be sizes or priorities.
    const isPlain = known.length === read.length && words.some((word) => word.length > 2);
    if (known.length === 0 || !(isHeadedSo || isPlain)) return [];
    const odd = column.cells.find(({ text }) => text !== '' && !known.some(({ word }) => word === text));
    if (odd) throw faultAt(odd, 'This is no unit of time that flowcal knows. Write s, min, h or d.');
    return {
      column: columns.take(column),
      measures: new Map(known.map(({ word, measure }) => [word, measure])),
    };
  });
}

/** "40 pcs" as 40. */
function withoutWord(quantity: Cell): Cell {
  const [, number, word = ''] = /^(\d[\d.,]{0,20}) ?(\p{L}+)\.?$/u.exec(quantity.text) ?? [];
  return number && readHeading(`/${word}`).measure.per === 1 ? withText(quantity, number) : quantity;
}

export class Entries {
  constructor(
    private readonly columns: Columns,
    private readonly unitColumns: readonly UnitColumn[],
  ) {}

  /** One column of units is for the times. Of several, each is for what stands to its left. */
  private measuresOf(column: Column, isDue: boolean): Measure[] {
    const { columns, unitColumns } = this;
    const placeOf = ({ heading }: Column) => columns.all.findIndex((other) => other.heading === heading);
    const fitting = unitColumns.filter((units) => isDue || columns.roleOf(units.column) !== 'due');
    const units =
      fitting.length > 1
        ? fitting.find((other) => placeOf(other.column) > placeOf(column))
        : fitting.find((other) => !isDue || columns.roleOf(other.column) === 'due');
    const headed = columns.measureOf(column);
    return column.cells.map((_, row) => {
      const own = units?.measures.get(item(units.column.cells, row).text);
      return own ? under(own, headed) : headed;
    });
  }

  /** Gives the due date in a row. */
  ofDueDates(column: Column): (row: number) => Entry {
    const measures = this.measuresOf(column, true);
    return (row) => entryOf(item(column.cells, row), item(measures, row));
  }

  /** `named` is the column of --quantity-column, and `statedPer` what a title says of all times. */
  ofTimes(
    times: readonly Column[],
    named: Column | undefined,
    statedPer: Measure['per'],
    note: Note,
  ): Entry[][] {
    const measures = times.map((column) => this.measuresOf(column, false));
    const isByPiece = (per: Measure['per']) => per !== undefined && per !== 'job';
    const saysPerPiece = measures.flat().some(({ per }) => isByPiece(per));
    // Beside "min/piece", a plain "(min)" is for the whole job.
    const perOf = (measure: Measure) =>
      measure.per ?? statedPer ?? (named && !(saysPerPiece && saysSomething(measure)) ? 1 : undefined);
    const multiplied = times.filter((_, index) =>
      item(measures, index).some((measure) => isByPiece(perOf(measure))),
    );
    const quantities = named ?? this.findQuantities(multiplied[0], note);

    const silent = times.find(
      (column, index) => !multiplied.includes(column) && !item(measures, index).some(saysSomething),
    );
    if (quantities && !named && silent) {
      throw faultAt(
        silent.heading,
        `Is ${titleOf(silent)} per piece, like ${titleOf(item(multiplied, 0))}? If so, add --quantity-column; if not, write "per job" in its heading.`,
      );
    }
    if (quantities && multiplied.length > 0) {
      note(`Counted ${listed(multiplied.map(titleOf))} for the quantities in ${titleOf(quantities)}.`);
    }
    return times.map(({ cells }, index) =>
      cells.map((cell, row) => {
        const measure = item(item(measures, index), row);
        const per = perOf(measure);
        return quantities && isByPiece(per)
          ? entryOf(cell, { ...measure, per }, withoutWord(item(quantities.cells, row)))
          : entryOf(cell, measure);
      }),
    );
  }

  private findQuantities(perPiece: Column | undefined, note: Note): Column | undefined {
    const { columns } = this;
    const numeric = (list: Column[]) => list.filter((column) => contentsOf(column) === 'amounts');
    const quantities = columns.withRole('quantity').filter((column) => contentsOf(column) !== 'nothing');
    const lots = numeric(columns.withRole('name')).filter(({ heading }) =>
      /^(lot|batch)$/.test(bare(heading.text)),
    );
    if (!perPiece) {
      const [first] = [...quantities, ...lots];
      if (first) {
        note(
          `The times are taken as for a whole job. If they are per piece, add --quantity-column ${titleOf(first)}.`,
        );
      }
      return undefined;
    }
    const { per = 1 } = columns.measureOf(perPiece);
    if (quantities.length === 1 && per !== 'something') return columns.take(quantities[0]);
    const isSingle = per === 1 || per === 'something';
    if (isSingle && numeric(columns.withRole('quantity', 'name', 'other', undefined)).length === 0) {
      note('The times are per piece and no column holds a quantity, so each job is one piece.');
      return undefined;
    }
    throw faultAt(
      perPiece.heading,
      `The times in ${titleOf(perPiece)} depend on a quantity. Name the column that holds it with --quantity-column.`,
    );
  }
}
