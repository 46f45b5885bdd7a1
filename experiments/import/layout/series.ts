// Where the costs stand: in one column, or in one for each procedure, instance or repetition.

import { distinct, groupBy } from '../../../src/util/lists.js';
import { listed, quoted } from '../../../src/util/words.js';
import { isNumber } from '../file/sheet.js';
import type { Columns } from './columns.js';
import {
  bare,
  isCost,
  isKnownHeading,
  isMean,
  isOutcome,
  isSummary,
  isTrait,
  repetitionIn,
  secondsPerUnit,
} from './headings.js';

/** A column of costs, and what its heading says of them. */
export interface Series {
  readonly cost: number;
  readonly seconds?: number;
  readonly secondsPerUnit?: number;
  readonly procedure?: string;
  readonly instance?: string;
  readonly repetition?: string;
}

const isTime = (heading: string) => secondsPerUnit(heading) !== undefined;

export function singleSeries(columns: Columns, cost: number, named: number | undefined): Series {
  const seconds = named ?? columns.take(columns.free.find((column) => isTime(columns.heading(column))));
  return {
    cost,
    seconds,
    secondsPerUnit: seconds === undefined ? undefined : secondsPerUnit(columns.heading(seconds)),
  };
}

/** Columns such as "run 1" to "run 5". */
export function repetitionSeries(columns: Columns): Series[] {
  return columns
    .takeAll((column) => repetitionIn(columns.heading(column)) !== undefined)
    .map((cost) => ({ cost, repetition: repetitionIn(columns.heading(cost)) }));
}

/** A column that says one thing of its owner. The measure of a plain column of costs is empty. */
interface Measured {
  readonly column: number;
  readonly owner: string;
  readonly measure: string;
}

/** A column of numbers for each name. `measure` picks among several under each, such as "best" and "mean". */
export function namedSeries(columns: Columns, what: 'procedure' | 'instance', measure?: string): Series[] {
  const numeric = columns.free.filter((column) => {
    const heading = columns.heading(column);
    const isRemark =
      isOutcome(heading) ||
      isSummary(heading) ||
      isTime(heading) ||
      isKnownHeading(heading) ||
      isTrait(heading);
    return columns.owner(column) !== '' || (bare(heading) !== '' && !isRemark && !isText(columns, column));
  });
  const owners = groupBy(measured(columns, numeric), ({ owner }) => owner);
  return [...owners].flatMap(([owner, own]) => {
    const cost = costAmong(own, measure);
    if (!cost && (isOutcome(owner) || isSummary(owner))) return [];
    if (!cost) {
      const measures = distinct(own.map((each) => each.measure));
      return columns.fail(
        measures.join() === ''
          ? `Two columns are headed ${quoted(owner)}.`
          : `Which of ${listed(measures.map(quoted))} is the cost of ${owner}? Name it with --cost-column.`,
      );
    }
    const time = own.find((each) => isTime(each.measure));
    const seconds = {
      seconds: columns.take(time?.column),
      secondsPerUnit: time && secondsPerUnit(time.measure),
    };
    return { cost: columns.take(cost.column), ...seconds, [what]: owner };
  });
}

/** A column with no number and some word in it. One of blanks and "NA" may have its numbers further down. */
export function isText(columns: Columns, column: number): boolean {
  const values = columns.sample(column);
  return (
    !values.some(isNumber) &&
    values.some((value) => /\p{L}/u.test(String(value)) && !/^#?(n\/?a|nan)$/i.test(String(value)))
  );
}

function costAmong(own: readonly Measured[], named: string | undefined): Measured | undefined {
  const tests =
    named === undefined
      ? [(word: string) => word === '' || isCost(word), isMean, (word: string) => !isTime(word)]
      : [(word: string) => bare(word) === bare(named)];
  const found = tests
    .map((test) => own.filter(({ measure }) => test(measure)))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}

/** "IG time" is a measure of IG only if another column is IG's too: else it is a name, as "Shortest time" is. */
function measured(columns: Columns, numeric: readonly number[]): Measured[] {
  const readings = numeric.map((column) => {
    const [owner, heading] = [columns.owner(column), columns.heading(column)];
    const plain =
      owner === '' ? { column, owner: heading, measure: '' } : { column, owner, measure: heading };
    return { plain, splits: owner === '' ? splitsOf(heading).map((split) => ({ column, ...split })) : [] };
  });
  const all = groupBy(
    readings.flatMap(({ plain, splits }) => [plain, ...splits]),
    ({ owner }) => owner,
  );
  const costs = readings.filter(({ splits }) => splits.some(({ measure }) => isCost(measure)));
  const isShared = ({ column, owner, measure }: Measured) =>
    all.get(owner)?.some((other) => other.column !== column) === true ||
    (isCost(measure) && costs.length === readings.length);
  return readings.map(({ plain, splits }) => splits.find(isShared) ?? plain);
}

/** The ways to read a heading as a name and a measure, in either order. */
function splitsOf(heading: string): Omit<Measured, 'column'>[] {
  const unwrapped = (text: string) => text.replace(/^[([](.*)[)\]]$/, '$1');
  return [...heading.matchAll(/[\s_.:-]+/g)]
    .flatMap(({ 0: gap, index }) => {
      const [left, right] = [heading.slice(0, index), unwrapped(heading.slice(index + gap.length))];
      return [
        { owner: left, measure: right },
        { owner: right, measure: left },
      ];
    })
    .filter(
      ({ measure }) =>
        isCost(measure) ||
        isTime(measure) ||
        (isOutcome(measure) && !/^(opt|lb|ub|rank)$/.test(bare(measure))),
    );
}
