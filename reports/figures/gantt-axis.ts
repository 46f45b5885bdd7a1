import { DAY, formatMoment } from '../../src/calendar.js';
import { clockOf } from '../../src/clock.js';
import type { NamedInstance } from '../../src/instance.js';
import { indices } from '../../src/util/lists.js';

export interface TimeAxis {
  readonly label: string;
  /** A count, or the places in the user's unit. */
  readonly ticks: number | number[];
  readonly tickFormat?: (time: number) => string;
  /** What the tick labels need below the plot. */
  readonly depth: number;
}

const MINUTE = 60_000;
const STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count * 1000, count * MINUTE]),
  ...[1, 2, 3, 4, 6, 12].map((hours) => hours * 60 * MINUTE),
  ...[1, 2, 7, 14, 28].map((days) => days * DAY),
].sort((a, b) => a - b);
/** 5 January 1970, so that weekly ticks fall on Mondays. */
const A_MONDAY = 4 * DAY;
const ROOM_PER_DATE = 56;

/** An axis from 0 to `horizon`, in the user's unit. With a start it shows dates and times of day. */
export function timeAxis(instance: NamedInstance, horizon: number, width: number): TimeAxis {
  const clock = clockOf(instance);
  if (!clock) {
    return {
      label: instance.unit ? `time (${instance.unit})` : 'time',
      ticks: Math.floor(width / 70),
      depth: 20,
    };
  }
  const { start, unitLength } = clock;
  const span = horizon * unitLength;
  const shortest = (span * ROOM_PER_DATE) / width;
  const step = STEPS.find((length) => length >= shortest) ?? Math.ceil(shortest / (28 * DAY)) * 28 * DAY;
  const first = A_MONDAY + Math.ceil((start - A_MONDAY) / step) * step;
  const moments = indices(Math.floor((start + span - first) / step) + 1).map((index) => first + index * step);

  // The second line says what is larger than the step, and only where it changes.
  const [small, large] =
    step >= DAY ? ['EEE d MMM', 'yyyy'] : [step < MINUTE ? 'HH:mm:ss' : 'HH:mm', 'EEE d MMM'];
  const labels = new Map(
    moments.map((moment) => {
      const isNew = moment === first || formatMoment(moment - step, large) !== formatMoment(moment, large);
      return [(moment - start) / unitLength, formatMoment(moment, isNew ? `${small}'\n'${large}` : small)];
    }),
  );
  return {
    label: `from ${formatMoment(start, 'EEEE d MMMM yyyy, HH:mm')}`,
    ticks: [...labels.keys()],
    tickFormat: (time) => labels.get(time) ?? '',
    depth: 30,
  };
}
