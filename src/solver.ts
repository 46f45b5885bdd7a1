import type { Instance, Sequence } from './instance.js';
import { construct, type NextJobRule } from './phases/construction.js';
import { firstJob, type FirstJobRule } from './phases/first-job.js';
import { insert, type TieBreak } from './phases/insertion.js';
import { priorityOrder } from './phases/priority.js';
import type { Recipe } from './procedures.js';
import { totalTardiness } from './schedule.js';

/** The three phases on one instance. The plain and the fast solver must agree on every call. */
export interface Solver {
  readonly instance: Instance;
  firstJob(rule: FirstJobRule, lambda: number): number;
  construct(first: number, rule: NextJobRule, mu: number): number[];
  /** The first `placed` jobs of `order` keep their order. */
  insert(order: Sequence, tieBreak: TieBreak, placed?: number): number[];
  totalTardiness(sequence: Sequence): number;
}

export interface Solution {
  /** The kept order, with jobs counted from 0. */
  readonly sequence: number[];
  readonly tardiness: number;
  readonly beforeInsertion: number;
  readonly afterInsertion: number;
}

/** The readable definition of the method, and the oracle for the fast solver. */
export function plainSolver(instance: Instance): Solver {
  return {
    instance,
    firstJob: (rule, lambda) => firstJob(instance, rule, lambda),
    construct: (first, rule, mu) => construct(instance, first, rule, mu),
    insert: (order, tieBreak, placed) => insert(instance, order, tieBreak, placed),
    totalTardiness: (sequence) => totalTardiness(instance, sequence),
  };
}

export function follow(solver: Solver, { order, tieBreak, keepsBetter }: Recipe): Solution {
  const before =
    'priority' in order
      ? priorityOrder(solver.instance, order.priority, order.jobTieBreak)
      : solver.construct(solver.firstJob(order.firstRule, order.lambda), order.nextRule, order.mu);
  const after = solver.insert(before, tieBreak);
  const beforeInsertion = solver.totalTardiness(before);
  const afterInsertion = solver.totalTardiness(after);
  return keepsBetter && beforeInsertion < afterInsertion
    ? { sequence: before, tardiness: beforeInsertion, beforeInsertion, afterInsertion }
    : { sequence: after, tardiness: afterInsertion, beforeInsertion, afterInsertion };
}
