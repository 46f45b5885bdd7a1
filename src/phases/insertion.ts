import type { Instance, Sequence } from '../instance.js';
import { append, completion, emptyLine, tardiness, type Departures } from '../schedule.js';
import { sum } from '../util/lists.js';

export const TIE_BREAKS = ['first', 'last', 'makespan', 'idle', 'flowtime'] as const;
export type TieBreak = (typeof TIE_BREAKS)[number];

/** A partial schedule, as far as the choice of a position depends on it. */
interface Progress {
  readonly departures: Departures;
  readonly tardiness: number;
  readonly flowtime: number;
}

/** Among positions of equal tardiness, the least of these wins, and then the earliest position. */
const TIE_KEYS: Record<TieBreak, (schedule: Progress, position: number) => number> = {
  first: (_, position) => position,
  last: (_, position) => -position,
  makespan: ({ departures }) => completion(departures),
  idle: ({ departures }) => sum(departures),
  flowtime: ({ flowtime }) => flowtime,
};

/** Phase 3: takes the jobs in `order`, and puts each where the partial sequence is least tardy. */
export function insert(instance: Instance, order: Sequence, tieBreak: TieBreak, placed = 0): number[] {
  const sequence = order.slice(0, placed);
  for (const job of order.slice(placed)) {
    sequence.splice(bestPosition(instance, sequence, job, tieBreak), 0, job);
  }
  return sequence;
}

function bestPosition(instance: Instance, sequence: Sequence, job: number, tieBreak: TieBreak): number {
  const advance = (progress: Progress, next: number): Progress => {
    const departures = append(instance, progress.departures, next);
    return {
      departures,
      tardiness: progress.tardiness + tardiness(instance, next, departures),
      flowtime: progress.flowtime + completion(departures),
    };
  };
  let best = { tardiness: Infinity, tieKey: Infinity, position: 0 };
  let prefix: Progress = { departures: emptyLine(instance), tardiness: 0, flowtime: 0 };
  for (let position = 0; ; position++) {
    const trial = sequence.slice(position).reduce(advance, advance(prefix, job));
    const tieKey = TIE_KEYS[tieBreak](trial, position);
    if (trial.tardiness < best.tardiness || (trial.tardiness === best.tardiness && tieKey < best.tieKey)) {
      best = { tardiness: trial.tardiness, tieKey, position };
    }
    const passed = sequence[position];
    if (passed === undefined) return best.position;
    prefix = advance(prefix, passed);
  }
}
