// An instance's integer times as the user knows them: in their own unit, and on the calendar.

import { parseStart, type Moment } from './calendar.js';
import type { NamedInstance } from './instance.js';
import { SECONDS_IN } from './units.js';

export interface Clock {
  readonly start: Moment;
  /** Milliseconds in one of the user's units. */
  readonly unitLength: number;
  /** To the second, since rounded decimals leave fractions of one. */
  at(time: number): Moment;
}

/** Undefined unless the instance has a start and a unit. */
export function clockOf({ start, unit, decimals }: NamedInstance): Clock | undefined {
  if (start === undefined || unit === undefined) return undefined;
  const { moment } = parseStart(start);
  return {
    start: moment,
    unitLength: 1000 * SECONDS_IN[unit],
    at: (time) => moment + 1000 * Math.round((time * SECONDS_IN[unit]) / 10 ** decimals),
  };
}
