import { randomSuite, scenariosOf, taillardSuite } from '../../generators/suites.js';
import { TAILLARD_SIZES } from '../../generators/taillard-seeds.js';
import type { InstanceSource } from '../../src/instance-source.js';
import type { Scenario } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import type { Experiment, InstanceSet } from '../definition/experiment.js';
import { isGenerated, type GeneratedSet } from '../definition/instances.js';
import { EXPERIMENT_LIMITS } from '../definition/limits.js';
import { listedSources, type ListedSource } from './listed-instances.js';

/** Sees how many instances there will be, before any is made. */
export type CountCheck = (count: bigint) => void;

export async function instanceSources(
  { instances, seed, procedures }: Pick<Experiment, 'instances' | 'seed' | 'procedures'>,
  control: Control,
  check?: CountCheck,
): Promise<ListedSource[]> {
  if (isGenerated(instances)) return suiteSources(instances, seed, check);

  const { fileSources } = await import('../../generators/files/sources.js');
  const forCommandsOnly =
    procedures.length > 0 && procedures.every(({ algorithm }) => algorithm && 'command' in algorithm);
  const read = (files: readonly string[]) =>
    fileSources(files, {
      ...control,
      options: 'files' in instances ? instances : {},
      scenarios: scenariosIn(instances),
      seed,
      forCommandsOnly,
    });
  const sources =
    'files' in instances
      ? await read(instances.files)
      : await listedSources(instances.list, {
          folder: procedures[0]?.algorithm?.workingFolder ?? '.',
          // Only a test set has a seed of its own.
          isTest: 'seed' in instances,
          forCommandsOnly,
          read,
        });
  checkCount([sources.length], check);
  return sources;
}

/** The instances that are generated and not read. */
export function suiteSources(instances: GeneratedSet, seed: number, check?: CountCheck): InstanceSource[] {
  if ('replicates' in instances) {
    const { jobs, machines, tardinessFactor, dueDateRange, replicates } = instances;
    checkCount(
      [...[jobs, machines, tardinessFactor, dueDateRange].map(({ length }) => length), replicates],
      check,
    );
    return randomSuite(instances, scenariosOf(tardinessFactor, dueDateRange), replicates, seed);
  }
  const sources = taillardSuite(instances, scenariosIn(instances), seed);
  if (sources.length === 0) {
    const sizes = TAILLARD_SIZES.map(({ jobs, machines }) => `${jobs} × ${machines}`).join(', ');
    throw new InputError(`Taillard's suite has no instance of those sizes. It has ${sizes}.`);
  }
  checkCount([sources.length], check);
  return sources;
}

function scenariosIn({ tardinessFactor, dueDateRange }: InstanceSet): Scenario[] {
  checkLimit('scenarios', tardinessFactor.length * dueDateRange.length, EXPERIMENT_LIMITS.scenarios);
  return scenariosOf(tardinessFactor, dueDateRange);
}

function checkCount(factors: readonly number[], check: CountCheck | undefined): void {
  const count = factors.reduce((product, factor) => product * BigInt(factor), 1n);
  check?.(count);
  checkLimit('instances', count, EXPERIMENT_LIMITS.instances);
}
