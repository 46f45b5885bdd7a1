// The columns that describe an instance. A single letter may as well be a parameter, such as a temperature T.

import { roughValue } from '../../../generators/files/cells/numbers.js';
import { distinct, groupBy } from '../../../src/util/lists.js';
import { isFilled, isNumber } from '../file/sheet.js';
import type { Columns } from './columns.js';
import { bare } from './headings.js';

export interface TraitColumns {
  readonly jobs?: number;
  readonly machines?: number;
  /** Both in one, as in "20 x 5". */
  readonly size?: number;
  readonly tardinessFactor?: number;
  readonly dueDateRange?: number;
}

export const SIZE = /^(\d+)\s*[x×*]\s*(\d+)$/i;

/** T and R are shares of the makespan, and none is drawn above this. */
const LARGEST_SHARE = 5;

export function takeTraits(
  columns: Columns,
  instance: number | undefined,
  named: TraitColumns,
): TraitColumns {
  const first = (role: keyof TraitColumns) => named[role] ?? columns.candidates(role)[0];
  const isSpeltOut = (column: number) => bare(columns.heading(column)).length > 1;
  const numbersIn = (column: number) =>
    columns
      .sample(column)
      .filter(isNumber)
      .map((value) => roughValue({ text: String(value), place: () => '' }));

  const [n, m] = [first('jobs'), first('machines')];
  const isSize = (column: number | undefined, partner: number | undefined): column is number =>
    column !== undefined &&
    ([named.jobs, named.machines].includes(column) ||
      isSpeltOut(column) ||
      (numbersIn(column).every(Number.isInteger) &&
        (partner !== undefined || followsInstance(columns, column, instance))));
  const [t, r] = [first('tardinessFactor'), first('dueDateRange')];
  const isShare = (column: number | undefined, partner: number | undefined): column is number =>
    column !== undefined &&
    (bare(columns.heading(column)).length > 3 ||
      (partner !== undefined &&
        [column, partner].flatMap(numbersIn).every((value) => value <= LARGEST_SHARE)));
  const size = columns.candidates('size').find((column) => SIZE.test(String(columns.sample(column)[0])));
  return {
    jobs: isSize(n, m) ? columns.take(n) : undefined,
    machines: isSize(m, n) ? columns.take(m) : undefined,
    size: columns.take(size),
    tardinessFactor: isShare(t, r) ? columns.take(t) : undefined,
    dueDateRange: isShare(r, t) ? columns.take(r) : undefined,
  };
}

/** Instances that are only numbered are numbered anew for each size. */
function followsInstance(columns: Columns, column: number, instance: number | undefined): boolean {
  if (instance === undefined || isNumber(columns.sample(instance)[0])) return true;
  const rows = columns.header.sample.filter(
    ({ cells }) => isFilled(cells[instance]) && isFilled(cells[column]),
  );
  const byName = groupBy(rows, ({ cells }) => cells[instance]);
  return [...byName.values()].every((own) => distinct(own.map(({ cells }) => cells[column])).length === 1);
}
