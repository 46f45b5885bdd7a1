// Moments on the shop's own clock, which has no time zone and no summer time. UTC stands in for it.

import { createRequire } from 'node:module';
import type * as Luxon from 'luxon';
import { InputError } from './util/errors.js';
import { quoted } from './util/words.js';

/** Milliseconds from 1970 on the shop's clock. */
export type Moment = number;

export const DAY = 86_400_000;

export interface Start {
  readonly moment: Moment;
  /** Minutes east of Greenwich, if the user said. */
  readonly offset?: number;
}

let library: typeof Luxon | undefined;

/** Loaded on demand, since most instances have no dates. */
export const luxon = () => (library ??= createRequire(import.meta.url)('luxon') as typeof Luxon);

const ISO_START = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

export function parseStart(text: string): Start {
  const iso = text.trim().replace(/[ T](\d+):/i, (_, hour: string) => `T${hour.padStart(2, '0')}:`);
  const match = ISO_START.exec(iso);
  const date = luxon().DateTime.fromISO(iso, { zone: 'utc', setZone: true });
  if (!match || !date.isValid) {
    throw new InputError(`Expected a date and time such as 2027-03-15T06:00, but found ${quoted(text)}.`);
  }
  return {
    moment: date.toMillis() + date.offset * 60_000,
    offset: match[1] === undefined ? undefined : date.offset,
  };
}

/** Undefined for a day that the calendar does not have. */
export function midnightOf(year: number, month: number, day: number): Moment | undefined {
  const date = luxon().DateTime.utc(year, month, day);
  return date.isValid ? date.toMillis() : undefined;
}

/** `pattern` is in Luxon's tokens. */
export function formatMoment(moment: Moment, pattern: string): string {
  return luxon().DateTime.fromMillis(moment, { zone: 'utc', locale: 'en-US' }).toFormat(pattern);
}

/** "2027-03-15 17:30", with seconds if there are any. */
export function momentText(moment: Moment, withSeconds = moment % 60_000 !== 0): string {
  return formatMoment(moment, withSeconds ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd HH:mm');
}
