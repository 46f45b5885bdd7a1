import type { Inventory, StoredResult } from '../../db/read/inventory.js';
import type { SharedResult, Slot } from '../../db/records.js';
import { item } from '../../src/util/lists.js';
import type { Computation, ProcedureFamily } from './computations.js';
import type { Plan, PlannedInstance } from './plan.js';
import type { Dealer } from './shards.js';

/** Which runs count as missing. */
export interface Scope {
  readonly retryFailed: boolean;
  /** Deal the computations to this many shards, and keep only those of shard `number` if it is given. */
  readonly shard?: { readonly count: number; readonly number?: number };
  /** Another database, whose results need not be computed here. */
  readonly elsewhere?: Inventory;
}

/** What is missing on one instance, for one family. */
export interface Missing {
  readonly instance: PlannedInstance;
  /** Of each computation. */
  readonly weight: number;
  readonly toCompute: Computation[];
  /** Runs that a stored result answers already. */
  readonly toLink: SharedResult[];
  /** How many of the runs to compute are stored as failed. */
  retries: number;
  /** The shards that the computations were dealt to. */
  readonly shards: Set<number>;
}

export interface Comparison {
  readonly plan: Plan;
  readonly inventory: Inventory;
  readonly scope: Scope;
}

/** Returns a function that lists what is missing. It deals the computations once, however often it is called. */
export function missingLister(
  { plan, inventory, scope }: Comparison,
  family: ProcedureFamily,
  instance: PlannedInstance,
  dealer: Dealer,
): () => Missing {
  let deal: readonly number[] | undefined;
  const stands = (result: StoredResult | undefined): result is StoredResult =>
    result !== undefined && !(result.failed && scope.retryFailed);

  return () => {
    const computations = family.computations(instance);
    const weight = family.weight(instance);
    const shards = (deal ??= dealer(computations.length, weight));
    const stored = new Set(
      inventory.runs(instance).map(({ settingIndex, repetition }) => slotAt(plan, settingIndex, repetition)),
    );
    const results = inventory.results(instance);
    const resultsElsewhere = scope.elsewhere?.results(instance);

    const missing: Missing = { instance, weight, toCompute: [], toLink: [], retries: 0, shards: new Set() };
    computations.forEach((computation, index) => {
      const shard = item(shards, index % shards.length);
      if (shard !== (scope.shard?.number ?? shard) || stands(resultsElsewhere?.get(computation.key))) return;
      const slots =
        stored.size === 0 ? computation.slots : computation.slots.filter((slot) => !stored.has(slot));
      const result = results.get(computation.key);
      if (stands(result)) {
        if (slots.length > 0) missing.toLink.push({ key: computation.key, slots, outcome: result.id });
        return;
      }
      missing.toCompute.push(computation);
      missing.retries += computation.slots.length - slots.length;
      missing.shards.add(shard);
    });
    return missing;
  };
}

function slotAt(plan: Plan, settingIndex: number, repetition: number): Slot {
  return item(item(plan.slots, settingIndex), repetition - 1);
}

export function runsIn(computations: readonly Computation[]): number {
  return computations.reduce((runs, { slots }) => runs + slots.length, 0);
}
