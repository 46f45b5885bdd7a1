// What may be right, and is therefore imported, but is more often a slip.

import { median } from 'simple-statistics';
import { distinct, groupBy, item } from '../../../src/util/lists.js';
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
    ...lookalikes('procedures', distinct(settings.map(({ procedure }) => procedure))),
    ...oddColumns(table),
  ];
}

function lookalikes(what: string, names: readonly string[]): string[] {
  const loosely = (name: string) =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s|\.$/g, '');
  const alike = [...groupBy(names, loosely).values()].filter(({ length }) => length > 1);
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
