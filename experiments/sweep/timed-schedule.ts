import { jobCount, type Instance } from '../../src/instance.js';
import { byDueDate } from '../../src/phases/score.js';
import { builtIn, recipeFor } from '../../src/procedures.js';
import { widestBeam } from '../../src/search/beam/memory.js';
import { BEAM_DEFAULTS } from '../../src/search/defaults.js';
import { better } from '../../src/search/run.js';
import { secondsOn } from '../../src/search/seconds.js';
import type { Setting } from '../../src/setting.js';
import { costed } from '../../src/solver.js';
import { indices, sum } from '../../src/util/lists.js';
import type { Procedure } from '../definition/experiment.js';
import { attemptsOn, bestHere, type BestSchedule, type ScheduleOptions } from './best-schedule.js';
import { clock, type Attempt, type Found } from './timed/messages.js';
import { bestOnThreads } from './timed/threads.js';

/** At least one of the two is given. With `iterations` alone, the result is the same every time. */
export interface Effort {
  readonly seconds?: number;
  readonly iterations?: number;
}

export interface SearchOptions extends ScheduleOptions, Effort {
  /** Seconds of the limit that have passed already, as in reading a file. */
  readonly spent?: number;
  readonly onBetter?: (best: BestSchedule) => void;
}

/** However much of the limit is spent already, the search gets the greater of these. */
const LEAST = { seconds: 0.25, share: 0.25 };

/** Estimated work up to this length is done before the threads start. */
const INSTANT_SECONDS = 0.03;

/** The beam among that work has width · n² of about this. */
const INSTANT_CHILDREN = 400_000;

/** Stands for the procedure where nothing has bettered the jobs in order of due date. */
export const BY_DUE_DATE = 'EDD';

/** This gives the beam about as much time as the iterations. */
const WIDTH_PER_ITERATION = 10;

/** Tries what `bestSchedule` tries, and searches for better. An abort ends it with the best so far. */
export async function timedSchedule(
  instance: Instance,
  procedures: readonly Procedure[],
  { seconds, iterations, spent = 0, seed = 1, workers = 1, signal, onBetter }: SearchOptions,
): Promise<BestSchedule> {
  const deadline =
    seconds === undefined
      ? undefined
      : clock() + Math.max(seconds - spent, Math.min(seconds, LEAST.seconds), LEAST.share * seconds);
  const tried = iterations === undefined ? procedures : withGreedy(instance, procedures, iterations);
  const { attempts } = await attemptsOn(instance, tried, seed, signal);
  const { start, left } =
    deadline === undefined ? { start: undefined, left: attempts } : await headStart(instance, attempts);
  if (start) onBetter?.(asSchedule(start));
  const best = await bestOnThreads(instance, left, {
    workers,
    signal,
    deadline,
    start,
    seed: iterations === undefined ? seed : undefined,
    onBetter: (found) => onBetter?.(asSchedule(found)),
  });
  return asSchedule(best ?? inOrderOfDueDates(instance));
}

const asSchedule = (found: Found): BestSchedule => ({ ...found, settings: 1 });

function inOrderOfDueDates(instance: Instance): Found {
  const order = indices(jobCount(instance)).sort(byDueDate(instance));
  return { ...costed(instance, order), procedure: BY_DUE_DATE, rank: Infinity };
}

/** On a busy machine a short limit can pass before a thread has started, so what takes no time is done at once. */
async function headStart(
  instance: Instance,
  attempts: Attempt[],
): Promise<{ start: Found; left: Attempt[] }> {
  const estimate = secondsOn(instance);
  const isInstant = (some: Attempt[]) => sum(some.map(({ recipe }) => estimate(recipe))) <= INSTANT_SECONDS;
  const width = Math.max(16, Math.floor(INSTANT_CHILDREN / jobCount(instance) ** 2));
  const setting = { ...BEAM_DEFAULTS, width: Math.min(width, 1000) };
  const beam = [{ procedure: 'beam', setting, recipe: recipeFor('beam', setting), rank: Infinity }];
  const found = await bestHere(instance, [attempts, beam].filter(isInstant).flat());
  const fallback = inOrderOfDueDates(instance);
  return { start: better(found ?? fallback, fallback), left: isInstant(attempts) ? [] : attempts };
}

/** `ig` goes first, since it takes longest and soon has a good schedule to show. It keeps the caller's other values. */
function withGreedy(instance: Instance, procedures: readonly Procedure[], iterations: number): Procedure[] {
  const width = Math.min(
    widestBeam(instance),
    Math.max(BEAM_DEFAULTS.width, WIDTH_PER_ITERATION * iterations),
  );
  const fixed = (setting: Setting) =>
    Object.entries(setting).map(([name, value]) => ({ name, values: [value] }));
  const given = procedures.find(({ name }) => name === 'ig');
  const parameters = (given?.parameters ?? fixed({ ...builtIn('ig').defaults, width })).map((parameter) =>
    parameter.name === 'iterations' ? { name: parameter.name, values: [iterations] } : parameter,
  );
  return [{ name: 'ig', parameters }, ...procedures.filter((procedure) => procedure !== given)];
}
