import { availableParallelism } from 'node:os';
import { hasDatabase, openForReading } from '../../db/open.js';
import { EMPTY_INVENTORY, inventoryOf, type Inventory } from '../../db/read/inventory.js';
import { item, sum } from '../../src/util/lists.js';
import { surveyBacklog, type FamilyBacklog } from '../plan/backlog.js';
import { recipeFinder, shopOf } from '../plan/computations.js';
import type { Scope } from '../plan/missing.js';
import type { Plan } from '../plan/plan.js';
import { compute } from '../runners/built-in/worker.js';

export interface Estimate {
  readonly planned: number;
  readonly stored: number;
  readonly missing: number;
  /** The computations that the missing runs come down to. */
  readonly distinct: number;
  /** Without the procedures under `untimed`. */
  readonly seconds: number;
  readonly bytes: number;
  /** The user's procedures that have no finished run to judge by. */
  readonly untimed: readonly { procedure: string; runs: number; secondsAtMost?: number }[];
  readonly busyShards: readonly number[];
}

// Fitted to the default calibration. Storing is the main thread's work, so more workers do not shorten it.
const START_SECONDS = 0.7;
const STORE_SECONDS_PER_RUN = 0.6e-6;
const STORE_SECONDS_PER_RESULT = 8e-6;
const BYTES = { database: 150_000, run: 7, result: 95, job: 3.5, processingTime: 3.5, setting: 170 };

const SAMPLING_MS = 400;
const LONGEST_SAMPLE_SECONDS = 1.5;

/** What a sweep would do. It writes nothing, and runs none of the user's programs. */
export async function estimateSweep(
  plan: Plan,
  folder: string,
  scope: Scope,
  workers: number,
  signal?: AbortSignal,
): Promise<Estimate> {
  const connection = hasDatabase(folder) ? openForReading(folder) : undefined;
  try {
    const inventory = connection ? inventoryOf(connection.database, plan.settings) : EMPTY_INVENTORY;
    const backlog = await surveyBacklog({ plan, inventory, scope }, signal);
    const families = backlog.families.filter(({ computations }) => computations > 0);
    const distinct = sum(families.map(({ computations }) => computations));
    const times = families.map((family) => secondsFor(family, plan, inventory, workers));
    const planned = backlog.stored + backlog.missing - backlog.retries;
    const setUpBytes =
      BYTES.database +
      BYTES.setting * plan.settings.length +
      BYTES.processingTime *
        sum(plan.instances.map(({ size }) => (size ? size.jobs * (size.machines + 2) : 0)));
    return {
      planned,
      stored: backlog.stored,
      missing: backlog.missing,
      distinct,
      seconds:
        START_SECONDS +
        STORE_SECONDS_PER_RUN * backlog.missing +
        STORE_SECONDS_PER_RESULT * distinct +
        sum(times.map((time) => time ?? 0)),
      bytes: Math.round(
        (setUpBytes * backlog.missing) / Math.max(1, planned) +
          BYTES.run * backlog.missing +
          BYTES.result * distinct +
          BYTES.job * backlog.sequenceLength,
      ),
      untimed: families.flatMap(({ family: { procedure }, computations }, index) => {
        if (!procedure || times[index] !== undefined) return [];
        const timeout = procedure.algorithm?.timeout;
        return [
          {
            procedure: procedure.name,
            runs: computations,
            secondsAtMost: timeout && timeout * Math.ceil(computations / workers),
          },
        ];
      }),
      busyShards: [...backlog.busyShards].sort((a, b) => a - b),
    };
  } finally {
    connection?.close();
  }
}

function secondsFor(
  backlog: FamilyBacklog,
  plan: Plan,
  inventory: Inventory,
  workers: number,
): number | undefined {
  const { procedure } = backlog.family;
  if (!procedure) {
    return (
      (backlog.weight * sampledPace(backlog, plan)) /
      Math.min(workers, availableParallelism(), backlog.computations)
    );
  }
  const pace = inventory.pace(procedure);
  return pace && (backlog.weight * pace.seconds) / pace.size / Math.min(workers, backlog.computations);
}

/** Seconds per computation of weight on this machine, from computing a few of the missing computations. */
function sampledPace(backlog: FamilyBacklog, plan: Plan): number {
  const paces = [];
  const recipeOf = recipeFinder(plan);
  const deadline = performance.now() + SAMPLING_MS;
  for (let sample = 0; performance.now() < deadline && sample < 400; sample++) {
    const { instance, weight, toCompute } = item(backlog.instances, sample % backlog.instances.length)();
    if (toCompute.length === 0 || weight > LONGEST_SAMPLE_SECONDS) continue;
    const recipe = recipeOf(item(toCompute, (sample * 7919) % toCompute.length));
    const recipes = new Array<typeof recipe>(Math.min(toCompute.length, Math.ceil(0.002 / weight))).fill(
      recipe,
    );
    const task = { instance: shopOf(instance), recipes };
    const start = performance.now();
    compute(task);
    paces.push({ seconds: (performance.now() - start) / 1000, weight: weight * recipes.length });
  }
  // The first samples run before the kernel is optimised.
  const warm = paces.slice(Math.floor(paces.length / 3));
  return warm.length === 0
    ? 1
    : sum(warm.map(({ seconds }) => seconds)) / sum(warm.map(({ weight }) => weight));
}
