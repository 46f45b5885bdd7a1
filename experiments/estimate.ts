import { availableParallelism } from 'node:os';
import { EMPTY_INVENTORY, type Inventory, inventoryOf } from '../db/inventory.js';
import { hasDatabase, openForReading } from '../db/open.js';
import { item, sum } from '../src/lists.js';
import { type FamilyBacklog, surveyBacklog } from './backlog.js';
import type { Scope } from './missing.js';
import type { Plan } from './plan.js';
import { recipeOf, shopOf } from './units.js';
import { compute } from './worker.js';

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
const BYTES = { database: 150_000, run: 7, result: 95, job: 3.5, processingTime: 3.5, configuration: 170 };

const SAMPLING_MS = 400;
const LONGEST_SAMPLE_SECONDS = 1.5;

/** What a sweep would do. It writes nothing, and runs none of the user's programs. */
export async function estimateSweep(
  plan: Plan,
  folder: string,
  scope: Scope,
  workers: number,
): Promise<Estimate> {
  const connection = hasDatabase(folder) ? openForReading(folder) : undefined;
  try {
    const inventory = connection ? inventoryOf(connection.database, plan.configurations) : EMPTY_INVENTORY;
    const backlog = await surveyBacklog({ plan, inventory, scope });
    const families = backlog.families.filter(({ units }) => units > 0);
    const distinct = sum(families.map(({ units }) => units));
    const times = families.map((family) => secondsFor(family, plan, inventory, workers));
    const planned = backlog.stored + backlog.missing - backlog.retries;
    const setUpBytes =
      BYTES.database +
      BYTES.configuration * plan.configurations.length +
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
      untimed: families.flatMap(({ family: { procedure }, units }, index) => {
        if (!procedure || times[index] !== undefined) return [];
        const timeout = procedure.algorithm?.timeout;
        return [
          {
            procedure: procedure.name,
            runs: units,
            secondsAtMost: timeout && timeout * Math.ceil(units / workers),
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
      (backlog.weight * sampledPace(backlog, plan)) / Math.min(workers, availableParallelism(), backlog.units)
    );
  }
  const pace = inventory.pace(procedure);
  return pace && (backlog.weight * pace.seconds) / pace.size / Math.min(workers, backlog.units);
}

/** Seconds per unit of weight on this machine, from computing a few of the missing units. */
function sampledPace(backlog: FamilyBacklog, plan: Plan): number {
  const paces = [];
  const deadline = performance.now() + SAMPLING_MS;
  for (let sample = 0; performance.now() < deadline && sample < 400; sample++) {
    const { instance, weight, toCompute } = item(backlog.instances, sample % backlog.instances.length)();
    if (toCompute.length === 0 || weight > LONGEST_SAMPLE_SECONDS) continue;
    const { slots } = item(toCompute, (sample * 7919) % toCompute.length);
    const recipe = recipeOf(item(plan.configurations, item(slots, 0).configuration));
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
