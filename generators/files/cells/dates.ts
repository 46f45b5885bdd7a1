// Takes a written date apart. Which number is the day is left open, since only its whole column can tell.

import { luxon } from '../../../src/calendar.js';
import { anyOf, folded, wholly } from '../words/bare.js';

export interface WrittenDate {
  /** Two or three: a year may be left out. */
  readonly numbers: readonly number[];
  /** Set where the date itself shows it, by a month's name or by a year in front. */
  readonly order?: 'dmy' | 'ymd';
  /** Milliseconds from midnight. */
  readonly time?: number;
  /** Minutes east of Greenwich. */
  readonly offset?: number;
}

const LONGEST = 80;
const LOCALES = 'en de de-AT es fr it pt nl pl tr cs sv da nb ro hu ru id'.split(' ');
const FILLER = wholly(
  'de|del|of|the|at|um|am|den|à|a|las?|às|alle|ore|om|o|godz|saat|le|el|il|r|г|st|nd|rd|th|er|kl',
);

const HALF = anyOf('[ap]\\.? ?m\\.?(?![a-z])|上午|下午|午前|午後|오전|오후');
const TIME = new RegExp(
  `(?:^|[ t,_]|(?<=[日일)]))(?<early>${HALF})? ?(?<hour>\\d{1,2})` +
    `(?:(?:[:h時时点시]|(?<=\\d{4},? \\d+|[-./]\\d+[-./]\\d+,? \\d+)\\.) ?(?:(?<minute>\\d\\d?)[分분]?(?::?(?<second>\\d\\d(?:[.,]\\d+)?)秒?)?)?|(?= ?(?:${HALF}|uhr|uur)))` +
    ` ?(?<late>${HALF})? ?(?:uhr|uur|hrs?|h)? ?(?<zone>z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?$`,
);
const COMPACT =
  /^((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:[t ]?([01]\d|2[0-3]):?([0-5]\d):?([0-5]\d)?)?$/;

/** A time of day alone, such as 14:30, "2:30 PM" or "14 Uhr", in milliseconds. */
export function parseTimeOfDay(written: string): number | undefined {
  const { rest, time } = withoutTime(folded(written.slice(0, LONGEST)));
  return rest === '' ? time : undefined;
}

function withoutTime(text: string): { rest: string; time?: number; offset?: number } {
  const match = TIME.exec(text);
  const { early, hour, minute = '0', second = '0', late, zone } = match?.groups ?? {};
  const half = early ?? late;
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (/p|下|後|후/.test(half) ? 12 : 0);
  const seconds = Number(second.replace(',', '.'));
  const time = Math.round(((hours * 60 + Number(minute)) * 60 + seconds) * 1000);
  const isValid = time <= 86_400_000 && Number(minute) < 60 && seconds < 60 && !(half && Number(hour) > 12);
  if (!match || !isValid) return { rest: text };
  const [, sign, zoneHours = '0', zoneMinutes = '0'] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? '') ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return { rest: text.slice(0, match.index).trim(), time, offset: zone === undefined ? undefined : offset };
}

/** 20270315, perhaps with a time. It is a number as well, so the caller decides whether to ask. */
export function parseCompactDate(written: string): WrittenDate | undefined {
  const [, year, month, day, hour, minute, second = '0'] = COMPACT.exec(written.toLowerCase()) ?? [];
  if (year === undefined) return undefined;
  const time = ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * 1000;
  return {
    numbers: [year, month, day].map(Number),
    order: 'ymd',
    time: hour === undefined ? undefined : time,
  };
}

export function parseDate(written: string): WrittenDate | undefined {
  if (
    written.length > LONGEST ||
    written.length < 3 ||
    /^[-+]?\d*([.,]\d+)?$|^\D*$/.test(written.normalize('NFKC'))
  ) {
    return undefined;
  }
  // The time may come first, or before the year as in "Mon Mar 15 17:30:00 2027".
  const timeLast = folded(written).replace(
    /(^| )(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (?=\d{4}$|\d+[-./ ]\w)(.*)/,
    '$1$3 $2',
  );
  const { rest, ...clock } = withoutTime(timeLast);
  const date = parseDay(rest.replace(/\(.{1,3}\)|(星期|周).|.曜日?/g, '').trim());
  return date ? { ...date, ...clock } : parseCompactDate(written);
}

function parseDay(text: string): Pick<WrittenDate, 'numbers' | 'order'> | undefined {
  const unspaced = /^(?:(\d{2,4}) ?[年년] ?)?(\d\d?) ?[月월] ?(\d\d?) ?[日号일]?$/.exec(text);
  if (unspaced) return { numbers: (text.match(/\d+/g) ?? []).map(Number), order: 'ymd' };
  if (!/^[\p{L}\d ,./'-]+$/u.test(text)) return undefined;

  const digits: string[] = text.match(/\d+/g) ?? [];
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  if (digits.length > 3 || digits.some(({ length }) => length === 3 || length > 4)) return undefined;
  const numbers = digits.map(Number);
  const hasYearFirst = digits[0]?.length === 4;
  if (digits.length === 3) {
    const isParted = /\d[-./] ?\d+[-./] ?\d/.test(text) && digits[1]?.length !== 4;
    return isParted && words.every(isWeekday)
      ? { numbers, order: hasYearFirst ? 'ymd' : undefined }
      : undefined;
  }
  // Of "mar 15 mar", the first is a Tuesday.
  const month = words.map(monthNamed).findLast((number) => number !== undefined);
  if (month === undefined || (digits.length === 2 && /\d[./]\d/.test(text))) {
    const isDayAndMonth = /(^|\s)\d\d?(\/\d\d?|\.\d\d?\.)$/.test(text) && digits.length === 2;
    return isDayAndMonth && words.every(isWeekday) ? { numbers } : undefined;
  }
  const [day, ...year] = hasYearFirst ? numbers.toReversed() : numbers;
  const hasOtherWords = words.filter((word) => !isWeekday(word) && word !== 'feira').length > 1;
  return day === undefined || day > 31 || hasOtherWords
    ? undefined
    : { numbers: [day, month, ...year], order: 'dmy' };
}

let names: { months: string[][]; weekdays: string[] } | undefined;

function namesOfAllLocales() {
  const { Info } = luxon();
  const spellings = (list: (locale: string) => string[]) => LOCALES.map((locale) => list(locale).map(folded));
  return (names ??= {
    months: [
      ...spellings((locale) => Info.months('long', { locale })),
      ...spellings((locale) => Info.monthsFormat('long', { locale })),
    ],
    weekdays: spellings((locale) => [
      ...Info.weekdays('long', { locale }),
      ...Info.weekdays('short', { locale }),
    ]).flat(),
  });
}

const CONTRACTIONS: Readonly<Record<string, string>> = { mrz: 'marz', mrt: 'maart', maerz: 'marz' };

/** By its name or the first letters of it, unless those begin different months. */
function monthNamed(word: string): number | undefined {
  if (word.length < 3) return undefined;
  const start = Object.hasOwn(CONTRACTIONS, word) ? (CONTRACTIONS[word] ?? word) : word;
  const months = namesOfAllLocales().months.map(
    (year) => year.findIndex((name) => name.startsWith(start)) + 1,
  );
  const found = months.filter((month) => month > 0);
  return found.every((month) => month === found[0]) ? found[0] : undefined;
}

function isWeekday(word: string): boolean {
  return word.length > 1 && namesOfAllLocales().weekdays.some((name) => name.startsWith(word));
}
