import { randomSuite, scenariosOf, taillardSuite } from '../generators/suites.js';
import { TAILLARD_SIZES } from '../generators/taillard-seeds.js';
import { InputError } from '../src/errors.js';
import { checkLimit } from '../src/limits.js';
import type { InstanceSource } from '../src/sources.js';
import type { Note } from '../src/words.js';
import type { Experiment } from './definition/experiment.js';
import { EXPERIMENT_LIMITS } from './limits.js';

/** The experiment's instances. `checkCount` sees how many there will be before any is made. */
export async function instanceSources(
  { instances, seed, procedures }: Experiment,
  note: Note,
  checkCount: (count: bigint) => void = () => undefined,
): Promise<InstanceSource[]> {
  const check = (...factors: number[]) => {
    const count = factors.reduce((product, factor) => product * BigInt(factor), 1n);
    checkCount(count);
    checkLimit('instances', count, EXPERIMENT_LIMITS.instances);
  };
  const { tardinessFactor, dueDateRange } = instances;
  const scenarioCounts = [tardinessFactor.length, dueDateRange.length];
  if ('replicates' in instances) {
    check(instances.jobs.length, instances.machines.length, ...scenarioCounts, instances.replicates);
    return randomSuite(instances, scenariosOf(tardinessFactor, dueDateRange), instances.replicates, seed);
  }

  checkLimit('scenarios', tardinessFactor.length * dueDateRange.length, EXPERIMENT_LIMITS.scenarios);
  const scenarios = scenariosOf(tardinessFactor, dueDateRange);
  let sources;
  if ('files' in instances) {
    const { fileSources } = await import('../generators/files/sources.js');
    const forCommandsOnly = procedures.every(({ algorithm }) => algorithm && 'command' in algorithm);
    sources = await fileSources(instances.files, {
      options: instances,
      scenarios,
      seed,
      forCommandsOnly,
      note,
    });
  } else {
    sources = taillardSuite(instances, scenarios, seed);
    if (sources.length === 0) {
      const sizes = TAILLARD_SIZES.map(({ jobs, machines }) => `${jobs} × ${machines}`).join(', ');
      throw new InputError(`Taillard's suite has no instance of those sizes. It has ${sizes}.`);
    }
  }
  check(sources.length);
  return sources;
}
