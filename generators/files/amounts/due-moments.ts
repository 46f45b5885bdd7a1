// Due dates as moments on the shop's clock.

import { DAY, formatMoment, midnightOf, type Moment, type Start } from '../../../src/calendar.js';
import { distinct, greatest, item } from '../../../src/util/lists.js';
import { quoted, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { parseCompactDate, parseDate, parseTimeOfDay, type WrittenDate } from '../cells/dates.js';
import { kindOf } from '../cells/kinds.js';
import { notANumber, numberIn, type DecimalMark } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import type { Entry } from '../raw-shop.js';
import { dayCountText } from '../workbook/day-counts.js';
import { isDayCount } from './due-kinds.js';

type Order = NonNullable<ReadOptions['dateOrder']>;
type Dated = WrittenDate & { readonly cell: Entry };

/** Each is the first time that the clock shows it, from the start on. */
export function momentsOfTimes(dues: readonly Entry[], { moment }: Start, note: Note): Moment[] {
  note('Took each due time as the first moment from the start at which the clock shows it.');
  return dues.map((cell) => {
    const time = parseTimeOfDay(cell.text);
    if (time === undefined) throw faultAt(cell, `${quoted(cell.text)} is no time of day, such as 14:30.`);
    return moment + ((((time - moment) % DAY) + DAY) % DAY);
  });
}

export function momentsOfDates(
  dues: readonly Entry[],
  start: Start,
  { mark, dateOrder }: { mark: DecimalMark; dateOrder?: Order },
  note: Note,
): Moment[] {
  const dates = dues.map((cell) => ({ ...writtenDate(cell, mark), cell }));
  const order = dateOrder ?? item(dues, 0).measure?.dateOrder ?? findOrder(dates, start);
  // Databases and pandas write a plain date with 00:00:00 after it.
  const areDays = dates.length > 1 && dates.every(({ time }) => !time);
  if (areDays || dates.some(({ time }) => time === undefined)) {
    const isMidnightWritten = areDays && dates.some(({ time }) => time === 0);
    note(
      `A date with no time${isMidnightWritten ? ', or with 00:00 in every row,' : ''} is due at the end of that day.`,
    );
  }
  const shift = zoneShift(dates, start, note);
  return dates.map((date) => {
    const midnight = midnightIn(date, order, start);
    if (midnight === undefined) {
      const reading = date.order ? '' : ` when day and month are in the order ${order}`;
      throw faultAt(date.cell, `${quoted(date.cell.text)} is no date of the calendar${reading}.`);
    }
    return midnight + (areDays ? DAY : (date.time ?? DAY)) + shift(date);
  });
}

function writtenDate(cell: Entry, mark: DecimalMark): WrittenDate {
  const count = numberIn(cell, mark) ?? NaN;
  const text = isDayCount(count) ? dayCountText(count, cell.countsFrom1904 === true, false) : cell.text;
  const date = parseDate(text) ?? parseCompactDate(text);
  if (date) return date;
  if (['empty', 'unknown'].includes(kindOf(cell))) throw notANumber(cell, mark, 'a due date');
  throw faultAt(
    cell,
    `${quoted(cell.text)} is no date, as other due dates are. Write it like 2027-03-15 17:30.`,
  );
}

function midnightIn({ numbers, order: own }: WrittenDate, given: Order, start: Start): Moment | undefined {
  const order = own ?? given;
  const letters = numbers.length === 3 ? order : order.replace('y', '');
  const [year, month = 0, day = 0] = ['y', 'm', 'd'].map((letter) => numbers[letters.indexOf(letter)]);
  if (year !== undefined) return midnightOf(year < 100 ? 2000 + year : year, month, day);
  const startYear = Number(formatMoment(start.moment, 'yyyy'));
  return [-1, 0, 1]
    .flatMap((years) => midnightOf(startYear + years, month, day) ?? [])
    .find((midnight) => Math.abs(midnight - start.moment) <= 183 * DAY);
}

/** The order in which every date exists. Where two would do and differ, the user must say. */
function findOrder(dates: readonly Dated[], start: Start): Order {
  const open = dates.filter(({ order }) => !order);
  const readingIn = (order: Order) => open.map((date) => midnightIn(date, order, start) ?? NaN);
  const [dmy, mdy, ymd] = [readingIn('dmy'), readingIn('mdy'), readingIn('ymd')];
  const reach = (reading: number[]) => greatest(reading.map((moment) => Math.abs(moment - start.moment)));
  const misfits = (reading: number[]) => reading.filter(Number.isNaN).length;

  const hasYears = open.every(({ numbers }) => numbers.length === 3);
  if (open[0] && hasYears && misfits(ymd) === 0 && ![dmy, mdy].some((other) => reach(other) <= reach(ymd))) {
    throw faultAt(
      open[0].cell,
      `${quoted(open[0].cell.text)} could begin with the year, the day or the month. Add --date-order ymd, dmy or mdy.`,
    );
  }
  const doubtful = open.find((_, index) => dmy[index] !== mdy[index]);
  if (doubtful && misfits(dmy) + misfits(mdy) === 0) {
    throw faultAt(
      doubtful.cell,
      `In ${quoted(doubtful.cell.text)}, day and month could be swapped. Add --date-order dmy if the day comes first, or --date-order mdy.`,
    );
  }
  return misfits(mdy) < misfits(dmy) ? 'mdy' : 'dmy';
}

/** What brings a date with a time zone to the clock of the start. */
function zoneShift(dates: readonly Dated[], { offset }: Start, note: Note): (date: WrittenDate) => number {
  if (offset !== undefined) return (date) => (offset - (date.offset ?? offset)) * 60_000;
  const zoned = dates.filter((date) => date.offset !== undefined);
  if (distinct(zoned.map((date) => date.offset)).length > 1) {
    throw faultAt(
      item(zoned, 0).cell,
      'The due dates are in several time zones. Give --start one too, as in 2027-03-15T06:00+01:00.',
    );
  }
  if (zoned.length > 0) note('Took --start to be in the time zone of the due dates.');
  return () => 0;
}
