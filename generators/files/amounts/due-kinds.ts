// Whether due dates are lengths of time from the start, calendar dates, or times of day.

import { DAY, parseStart } from '../../../src/calendar.js';
import { distinct, greatest, item, least } from '../../../src/util/lists.js';
import { quoted, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { parseCompactDate, parseTimeOfDay } from '../cells/dates.js';
import { parseDuration } from '../cells/durations.js';
import { kindOf } from '../cells/kinds.js';
import { numberIn, type DecimalMark } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import type { Entry } from '../raw-shop.js';

/** The years 2000 to 2099, in a spreadsheet's count of days. */
export const isDayCount = (value: number) => value >= 36_526 && value <= 73_050;

const [DAY_DIGITS, MONTH_DIGITS] = ['(0?[1-9]|[12]\\d|3[01])', '(0[1-9]|1[0-2])'];
const DAY_AND_MONTH = new RegExp(`^${DAY_DIGITS}\\.${MONTH_DIGITS}$`);
/** 15032027, 270315 and Unix times: dates, but in no order or zone that can be told. */
const DATE_IN_DIGITS = new RegExp(
  `^((${DAY_DIGITS}${MONTH_DIGITS}|(0?[1-9]|1[0-2])[0-3]\\d)(20)?[2-4]\\d|[2-4]\\d${MONTH_DIGITS}[0-3]\\d|1[5-9]\\d{8}(\\d{3})?)$`,
);

/** 15.03, 16.03 and 02.04, which would pass for decimals. */
function areDaysAndMonths(dues: readonly Entry[]): boolean {
  const months = dues.map(({ text }) => Number(DAY_AND_MONTH.exec(text)?.[2]));
  return (
    dues.length > 2 &&
    greatest(months) - least(months) <= 1 &&
    distinct(dues.map(({ text }) => text)).length > 1
  );
}

/** `work` is the sum of all times, which no job's completion can exceed. */
export function areDates(dues: readonly Entry[], work: number, mark: DecimalMark): boolean {
  if (dues.some((cell) => kindOf(cell) === 'date')) return true;
  const values = dues.map((cell) => numberIn(cell, mark) ?? NaN);
  const first = item(dues, 0);
  if (dues.every(({ text }) => parseCompactDate(text))) return least(values) > 20 * work;
  // Benchmark files have no headings, and no dates. "Due day" over 46461 names no unit.
  if (!first.measure || (first.measure.unit ?? 'd') !== 'd') return false;

  // A slip among the dates, such as a number of hours, must not make times of them all.
  const days = values.filter(isDayCount);
  if (2 * days.length > values.length && values.every((value) => isDayCount(value) || !(value > 1000))) {
    const spread = greatest(days) - least(days);
    return spread <= 1100 && (least(days) > work || (spread > 0 && spread <= 366));
  }
  const areLong =
    least(values) > Math.max(1e5, 20 * work) && dues.every(({ text }) => DATE_IN_DIGITS.test(text));
  if (areLong || areDaysAndMonths(dues)) {
    throw faultAt(
      first,
      `${first.text} looks like a date. Write it as 2027-03-15 and add --start, or name its unit in the heading if it is a time.`,
    );
  }
  return false;
}

/** 14:30 is a length of time, unless the schedule starts at a time of day or the cell says "PM". */
export function areTimesOfDay(
  dues: readonly Entry[],
  hasClockTimes: boolean,
  { start, dueTimes }: ReadOptions,
  note: Note,
): boolean {
  if (dueTimes) return dueTimes === 'clock';
  const times = dues.map(({ text }) => parseTimeOfDay(text) ?? NaN);
  if (times.some(Number.isNaN)) return false;
  const durations = dues.map(({ text }) => parseDuration(text));
  if (durations.includes(undefined)) return true;

  const first = item(dues, 0);
  const startTime = start === undefined ? 0 : parseStart(start).moment % DAY;
  if (startTime === 0 || first.measure?.unit || dues.every(({ text }) => !/:|h\d/.test(text))) return false;
  if (hasClockTimes && startTime <= DAY / 2 && least(times) < startTime) {
    note(
      `Took due dates like ${first.text} as counted from the start. For times of day, add --due-times clock.`,
    );
    return false;
  }
  throw faultAt(
    first,
    `${quoted(first.text)} could be a time of day, or the time from the start. Add --due-times clock or --due-times elapsed.`,
  );
}
