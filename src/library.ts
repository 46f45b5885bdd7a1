// The fast solver for other people's code. The kernel trusts its input, so every call checks it first.

import { jobCount, type Instance, type NamedInstance, type Sequence } from './instance.js';
import { fastSolver } from './kernel/fast-solver.js';
import { checkInstance } from './limits.js';
import { NEXT_JOB_RULES, type NextJobRule } from './phases/construction.js';
import { FIRST_JOB_RULES, type FirstJobRule } from './phases/first-job.js';
import { TIE_BREAKS, type TieBreak } from './phases/insertion.js';
import { recipeFor } from './procedures.js';
import { totalTardiness as plainTardiness } from './schedule.js';
import { runAny } from './search/run.js';
import { repeatFault } from './sequence.js';
import type { Setting } from './setting.js';
import type { Solution } from './solver.js';
import { oneOf } from './util/choices.js';
import { InputError } from './util/errors.js';

/** The default export of a module that an experiment calibrates. */
export type Search<Parameters = Setting> = (
  instance: NamedInstance,
  parameters: Parameters,
  seed: number,
) => Sequence | Promise<Sequence>;

function checked(instance: Instance, jobs: Sequence = []): Instance {
  checkInstance(instance);
  const fault = repeatFault(jobs, jobCount(instance));
  if (fault !== undefined) throw new InputError(`These are not distinct jobs of the instance: ${fault}.`);
  return instance;
}

/** One run of a built-in procedure, such as `solve(instance, 'N_A1', { lambda: 0.45, mu: 0.35 })`. Only `ig` uses the seed. */
export function solve(instance: Instance, procedure: string, setting: Setting = {}, seed = 1): Solution {
  if (!Number.isSafeInteger(seed)) throw new InputError(`The seed must be a whole number, but is ${seed}.`);
  return runAny(fastSolver(checked(instance)), recipeFor(procedure, setting, seed));
}

/** The cost of a whole or a partial sequence. */
export function totalTardiness(instance: Instance, sequence: Sequence): number {
  return plainTardiness(checked(instance, sequence), sequence);
}

/** Phase 1: the job to start with. */
export function firstJob(instance: Instance, rule: FirstJobRule, lambda: number): number {
  return fastSolver(checked(instance)).firstJob(oneOf('rule', rule, FIRST_JOB_RULES), lambda);
}

/** Phase 2: all jobs, starting with `first`. */
export function construct(instance: Instance, first: number, rule: NextJobRule, mu: number): number[] {
  return fastSolver(checked(instance, [first])).construct(first, oneOf('rule', rule, NEXT_JOB_RULES), mu)
    .sequence;
}

/** Phase 3: puts each of `jobs` in turn at its best position in `into`, which is empty unless given. */
export function insert(
  instance: Instance,
  jobs: Sequence,
  { into = [], tieBreak = 'idle' }: { readonly into?: Sequence; readonly tieBreak?: TieBreak } = {},
): number[] {
  const order = [...into, ...jobs];
  return fastSolver(checked(instance, order)).insert(
    order,
    oneOf('tieBreak', tieBreak, TIE_BREAKS),
    into.length,
  ).sequence;
}
