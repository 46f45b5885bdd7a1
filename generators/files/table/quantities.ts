// Times per piece, and the column of quantities that they are multiplied by.

import { item, sum, transpose } from '../../../src/util/lists.js';
import { listed, type Note } from '../../../src/util/words.js';
import { faultAt, withText, type Cell } from '../cells/cell.js';
import { roughAmount } from '../cells/kinds.js';
import { entryOf, type Entry } from '../raw-shop.js';
import { bare } from '../words/bare.js';
import { readHeading, saysSomething, type Measure } from '../words/measure.js';
import { titleOf, type Columns } from './columns.js';
import { contentsOf } from './contents.js';
import type { Column } from './frame/frame.js';
import { sampleOf } from './scales.js';
import type { Measures } from './unit-columns.js';

interface Hints {
  /** The column of --quantity-column. */
  readonly named?: Column;
  /** What a title says of all times. */
  readonly statedPer?: Measure['per'];
}

const isByPiece = (per: Measure['per']) => per !== undefined && per !== 'job';

/** Each column's times, with their units and quantities. */
export function timesWithQuantities(
  columns: Columns,
  times: readonly Measures[],
  { named, statedPer }: Hints,
  note: Note,
): Entry[][] {
  const saysPerPiece = times.some(({ all }) => all.some(({ per }) => isByPiece(per)));
  // Beside "min/piece", a plain "(min)" is for the whole job.
  const perOf = (measure: Measure) =>
    measure.per ?? statedPer ?? (named && !(saysPerPiece && saysSomething(measure)) ? 1 : undefined);
  const multiplied = times.filter(({ all }) => all.map(perOf).some(isByPiece)).map(({ column }) => column);
  const quantities = named ?? findQuantities(columns, multiplied[0], note);

  const silent = times.find(
    ({ column, all }) => !multiplied.includes(column) && !all.some(saysSomething),
  )?.column;
  if (quantities && !named && silent) {
    throw faultAt(
      silent.heading,
      `Is ${titleOf(silent)} per piece, like ${titleOf(item(multiplied, 0))}? If so, add --quantity-column; if not, write "per job" in its heading.`,
    );
  }
  if (quantities && multiplied.length > 0) {
    for (const { column } of times) refuseProduct(column, multiplied, quantities);
    note(`Counted ${listed(multiplied.map(titleOf))} for the quantities in ${titleOf(quantities)}.`);
  }
  const counts = quantities?.cells.map(withoutWord);
  return times.map((measures) =>
    measures.column.cells.map((cell, row) => {
      const measure = measures.inRow(row);
      if (counts && isByPiece(perOf(measure))) {
        return entryOf(cell, { ...measure, per: perOf(measure) }, item(counts, row));
      }
      return saysSomething(measure) || measure.hasUnknown ? entryOf(cell, measure) : cell;
    }),
  );
}

/** A sheet often shows the time for the whole lot beside the time per piece. */
function refuseProduct(column: Column, perPiece: readonly Column[], quantities: Column): void {
  const valuesOf = (source: Column) => sampleOf(source).map(roughAmount);
  const [own, counts] = [valuesOf(column), valuesOf(quantities)];
  if (perPiece.includes(column) || own.length < 2 || sum(own) === 0) return;
  const singles = perPiece.map(valuesOf);
  const isProductOf = (times: readonly number[]) =>
    [1, 60, 3600].some((ratio) =>
      own.every(
        (value, row) => Math.abs(value - (item(times, row) * item(counts, row)) / ratio) <= value / 100,
      ),
    );
  if ([...singles, transpose(singles).map(sum)].some(isProductOf)) {
    throw faultAt(
      column.heading,
      `Is ${titleOf(column)} a machine? It is the quantity times the time per piece. Name the machines, in order, with --machine-columns.`,
    );
  }
}

/** "40 pcs" as 40. */
function withoutWord(quantity: Cell): Cell {
  const [, number, word = ''] = /^(\d[\d.,]{0,20}) ?(\p{L}+)\.?$/u.exec(quantity.text) ?? [];
  return number && readHeading(`/${word}`).measure.per === 1 ? withText(quantity, number) : quantity;
}

function findQuantities(columns: Columns, perPiece: Column | undefined, note: Note): Column | undefined {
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
