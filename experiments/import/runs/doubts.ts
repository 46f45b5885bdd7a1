// What may be right, and is therefore imported, but is more often a slip.

import { median } from 'simple-statistics';
import { distinct, groupBy, item, sum } from '../../../src/util/lists.js';
import { listed, quoted } from '../../../src/util/words.js';
import { numberIn } from './numbers.js';
import type { Runs } from './runs.js';
import type { Table } from './settings.js';

export function doubtsAbout({ instances, settings }: Runs, table: Table): string[] {
  return [
    ...lookalikes(
      'instances',
      instances.map(({ name }) => name),
    ),
    ...lookalikes(
      'procedures',
      settings.map(({ procedure }) => procedure),
    ),
    ...oddColumns(table),
    ...unlabelledSummary(table),
  ];
}

function lookalikes(what: string, names: readonly string[]): string[] {
  const loosely = (name: string) =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '');
  const alike = [...groupBy(distinct(names), loosely).values()].filter(({ length }) => length > 1);
  const pairs = alike.map((spellings) => spellings.map(quoted).join(' and '));
  return pairs.length > 0
    ? [`Taken as different ${what}, though spelt nearly alike: ${listed(pairs, 3)}.`]
    : [];
}

/** No procedure is this many times better than most. */
const ODD_RATIO = 20;
const SAMPLE_ROWS = 1_000;

/** A column of something else would win the comparison if its numbers are small. */
function oddColumns({ body, layout, columns, mark }: Table): string[] {
  const own = layout.series.filter(({ procedure }) => procedure !== undefined);
  const sizes = own.map(({ cost }) => {
    const numbers = body
      .column(cost)
      .slice(0, SAMPLE_ROWS)
      .map((cell) => Math.abs(numberIn(cell, mark)))
      .filter(Number.isFinite);
    return numbers.length > 0 ? median(numbers) : Infinity;
  });
  const known = sizes.filter(Number.isFinite);
  const usual = known.length > 0 ? median(known) : 0;
  return own
    .filter((_, index) => ODD_RATIO * item(sizes, index) < usual)
    .map(
      ({ cost }) =>
        `${quoted(columns.name(cost))} is taken as a procedure, but its numbers are far below the others. If they are no costs, import into a new folder with --ignore.`,
    );
}

/** A row of means or totals under a label that is not known would count as an instance. */
function unlabelledSummary({ body, layout, mark }: Table): string[] {
  if (body.rows < 4 || layout.series.length < 2) return [];
  const sumsUp = layout.series.every(({ cost }) => {
    const numbers = body.column(cost).map((cell) => numberIn(cell, mark));
    const [last = NaN, above] = [numbers.pop(), numbers.filter(Number.isFinite)];
    const rounding = 0.51 * 10 ** -(String(last).split('.')[1]?.length ?? 0);
    const isNear = (value: number) => Math.abs(last - value) <= rounding;
    return above.some((value) => !isNear(value)) && (isNear(sum(above)) || isNear(sum(above) / above.length));
  });
  const doubt = `The last row (${body.place(body.rows - 1)}) equals the means or totals of the others. If that is what it holds, label it "Average" and import into a new folder.`;
  return sumsUp ? [doubt] : [];
}
