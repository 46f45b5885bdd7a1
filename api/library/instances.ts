import { Field } from '../../experiments/definition/field.js';
import { isGenerated, resolveInstances } from '../../experiments/definition/instances.js';
import { READ_KEYS } from '../../experiments/definition/read-options.js';
import { resolveSeed } from '../../experiments/definition/seed.js';
import { instanceSources, suiteSources } from '../../experiments/plan/instances.js';
import type { ReadOptions } from '../../generators/files/options.js';
import type { InstanceSource } from '../../src/instance-source.js';
import type { NamedInstance } from '../../src/instance.js';
import { checkLimit } from '../../src/limits.js';
import { sum } from '../../src/util/lists.js';
import type { ScenarioKeys, SuiteKeys } from './experiment-file.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface GenerateOptions extends SuiteKeys, Pick<Listeners, 'onNote'> {
  /** Decides the times and due dates; 1 by default. */
  readonly seed?: number;
}

export interface ReadInstancesOptions extends ReadOptions, ScenarioKeys, Listeners {
  /** Decides the due dates of files that have none; 1 by default. */
  readonly seed?: number;
}

const DRAWING_KEYS = ['seed', 'tardinessFactor', 'dueDateRange'] as const;

/** About a gigabyte. A sweep has no such limit, since it holds few instances at once. */
const MOST_TIMES = 100_000_000;

/** The instances that an experiment with these keys runs on; by default the paper's 480. */
export function generateInstances(options: GenerateOptions = {}): NamedInstance[] {
  const { fields, control } = readOptions(options, [
    ...DRAWING_KEYS,
    'jobs',
    'machines',
    'replicates',
    'suite',
  ]);
  const instances = resolveInstances(undefined, fields, control.note);
  return isGenerated(instances) ? loadAll(suiteSources(instances, resolveSeed(fields.seed))) : [];
}

/**
 * The instances in files, folders or globs, read as `flowcal run --instances` reads them. A file without
 * due dates gives an instance for each scenario.
 */
export async function readInstances(
  paths: string | readonly string[],
  options: ReadInstancesOptions = {},
): Promise<NamedInstance[]> {
  const { fields, control } = readOptions(options, [...DRAWING_KEYS, ...READ_KEYS]);
  const instances = resolveInstances(
    undefined,
    { ...fields, files: Field.argument('paths', paths) },
    control.note,
  );
  return loadAll(
    await instanceSources({ instances, seed: resolveSeed(fields.seed), procedures: [] }, control),
  );
}

function loadAll(sources: readonly InstanceSource[]): NamedInstance[] {
  const times = sum(sources.map(({ size }) => (size ? size.jobs * size.machines : 0)));
  checkLimit('processing times in memory', times, MOST_TIMES);
  return sources.flatMap(({ load }) => load?.() ?? []);
}
