import type { Instance, Sequence } from './instance.js';
import { construct, type NextJobRule } from './phases/construction.js';
import { firstJob, type FirstJobRule } from './phases/first-job.js';
import { insert, type TieBreak } from './phases/insertion.js';
import { priorityOrder, type JobTieBreak, type PriorityRule } from './phases/priority.js';
import { totalTardiness } from './schedule.js';

/** A built-in procedure at one setting, spelt out as the steps to take. */
export interface Recipe {
  readonly order:
    | {
        readonly firstRule: FirstJobRule;
        readonly lambda: number;
        readonly nextRule: NextJobRule;
        readonly mu: number;
      }
    | { readonly priority: PriorityRule; readonly jobTieBreak: JobTieBreak };
  readonly tieBreak: TieBreak;
  /** Whether the order before insertion is kept when it is strictly better. */
  readonly keepsBetter: boolean;
}

export interface CostedSequence {
  /** Jobs, counted from 0. */
  readonly sequence: number[];
  readonly tardiness: number;
}

/** The three phases on one instance. The plain and the fast solver must agree on every call. */
export interface Solver {
  readonly instance: Instance;
  firstJob(rule: FirstJobRule, lambda: number): number;
  construct(first: number, rule: NextJobRule, mu: number): CostedSequence;
  /** The first `placed` jobs of `order` keep their order. */
  insert(order: Sequence, tieBreak: TieBreak, placed?: number): CostedSequence;
}

/** The kept order, and the costs of the two that it was chosen from. */
export interface Solution extends CostedSequence {
  readonly beforeInsertion: number;
  readonly afterInsertion: number;
}

export function costed(instance: Instance, sequence: number[]): CostedSequence {
  return { sequence, tardiness: totalTardiness(instance, sequence) };
}

/** The readable definition of the method, and the oracle for the fast solver. */
export function plainSolver(instance: Instance): Solver {
  return {
    instance,
    firstJob: (rule, lambda) => firstJob(instance, rule, lambda),
    construct: (first, rule, mu) => costed(instance, construct(instance, first, rule, mu)),
    insert: (order, tieBreak, placed) => costed(instance, insert(instance, order, tieBreak, placed)),
  };
}

export function runRecipe(solver: Solver, { order, tieBreak, keepsBetter }: Recipe): Solution {
  const before =
    'priority' in order
      ? costed(solver.instance, priorityOrder(solver.instance, order.priority, order.jobTieBreak))
      : solver.construct(solver.firstJob(order.firstRule, order.lambda), order.nextRule, order.mu);
  const after = solver.insert(before.sequence, tieBreak);
  const { sequence, tardiness } = keepsBetter && before.tardiness < after.tardiness ? before : after;
  return { sequence, tardiness, beforeInsertion: before.tardiness, afterInsertion: after.tardiness };
}
