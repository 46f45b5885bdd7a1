import { greatest, item } from '../../../src/util/lists.js';
import { faultAt, withText } from '../cells/cell.js';
import { parseTimeOfDay } from '../cells/dates.js';
import { isBlank } from '../cells/kinds.js';
import type { ReadOptions } from '../options.js';
import { mayMeanDue } from '../words/roles.js';
import { titleOf, type Columns } from './columns.js';
import { contentsOf } from './contents.js';
import type { Column } from './frame/frame.js';
import { typicalSizes } from './scales.js';

/** Call this after the other flags have taken their columns. */
export function takeDueDates(columns: Columns, options: ReadOptions): Column | undefined {
  const named = columns.takeIfNamed(options.dueColumn, '--due-column');
  const first = named ?? columns.take(columns.withRole('due')[0] ?? byWeakerHeading(columns));
  if (!first) {
    refuseUnknownDates(columns, options);
    return undefined;
  }
  const dueDates = withTimesOfDay(first, columns);
  const [second] = named ? [] : columns.withRole('due');
  if (second) throw eitherOf(first, second);
  return dueDates;
}

const eitherOf = (first: Column, second: Column) =>
  faultAt(
    second.heading,
    `Both ${titleOf(first)} and ${titleOf(second)} could hold the due dates. Name one with --due-column.`,
  );

/** "Delivery" holds due dates if it holds dates, or numbers well above the times. */
function byWeakerHeading(columns: Columns): Column | undefined {
  const times = columns.withRole(undefined, 'time').filter((column) => contentsOf(column) === 'amounts');
  const isLikely = (column: Column) => {
    if (contentsOf(column) !== 'amounts') return contentsOf(column) === 'dates';
    const [own = 0, ...others] = typicalSizes(
      [column, ...times.filter((other) => other !== column)],
      columns,
    );
    const { unit } = columns.measureOf(column);
    const hasOwnUnit =
      unit && times.every((other) => other === column || columns.measureOf(other).unit !== unit);
    return (
      hasOwnUnit === true ||
      /\b(date|by)\b|termin/i.test(column.heading.text) ||
      (others.length > 0 && own > 1.8 * greatest(others))
    );
  };
  const [first, second] = columns.rest.filter(
    (column) => mayMeanDue(column.heading.text) && isLikely(column),
  );
  if (first && second) throw eitherOf(first, second);
  return first;
}

function refuseUnknownDates(columns: Columns, { start }: ReadOptions): void {
  const suspects = start === undefined ? columns.withRole(undefined) : columns.withRole(undefined, 'other');
  const dates = suspects.findLast((column) => contentsOf(column) === 'dates' && column !== columns.all[0]);
  if (dates) {
    throw faultAt(
      dates.heading,
      `${titleOf(dates)} holds dates. If they are the due dates, name it with --due-column, and add --start; if not, remove it.`,
    );
  }
}

/** The time of day may stand in a column of its own, after the date. */
function withTimesOfDay(dates: Column, columns: Columns): Column {
  const next = columns.all[columns.all.indexOf(dates) + 1];
  if (!next || contentsOf(dates) !== 'dates' || !columns.rest.includes(next)) return dates;
  const role = columns.roleOf(next);
  const othersHoldTimes = columns.withRole('machine').length === 0 || columns.withRole('time').length > 1;
  const isHeadedSo =
    role === 'due' || (role === 'time' && othersHoldTimes) || /uhrzeit|時刻/i.test(next.heading.text);
  const hasTimes = next.cells.every((cell) => isBlank(cell) || parseTimeOfDay(cell.text) !== undefined);
  if (!isHeadedSo || !hasTimes || contentsOf(next) === 'nothing') return dates;
  columns.take(next);
  const cells = dates.cells.map((date, row) => {
    const time = item(next.cells, row);
    return isBlank(time) || isBlank(date)
      ? date
      : withText(date, `${date.text.replace(/ 00:00$/, '')} ${time.text}`);
  });
  return { heading: dates.heading, cells };
}
