import { breather } from '../../src/util/breather.js';
import { ascending } from '../../src/util/lists.js';
import { familiesOf, type ProcedureFamily } from './computations.js';
import { missingLister, runsIn, type Comparison, type Missing } from './missing.js';
import { shardDealer } from './shards.js';

export interface FamilyBacklog {
  readonly family: ProcedureFamily;
  /** The instances with something missing, each as a function that lists it. */
  readonly instances: (() => Missing)[];
  computations: number;
  weight: number;
}

export interface Backlog {
  readonly families: readonly FamilyBacklog[];
  /** Runs of the plan that the database holds, done or failed. */
  stored: number;
  /** Runs to add, or to try again. */
  missing: number;
  retries: number;
  /** The summed job counts of the computations to compute. */
  sequenceLength: number;
  readonly busyShards: Set<number>;
}

/** Lists of up to this many runs stay in memory; the rest are worked out again when their turn comes. */
const RUNS_TO_KEEP = 1e6;

/** Compares the plan with the database. Whatever is not stored is pending, so nothing can go stale. */
export async function surveyBacklog(
  comparison: Comparison,
  signal?: AbortSignal,
  onPause?: (soFar: Backlog) => void,
): Promise<Backlog> {
  const { plan, inventory, scope } = comparison;
  const families = familiesOf(plan).map((family) => ({
    family,
    instances: new Array<() => Missing>(),
    computations: 0,
    weight: 0,
    dealer: shardDealer(scope.shard?.count ?? 1),
  }));
  const backlog: Backlog = {
    families,
    stored: 0,
    missing: 0,
    retries: 0,
    sequenceLength: 0,
    busyShards: new Set(),
  };
  const breathe = breather(signal, () => onPause?.(backlog));

  // Hash order mixes the sizes, so a part of a sweep is a fair sample of its time and of its results.
  for (const instance of plan.instances.toSorted((a, b) => ascending(a.fingerprint, b.fingerprint))) {
    await breathe();
    const stored = inventory.runs(instance);
    backlog.stored += stored.length;
    const isSettled =
      stored.length === plan.runsPerInstance && !(scope.retryFailed && stored.some(({ failed }) => failed));
    // Shards must deal every instance, or their deals would drift apart.
    if (isSettled && !scope.shard) continue;

    for (const entry of families) {
      const list = missingLister(comparison, entry.family, instance, entry.dealer);
      const missing = list();
      const computations = missing.toCompute.length;
      if (computations + missing.toLink.length === 0) continue;
      entry.computations += computations;
      entry.weight += computations * missing.weight;
      backlog.missing += runsIn(missing.toCompute) + runsIn(missing.toLink);
      backlog.retries += missing.retries;
      backlog.sequenceLength += computations * (instance.size?.jobs ?? 0);
      for (const shard of missing.shards) backlog.busyShards.add(shard);
      entry.instances.push(backlog.missing <= RUNS_TO_KEEP ? remembered(missing) : list);
    }
  }
  return backlog;
}

function remembered(missing: Missing): () => Missing {
  return () => missing;
}
