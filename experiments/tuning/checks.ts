// The runs that follow the race: the test, and the ablation.

import type { Check, Conclusions } from '../../db/tuning-record.js';
import type { Setting } from '../../src/setting.js';
import { ascending, indices, item } from '../../src/util/lists.js';
import type { PlannedInstance } from '../plan/plan.js';
import type { ChosenRun } from '../sweep/batches/order.js';
import { spreadOrder } from './race/heats.js';
import type { TuningPlan } from './tuning-plan.js';

export interface PlannedCheck {
  readonly check: Omit<Check, 'runs'>;
  readonly runs: readonly ChosenRun[];
}

/** An ablation has a step for each parameter, so on all of a large set it could cost more than the race. */
const MOST_ABLATION_INSTANCES = 50;

/** The survivors, and the user's own settings. */
export function testOf(plan: TuningPlan, { survivors }: Conclusions): PlannedCheck {
  return checkOf(plan, [...survivors, ...(plan.procedure.initial ?? [])], plan.test);
}

/** On test instances if there are any. It chooses nothing, so they stay unseen. */
export function ablationOf(plan: TuningPlan, { path }: Conclusions): PlannedCheck {
  const all = plan.test.length > 0 ? plan.test : plan.training;
  const instances = spreadOrder(all.length, 0)
    .slice(0, MOST_ABLATION_INSTANCES)
    .sort(ascending)
    .map((index) => item(all, index));
  const start = plan.procedure.initial?.slice(0, 1) ?? [];
  return checkOf(plan, path.length === 0 ? [] : [...start, ...path.map(({ setting }) => setting)], instances);
}

function checkOf(
  plan: TuningPlan,
  given: readonly Setting[],
  instances: readonly PlannedInstance[],
): PlannedCheck {
  const settings = [...new Map(given.map((setting) => [JSON.stringify(setting), setting])).values()];
  const repetitions = plan.isDeterministic ? 1 : plan.procedure.repetitions;
  return {
    check: { settings, instances: instances.map(({ fingerprint }) => fingerprint), repetitions },
    runs: instances.flatMap((instance) =>
      indices(repetitions).flatMap((index) =>
        settings.map((setting) => ({ setting, instance, repetition: index + 1 })),
      ),
    ),
  };
}
