import type { Outcome } from '../../../db/records.js';
import type { Setting } from '../../../src/setting.js';
import { item } from '../../../src/util/lists.js';
import { familiesOf, type Computation } from '../../plan/computations.js';
import type { Plan, PlannedInstance, PlannedSetting } from '../../plan/plan.js';

/** A run of a plan's one procedure, at a setting that the plan need not list. */
export interface ChosenRun {
  readonly setting: Setting;
  readonly instance: PlannedInstance;
  readonly repetition: number;
}

/** A chosen run with all that it takes to compute and store it. */
export interface Order extends ChosenRun {
  readonly planned: PlannedSetting;
  /** Its slot is that of a plan with no other setting. */
  readonly computation: Computation;
}

export type Delivery = (order: Order, outcome: Outcome) => void;

/** Stays ready between batches. */
export interface Computer {
  /** Resolves once all are delivered. The orders of earlier calls start first. */
  compute(orders: readonly Order[], deliver: Delivery): Promise<void>;
  /** Ends whatever is still computing. */
  close(): Promise<void>;
}

/** The key is the one that a sweep would give the run, so each uses what the other has stored. */
export function orderFor(plan: Plan, run: ChosenRun): Order {
  const { setting, instance, repetition } = run;
  const planned = { procedure: item(plan.procedures, 0), setting, parameters: JSON.stringify(setting) };
  const families = familiesOf({ ...plan, settings: [planned], slots: [[{ settingIndex: 0, repetition }]] });
  return { ...run, planned, computation: item(item(families, 0).computations(instance), 0) };
}
