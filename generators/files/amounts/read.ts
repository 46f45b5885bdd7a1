import { momentText, parseStart } from '../../../src/calendar.js';
import { item } from '../../../src/util/lists.js';
import { counted, quoted, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { findDecimalMark } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { secondsIn } from '../words/units.js';
import { numbersOf, readAmount, readTimes } from './amount.js';
import { areDates, areTimesOfDay } from './due-kinds.js';
import { momentsOfDates, momentsOfTimes } from './due-moments.js';
import { inOneUnit, UNIT_ADVICE } from './one-unit.js';
import { sumIn } from './rows.js';

/** The times and the due dates in one unit, counted from the start of the schedule. */
export function readAmounts(raw: RawShop, options: ReadOptions, note: Note): ReturnType<typeof inOneUnit> {
  const dues = raw.dueDates;
  const marked = [...raw.times, dues ?? []].flatMap((row) =>
    row.filter(({ text, quantity }) => quantity ?? (text.includes('.') || text.includes(','))),
  );
  const mark =
    options.decimalMark ?? findDecimalMark(marked.flatMap(numbersOf), raw.mayGroupWithPoints ?? false);
  const times = readTimes(raw.times, mark, note);
  const fallback = {
    times: options.unit ?? raw.statedUnits?.times,
    dueDates: options.unit ?? raw.statedUnits?.dueDates,
  };
  if (!dues) return inOneUnit({ times }, fallback, note);

  const hasDates = areDates(dues, sumIn(times), mark);
  const hasClockTimes = item(raw.times, 0).some(({ text }) => text.includes(':'));
  if (!hasDates && !areTimesOfDay(dues, hasClockTimes, options, note)) {
    return inOneUnit(
      { times, dueDates: dues.map((cell) => readAmount(cell, mark, 'a due date')) },
      fallback,
      note,
    );
  }

  const amounts = inOneUnit({ times }, fallback, note);
  const seconds = amounts.unit && secondsIn(amounts.unit);
  const first = dues.find(({ text }) => text !== '') ?? item(dues, 0);
  const kind = `${quoted(first.text)} is a ${hasDates ? 'calendar date' : 'time of day'}`;
  if (options.start === undefined) {
    const andUnit = seconds ? '' : ', and what unit the times are in with --unit s, min, h or d';
    throw faultAt(first, `${kind}. Say when the schedule starts, as in --start 2027-03-15T06:00${andUnit}.`);
  }
  if (!seconds) throw faultAt(first, `${kind}, so the processing times need a unit. ${UNIT_ADVICE}`);

  const start = parseStart(options.start);
  const moments = hasDates
    ? momentsOfDates(dues, start, { mark, dateOrder: options.dateOrder }, note)
    : momentsOfTimes(dues, start, note);
  const overdue = moments.filter((moment) => moment < start.moment).length;
  note(
    `Counted the due dates from ${momentText(start.moment)}, day and night.${overdue > 0 ? ` ${counted(overdue, 'job is', 'jobs are')} due before that.` : ''}`,
  );
  const dueDates = dues.map((cell, job) => ({
    cell,
    value: (item(moments, job) - start.moment) / (1000 * seconds),
  }));
  return { ...amounts, dueDates };
}
