import type { Inventory, StoredResult } from '../db/inventory.js';
import type { Answer, Slot } from '../db/records.js';
import { item } from '../src/lists.js';
import type { Plan, PlannedInstance } from './plan.js';
import type { Dealer } from './shards.js';
import type { Family, Unit } from './units.js';

/** Which runs count as missing. */
export interface Scope {
  readonly retryFailed: boolean;
  /** Deal the units to this many shards, and keep only those of shard `number` if it is given. */
  readonly shard?: { readonly count: number; readonly number?: number };
  /** Another database, whose results need not be computed here. */
  readonly elsewhere?: Inventory;
}

/** What is missing on one instance, for one family. */
export interface Missing {
  readonly instance: PlannedInstance;
  /** Of each unit. */
  readonly weight: number;
  readonly toCompute: Unit[];
  /** Runs that a stored result answers already. */
  readonly toLink: Answer[];
  /** How many of the runs to compute are stored as failed. */
  retries: number;
  /** The shards that the units were dealt to. */
  readonly shards: Set<number>;
}

export interface Comparison {
  readonly plan: Plan;
  readonly inventory: Inventory;
  readonly scope: Scope;
}

/** Returns a function that lists what is missing. It deals the units once, however often it is called. */
export function missingLister(
  { plan, inventory, scope }: Comparison,
  family: Family,
  instance: PlannedInstance,
  dealer: Dealer,
): () => Missing {
  let deal: readonly number[] | undefined;
  const stands = (result: StoredResult | undefined): result is StoredResult =>
    result !== undefined && !(result.failed && scope.retryFailed);

  return () => {
    const units = family.units(instance);
    const weight = family.weight(instance);
    const shards = (deal ??= dealer(units.length, weight));
    const stored = new Set(
      inventory
        .runs(instance)
        .map(({ configuration, repetition }) => slotAt(plan, configuration, repetition)),
    );
    const results = inventory.results(instance);
    const resultsElsewhere = scope.elsewhere?.results(instance);

    const missing: Missing = { instance, weight, toCompute: [], toLink: [], retries: 0, shards: new Set() };
    units.forEach((unit, index) => {
      const shard = item(shards, index % shards.length);
      if (shard !== (scope.shard?.number ?? shard) || stands(resultsElsewhere?.get(unit.key))) return;
      const slots = stored.size === 0 ? unit.slots : unit.slots.filter((slot) => !stored.has(slot));
      const result = results.get(unit.key);
      if (stands(result)) {
        if (slots.length > 0) missing.toLink.push({ key: unit.key, slots, outcome: result.id });
        return;
      }
      missing.toCompute.push(unit);
      missing.retries += unit.slots.length - slots.length;
      missing.shards.add(shard);
    });
    return missing;
  };
}

function slotAt(plan: Plan, configuration: number, repetition: number): Slot {
  return item(item(plan.slots, configuration), repetition - 1);
}

export function runsIn(units: readonly Unit[]): number {
  return units.reduce((runs, { slots }) => runs + slots.length, 0);
}
