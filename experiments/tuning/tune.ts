import { chooseJournal, writing, type Database } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import type { Ending } from '../../db/records.js';
import type { TuningRecord } from '../../db/tuning-record.js';
import { findTuning, saveTuning } from '../../db/tuning.js';
import { despiteReaders } from '../../db/write/patience.js';
import { registerPlan } from '../../db/write/register.js';
import { localComputer } from '../sweep/batches/local-computer.js';
import { storeInstances } from '../sweep/store-instances.js';
import { ablationOf, testOf } from './checks.js';
import { RunningTuning, type SittingOptions } from './running-tuning.js';
import { SlurmComputer, type SlurmShape } from './slurm/slurm-computer.js';
import type { TuningPlan } from './tuning-plan.js';

export interface TuningOptions extends Omit<SittingOptions, 'startComputer' | 'isRemote'> {
  readonly ablation: boolean;
  /** Absent where the runs are made on this machine. */
  readonly slurm?: SlurmShape;
}

/**
 * Races, and then runs the test and the ablation. It always starts from the first round: the tuner makes the
 * same choices from the same costs, so whatever is stored is replayed. Returns the number of runs computed.
 */
export async function runTuning(plan: TuningPlan, options: TuningOptions): Promise<number> {
  const { folder, slurm, signal } = options;
  return writing(folder, options, async (database) => {
    const record = await begin(database, plan, options);
    const startComputer = () =>
      slurm ? new SlurmComputer(plan, slurm, options) : localComputer(plan, options);
    const tuning = new RunningTuning(plan, database, record, {
      ...options,
      startComputer,
      isRemote: slurm !== undefined,
    });
    let ending: Ending = 'failed';
    try {
      const conclusions = await tuning.race();
      if (conclusions && plan.test.length > 0) await tuning.check('test', testOf(plan, conclusions));
      if (conclusions && options.ablation) await tuning.check('ablation', ablationOf(plan, conclusions));
      ending = 'finished';
    } finally {
      await tuning.close(ending === 'failed' && signal.aborted ? 'interrupted' : ending);
    }
    return tuning.added;
  });
}

/** Makes the tuning the folder's experiment. */
async function begin(database: Database, plan: TuningPlan, options: TuningOptions): Promise<TuningRecord> {
  const storedHash = findExperiment(database)?.planHash;
  const earlier = storedHash === plan.hash ? findTuning(database) : undefined;
  if (storedHash !== undefined && !earlier) {
    options.note(
      `${options.folder} was last used for a sweep, or for a tuning with another seed, aim, space, algorithm or instances. ` +
        'Its runs are kept, and used where they fit.',
    );
  }
  const { procedure, seed, aim, budget, training } = plan;
  const record = {
    procedure: { name: procedure.name, version: procedure.version },
    seed,
    aim,
    budget,
    instances: training.length,
    initial: procedure.initial ?? [],
    seconds: earlier?.seconds ?? 0,
    isFinished: false,
  };
  await despiteReaders(options, () => chooseJournal(database, false));
  await storeInstances(database, plan.instances, options);
  await despiteReaders(
    options,
    database.transaction(() => {
      registerPlan(database, plan);
      saveTuning(database, record);
    }),
  );
  return record;
}
