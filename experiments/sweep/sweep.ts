import {
  chooseJournal,
  hasDatabase,
  openForReading,
  writing,
  type Connection,
  type Database,
} from '../../db/open.js';
import { countFailures } from '../../db/read/counts.js';
import { inventoryOf, type Inventory } from '../../db/read/inventory.js';
import type { Ending } from '../../db/records.js';
import { countAllRuns } from '../../db/runs.js';
import { despiteReaders, untilCommitted } from '../../db/write/patience.js';
import { registerPlan } from '../../db/write/register.js';
import { sum } from '../../src/util/lists.js';
import { listed, type Note } from '../../src/util/words.js';
import { surveyBacklog, type Backlog } from '../plan/backlog.js';
import { differencesFromStored, leftOutNote } from '../plan/differences.js';
import type { Plan } from '../plan/plan.js';
import { shardName, type Shard } from '../plan/shards.js';
import { BuiltInRuns } from '../runners/built-in/runs.js';
import type { Progress, SweepSummary } from './events.js';
import { thisMachine } from './machine.js';
import { ProgressMeter, type Headway } from './progress.js';
import { Recorder } from './recorder.js';
import { RunningSweep } from './running-sweep.js';
import { storeInstances } from './store-instances.js';

export interface SweepOptions {
  readonly folder: string;
  readonly workers: number;
  readonly retryFailed: boolean;
  /** Whether to try each of the user's algorithms before the sweep. */
  readonly trial: boolean;
  readonly shard?: Shard;
  /** A results folder whose results need not be computed again. */
  readonly skipStoredIn?: string;
  /** Stop after the trial runs and the runs that stored results answer, leaving the rest to a cluster. */
  readonly prepareOnly?: boolean;
  readonly signal: AbortSignal;
  readonly note: Note;
  readonly onProgress: (progress: Progress) => void;
}

/** Computes and stores what the plan lacks. When `signal` aborts it saves what is finished, then throws its reason. */
export async function runSweep(plan: Plan, options: SweepOptions): Promise<SweepSummary> {
  const builtInRuns = new BuiltInRuns(plan, options.workers);
  let elsewhere: Connection | undefined;
  try {
    if (!options.prepareOnly && !hasDatabase(options.folder)) builtInRuns.warmUp();
    return await writing(options.folder, options, (database) => {
      if (options.skipStoredIn !== undefined) elsewhere = openForReading(options.skipStoredIn);
      return sweepInto(database, elsewhere?.database, plan, builtInRuns, options);
    });
  } finally {
    elsewhere?.close();
    await builtInRuns.close();
  }
}

async function sweepInto(
  database: Database,
  other: Database | undefined,
  plan: Plan,
  builtInRuns: BuiltInRuns,
  options: SweepOptions,
) {
  const { shard, retryFailed, note, signal } = options;
  const inventory = inventoryOf(database, plan.settings);
  const scope = { retryFailed, shard, elsewhere: other && inventoryOf(other, plan.settings) };
  const backlog = await surveyBacklog({ plan, inventory, scope }, signal, (soFar) => {
    if (!options.prepareOnly) builtInRuns.startEarly(soFar);
  });
  const planned = backlog.stored + backlog.missing - backlog.retries;

  const differences = differencesFromStored(database, plan);
  if (differences.length > 0) note(`This experiment differs from the last one here: ${listed(differences)}.`);
  const leftOut = countAllRuns(database) - backlog.stored;
  if (leftOut > 0) note(leftOutNote(leftOut));

  // Other hosts look into a shard, whatever its file system says.
  if (backlog.missing > 0) await despiteReaders(options, () => chooseJournal(database, shard !== undefined));
  await storePlan(database, plan, planned, options);
  const distinct = sum(backlog.families.map(({ computations }) => computations));
  const onProgress = (headway: Headway) => options.onProgress({ planned, distinct, ...headway });
  onProgress({ runs: 0, totalRuns: backlog.missing, failures: 0, share: backlog.missing === 0 ? 1 : 0 });
  signal.throwIfAborted();
  const added =
    backlog.missing === 0
      ? 0
      : await compute(database, plan, backlog, inventory, builtInRuns, { ...options, onProgress });
  return { planned, added, failed: countFailures(database) };
}

async function storePlan(database: Database, plan: Plan, runs: number, options: SweepOptions): Promise<void> {
  const { shard } = options;
  await storeInstances(database, plan.instances, options);
  await despiteReaders(options, () =>
    registerPlan(database, plan, shard && { name: shardName(shard), runs }),
  );
}

async function compute(
  database: Database,
  plan: Plan,
  backlog: Backlog,
  inventory: Inventory,
  builtInRuns: BuiltInRuns,
  options: Omit<SweepOptions, 'onProgress'> & { onProgress: (headway: Headway) => void },
): Promise<number> {
  const { folder, workers, signal } = options;
  const recorder = await despiteReaders(options, () => new Recorder(database, plan, thisMachine(workers)));
  const meter = new ProgressMeter(backlog.families, backlog.missing);
  const sweep = new RunningSweep(plan, folder, workers, recorder, meter, options);
  const families = backlog.families.filter(({ instances }) => instances.length > 0);
  const external = families.filter(({ family }) => family.procedure);
  const builtIn = families.filter(({ family }) => !family.procedure);

  let ending: Ending = 'failed';
  const externalRuns =
    external.length > 0
      ? new (await import('../runners/external/runs.js')).ExternalRuns(sweep, external)
      : undefined;
  try {
    if (options.trial) {
      await externalRuns?.tryEach(
        (procedure) => inventory.pace(procedure) !== undefined,
        options.prepareOnly,
      );
    }
    if (options.prepareOnly) {
      for (const family of families) await linkOnly(sweep, family);
    } else {
      await builtInRuns.runAll(sweep, builtIn);
      await externalRuns?.runAll();
    }
    await externalRuns?.settle();
    ending = 'finished';
  } finally {
    sweep.stop();
    await externalRuns?.close();
    if (ending === 'failed' && signal.aborted) ending = 'interrupted';
    await untilCommitted(options, () => recorder.commit(undefined, ending));
  }
  options.onProgress(meter.read());
  return recorder.saved;
}

async function linkOnly(sweep: RunningSweep, family: Backlog['families'][number]): Promise<void> {
  for (const list of family.instances) {
    const { instance, toLink } = list();
    if (toLink.length > 0) await sweep.link(family, instance, toLink);
  }
}
