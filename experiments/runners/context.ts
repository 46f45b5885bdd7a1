import type { SharedResult } from '../../db/records.js';
import type { FamilyBacklog } from '../plan/backlog.js';
import type { Plan, PlannedInstance } from '../plan/plan.js';

export interface Work {
  readonly weight: number;
  /** What it cost the sweep: its time over the number of workers. Absent if it was not timed. */
  readonly seconds?: number;
}

/** All that a runner knows of the sweep that it computes for. */
export interface SweepContext {
  readonly plan: Plan;
  readonly folder: string;
  readonly workers: number;
  readonly signal: AbortSignal;
  record(
    family: FamilyBacklog,
    instance: PlannedInstance,
    results: readonly SharedResult[],
    work: Work,
  ): void;
  /** Records runs whose results are stored already. */
  link(family: FamilyBacklog, instance: PlannedInstance, results: readonly SharedResult[]): Promise<void>;
}
