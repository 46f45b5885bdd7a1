import type { Aim, TuningBudget } from '../../db/tuning-record.js';
import { checkLimit } from '../../src/limits.js';
import { findBuiltIn } from '../../src/procedures.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { hashOf } from '../../src/util/hashes.js';
import { item } from '../../src/util/lists.js';
import { counted, listed } from '../../src/util/words.js';
import type { Experiment } from '../definition/experiment.js';
import { isVaried } from '../definition/space/parameter.js';
import {
  identify,
  planOf,
  planParts,
  type Plan,
  type PlannedInstance,
  type PlannedProcedure,
} from '../plan/plan.js';

export const TUNING_LIMITS = { runs: 1_000_000, parameters: 200 } as const;

/** Its instances are the training set and then the test set. It lists no settings, since the tuner chooses them. */
export interface TuningPlan extends Plan {
  readonly procedure: PlannedProcedure;
  readonly training: readonly PlannedInstance[];
  readonly test: readonly PlannedInstance[];
  readonly budget: TuningBudget;
  readonly seed: number;
  readonly aim: Aim;
  readonly isDeterministic: boolean;
}

export async function planTuning(experiment: Experiment, control: Control): Promise<TuningPlan> {
  checkTunable(experiment);
  const { instances: training, procedures } = await planParts(experiment, control);
  const test = await unseenInstances(experiment, training, control);
  const procedure = item(procedures, 0);
  const { algorithm, name, initial } = procedure;
  const seed = experiment.tuningSeed ?? experiment.seed;
  // A built-in procedure's costs are all tardiness, and add up. Those of a user's algorithm may not.
  const aim = experiment.aim ?? (algorithm ? 'relative' : 'total');
  const plan = planOf(experiment, { instances: [...training, ...test], procedures }, []);
  return {
    ...plan,
    // Whatever decides the course of the race. The budget only says where it stops.
    hash: hashOf(
      'tuning',
      planOf(experiment, { instances: training, procedures }, []).hash,
      initial,
      seed,
      aim,
    ),
    procedure,
    training,
    test,
    budget: { runs: experiment.budget, seconds: experiment.budgetTime, runSeconds: experiment.budgetRunTime },
    seed,
    aim,
    isDeterministic: algorithm ? algorithm.deterministic === true : !findBuiltIn(name)?.isRandom,
  };
}

function checkTunable({ procedures, budget, budgetTime, budgetRunTime }: Experiment): void {
  const names = procedures.map(({ name }) => name);
  if (names.length > 1) {
    throw new InputError(
      `A tuning is of one procedure, and this experiment has ${listed(names)}. Choose one, as in --procedures ${item(names, 0)}.`,
    );
  }
  const { name, parameters } = item(procedures, 0);
  const varied = parameters.filter(isVaried).length;
  if (varied === 0) {
    throw new InputError(`${name} has nothing to tune: give a parameter several values, or a range.`);
  }
  checkLimit('parameters to tune', varied, TUNING_LIMITS.parameters);
  if ((budget ?? budgetTime ?? budgetRunTime) === undefined) {
    throw new InputError('Say what the tuning may spend, as in --budget 1000 (runs) or --budget-time 8h.');
  }
  checkLimit('runs in a tuning', budget ?? 0, TUNING_LIMITS.runs);
  if (budget === 1) {
    throw new InputError('A budget of 1 run cannot compare two settings. Give some hundreds.');
  }
}

/** By content, since a copy under another name has had its part in the choice all the same. */
async function unseenInstances(
  experiment: Experiment,
  training: readonly PlannedInstance[],
  control: Control,
): Promise<PlannedInstance[]> {
  const { test } = experiment;
  if (!test) return [];
  const { instances } = await planParts({ ...experiment, instances: test, seed: test.seed }, control);
  const seen = new Set(training.map(({ shopHash }) => shopHash));
  const unseen = instances.filter(({ shopHash }) => !seen.has(shopHash));
  const repeats = instances.filter(({ shopHash }) => seen.has(shopHash)).map(({ name }) => name);
  if (repeats.length > 0) {
    control.note(
      `The test leaves out ${counted(repeats.length, 'instance')} that the training set has too: ${listed(repeats, 3)}.`,
    );
  }
  // Generated test instances have the names of the training ones, and an export must tell them apart.
  return unseen.map((instance) => identify({ ...instance, name: `test/${instance.name}` }, false));
}
