import { AIMS } from '../../db/tuning-record.js';
import type { Note } from '../../src/util/words.js';
import type { Experiment, InstanceSet } from './experiment.js';
import type { Field, Fields } from './field.js';
import { INSTANCE_KEYS, isGenerated, resolveInstances } from './instances.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { resolveSeed } from './seed.js';
import { duration } from './values.js';

export const TUNING_KEYS = ['test', 'budget', 'budgetTime', 'budgetRunTime', 'tuningSeed', 'aim'] as const;
type TuningKey = (typeof TUNING_KEYS)[number];

/** As a flag, `test` names files. `tuningSeed` is also the seed of instances that are generated. */
export type TuningFields = Fields<TuningKey>;

interface Training extends Pick<Experiment, 'instances' | 'seed'> {
  /** What `seed` would be without a flag. */
  readonly seedInFile: number;
}

/** A sum over many workers can be years. */
const MOST_SECONDS = 1e10;

export function resolveTuningKeys(
  file: TuningFields,
  flags: TuningFields,
  training: Training,
  note: Note,
): Pick<Experiment, TuningKey> {
  const test = flags.test?.with({ files: flags.test }) ?? file.test;
  const [budgetTime, budgetRunTime, tuningSeed] = (
    ['budgetTime', 'budgetRunTime', 'tuningSeed'] as const
  ).map((key) => flags[key] ?? file[key]);
  return {
    test: test && resolveTest(test, training, note),
    budget: (flags.budget ?? file.budget)?.integer(1, EXPERIMENT_LIMITS.runs),
    budgetTime: budgetTime && duration(budgetTime),
    budgetRunTime: budgetRunTime && duration(budgetRunTime, MOST_SECONDS),
    tuningSeed: tuningSeed && resolveSeed(tuningSeed),
    aim: (flags.aim ?? file.aim)?.choice('aim', AIMS),
  };
}

/** Whatever `test` does not say is as for the training instances. */
function resolveTest(section: Field, training: Training, note: Note): Experiment['test'] {
  const { seed: seedField, ...own } = section.keys(['seed', ...INSTANCE_KEYS]);
  const { tardinessFactor, dueDateRange } = training.instances;
  const isRead = Boolean(own.files ?? own.list);
  if (!isRead && !isGenerated(training.instances) && !(own.jobs ?? own.machines ?? own.suite)) {
    section.fail(
      'The instances come from files, so a seed gives no new ones. Name others, as in { files: [test/] }.',
    );
  }
  const isAlike = own.files
    ? 'files' in training.instances
    : !isRead && isGenerated(training.instances) && !(own.suite && 'replicates' in training.instances);
  const inherited = isAlike ? training.instances : { tardinessFactor, dueDateRange };
  const instances = resolveInstances(section.with({ ...inherited, ...own }), {}, note);

  if (!couldCoincide(instances, training.instances)) {
    return { ...instances, seed: seedField ? resolveSeed(seedField) : training.seed };
  }
  const seed = seedField ? resolveSeed(seedField) : training.seed + 1;
  if (seed !== training.seed) return { ...instances, seed };
  if (seed === training.seedInFile) {
    seedField?.fail(
      `The training instances have the seed ${seed} too. Give the test another, so that its instances are unseen.`,
    );
  }
  note(
    `The training instances now have the test's seed, ${seed}, so the test takes the seed ${training.seedInFile}.`,
  );
  return { ...instances, seed: training.seedInFile };
}

/** Whether one seed could give both sets the same instance. */
function couldCoincide(a: InstanceSet, b: InstanceSet): boolean {
  if (!isGenerated(a) || !isGenerated(b) || 'suite' in a !== 'suite' in b) return false;
  return (['jobs', 'machines'] as const).every(
    (key) => a[key]?.some((size) => b[key]?.includes(size) ?? true) ?? true,
  );
}
