import type { Fields } from '../../experiments/definition/field.js';
import { duration } from '../../experiments/definition/values.js';
import type { Effort } from '../../experiments/sweep/timed-schedule.js';
import { DOMAINS } from '../../src/parameters.js';
import { resolveWorkers } from './sweep.js';

export interface SearchSettings {
  /** Absent where no search is asked for. */
  readonly effort?: Effort;
  readonly workers: number;
}

export const SEARCH_KEYS = ['timeLimit', 'iterations', 'workers'] as const;

export function resolveSearchSettings(fields: Fields<(typeof SEARCH_KEYS)[number]>): SearchSettings {
  const seconds = fields.timeLimit && duration(fields.timeLimit);
  const iterations = fields.iterations?.integer(DOMAINS.iterations.least, DOMAINS.iterations.most);
  return {
    effort: (seconds ?? iterations) === undefined ? undefined : { seconds, iterations },
    workers: resolveWorkers(fields.workers),
  };
}
