import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import {
  clock,
  csv,
  dateAfter,
  DUES,
  IN_MINUTES,
  PLAIN,
  read,
  refusal,
  START,
  table,
  withColumn,
} from '../../helpers/shops.js';
import { workbook } from '../../helpers/workbook.js';

const spelt =
  (pattern, locale = 'en') =>
  (due) =>
    DateTime.fromJSDate(dateAfter(due), { zone: 'utc', locale }).toFormat(pattern);
const withDues = (due) => csv(table(IN_MINUTES, undefined, due));
const duesOf = async (content, options) => (await read(content, { ...START, ...options })).dues;
const listing = (...dues) => withDues((_, job) => dues[job % dues.length]);
/** The last job is due on the 16th, and the others on the 15th. */
const ENDS_OF_DAYS = [1080, 1080, 1080, 2520];

describe('dates with a time', () => {
  it.each([
    ["yyyy-MM-dd'T'HH:mm:ss", 'en'],
    ['yyyy/M/d H:mm', 'en'],
    ['M/d/yy h:mm a', 'en'],
    ['EEEE, MMMM d, yyyy h:mm a', 'en'],
    ['dd-MMM-yy HH:mm', 'en'],
    ['EEE MMM d HH:mm:ss yyyy', 'en'],
    ["yyyyMMdd'T'HHmm", 'en'],
    ['dd.MM. HH:mm', 'de'],
    ["EEE, d. MMMM yyyy, HH.mm 'Uhr'", 'de'],
    ["d 'de' MMMM 'de' yyyy HH:mm", 'es'],
    ["dd/MM/yyyy 'à' HH'h'mm", 'fr'],
    ['d MMM yyyy HH:mm', 'nl'],
    ['d MMMM yyyy HH:mm', 'pl'],
    ['d MMMM yyyy HH:mm', 'tr'],
    ['yyyy年M月d日 ah:mm', 'zh'],
    ['yyyy年M月d日(EEE) H時mm分', 'ja'],
  ])('reads %s in %s', async (pattern, locale) => {
    expect(await duesOf(withDues(spelt(pattern, locale)))).toEqual(DUES);
  });

  it.each([false, true])('reads date cells and bare day counts (1904: %s)', async (countsFrom1904) => {
    const count = (due) => dateAfter(due) / 86_400_000 + (countsFrom1904 ? 24_107 : 25_569);
    for (const due of [dateAfter, count]) {
      expect(await duesOf(workbook([table(IN_MINUTES, undefined, due)], { countsFrom1904 }))).toEqual(DUES);
    }
  });

  it('joins a column of dates and one of times of day', async () => {
    const rows = table(`${IN_MINUTES} date`, undefined, spelt('yyyy-MM-dd'));
    expect(await duesOf(csv(withColumn(rows, 5, ['Time', ...DUES.map(spelt('HH:mm'))])))).toEqual(DUES);
  });

  it('knows no summer time', async () => {
    expect(await duesOf(listing('2027-03-28 12:00'), { start: '2027-03-27T12:00' })).toEqual([
      1440, 1440, 1440, 1440,
    ]);
  });

  it("brings time zones to the start's, and asks if it has none", async () => {
    const text = listing('2027-03-15T12:00Z', '2027-03-15T12:00+01:00');
    expect(await duesOf(text, { start: '2027-03-15T06:00+01:00' })).toEqual([420, 360, 420, 360]);
    expect(await refusal(text, START)).toMatch(/time zones/);
  });
});

describe('dates without a time', () => {
  it.each(['yyyy-MM-dd', 'dd.MM.yy', 'MMM d', 'yyyyMMdd', 'yyyy-MM-dd 00:00:00'])(
    'are due at the end of the day, as %s',
    async (pattern) => {
      expect(await duesOf(withDues(spelt(pattern)))).toEqual(ENDS_OF_DAYS);
      expect(await refusal(withDues(spelt(pattern)))).toMatch(/line 2, column 5: .*--start/);
    },
  );

  it('differ from a midnight that is written among other times', async () => {
    expect(
      await duesOf(listing('2027-03-16', '2027-03-16 00:00', '2027-03-15 24:00', '2027-03-15 07:00')),
    ).toEqual([2520, 1080, 1080, 60]);
  });

  it('take the year that is nearest to the start', async () => {
    expect(await duesOf(listing('30 Dec', '1 Jan'), { start: '2027-12-31' })).toEqual([0, 2880, 0, 2880]);
  });
});

describe('doubts', () => {
  it('asks for the order of day and month, unless a date or the heading shows it', async () => {
    const text = listing('03/04/2027');
    expect(await refusal(text, START)).toMatch(/--date-order/);
    const [dmy, mdy] = [
      (await duesOf(text, { dateOrder: 'dmy' }))[0],
      (await duesOf(text, { dateOrder: 'mdy' }))[0],
    ];
    expect([dmy, mdy]).toEqual([1080 + 19 * 1440, 1080 - 11 * 1440]);
    expect((await duesOf(listing('03/04/2027', '13/04/2027')))[0]).toBe(dmy);
    expect((await duesOf(listing('03/04/2027', '03/14/2027')))[0]).toBe(mdy);
    expect((await duesOf(text.replace('Due', 'Due (dd/mm/yyyy)')))[0]).toBe(dmy);
  });

  it.each([
    ['a year that may come first', listing('27-03-15', '27-03-16'), /--date-order ymd/],
    ['dates in both orders', listing('13/04/2027', '04/14/2027'), /line 3.*no date/],
    ['a day that does not exist', listing('2027-02-30'), /no date of the calendar/],
    ['a number among dates', listing('2027-03-16', 480), /line 3.*no date/],
    ['a number among day counts', listing(46_461, 30, 46_463), /line 3.*no date/],
    ['times without a unit', csv(table(PLAIN, undefined, spelt('yyyy-MM-dd'))), /--unit/],
    ['digits in no known order', listing(15032027, 16032027), /looks like a date/],
    ['days and months that pass for decimals', listing('15.03', '16.03'), /looks like a date/],
    ['dates under an unknown heading', listing('2027-03-16').replace('Due', 'Toimitus'), /--due-column/],
  ])('asks about %s', async (_, text, message) => {
    expect(await refusal(text, START)).toMatch(message);
  });

  it('takes large due dates for times where they cannot be dates', async () => {
    expect((await read(csv(table(PLAIN, undefined, (due) => 40_000 + 10 * due)))).dues[0]).toBe(43_300);
  });

  it('asks whether 14:30 is a time of day, once there is a start', async () => {
    expect((await read(withDues(clock))).dues).toEqual(DUES);
    expect(await refusal(withDues(clock), START)).toMatch(/--due-times/);
    expect(await duesOf(withDues(clock), { dueTimes: 'elapsed' })).toEqual(DUES);
    expect(await duesOf(withDues(spelt('HH:mm')), { dueTimes: 'clock' })).toEqual(DUES);
    expect(await duesOf(withDues(spelt('h:mm a')))).toEqual(DUES);
  });
});
