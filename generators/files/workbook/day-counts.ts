// A spreadsheet stores a date or a time as a number of days.

import { DAY, formatMoment, momentText } from '../../../src/calendar.js';

/** The counts of 1 January 1970. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };

/** "2027-03-15 17:30". Midnight is left out unless the cell shows it. */
export function dayCountText(count: number, countsFrom1904: boolean, showsTime: boolean): string {
  const days = count - (countsFrom1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
  const moment = Math.round((days * DAY) / 1000) * 1000;
  return showsTime || moment % DAY !== 0 ? momentText(moment) : formatMoment(moment, 'yyyy-MM-dd');
}

/** "26:30:00". */
export function dayFractionText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * DAY);
  const minutes = Math.floor(milliseconds / 60_000);
  const seconds = (milliseconds % 60_000) / 1000;
  const padded = (value: number) => `${value < 10 ? '0' : ''}${value}`;
  return `${days < 0 ? '-' : ''}${Math.floor(minutes / 60)}:${padded(minutes % 60)}:${padded(seconds)}`;
}
