import { GROUPINGS, type Grouping } from '../../src/groupings.js';
import type { Note } from '../../src/util/words.js';
import type { Experiment, SlurmSettings } from './experiment.js';
import type { Field, Fields } from './field.js';
import { openExperiment, type ExperimentSource } from './file.js';
import { isGenerated, resolveInstances, type InstanceFields } from './instances.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { resolveProcedures, type ProcedureOverrides } from './procedures.js';
import { resolveSeed } from './seed.js';
import { resolveTuningKeys, TUNING_KEYS, type TuningFields } from './tuning-keys.js';

export const SLURM_KEYS = ['tasks', 'cpus', 'time', 'partition', 'account', 'options'] as const;
type SlurmFields = Fields<(typeof SLURM_KEYS)[number]>;

/** What the command line puts in place of the file's values. */
export interface Overrides extends ProcedureOverrides, TuningFields {
  readonly seed?: Field;
  readonly instances?: InstanceFields;
  readonly by?: Field;
  readonly slurm?: SlurmFields;
}

/** Reads a preset or an experiment file. Every fault is an InputError that names its place. */
export function resolveExperiment(source: ExperimentSource, overrides: Overrides, note: Note): Experiment {
  const { root, defaultName } = openExperiment(source, note, {
    instances: Boolean(overrides.instances?.files),
    test: Boolean(overrides.test),
  });
  const file = root.keys([
    'name',
    'seed',
    'instances',
    'parameters',
    'procedures',
    'report',
    'slurm',
    ...TUNING_KEYS,
  ]);
  const by = file.report?.keys(['by']).by;
  const instances = resolveInstances(file.instances, overrides.instances ?? {}, note);
  const seed = resolveSeed(
    overrides.seed ?? (isGenerated(instances) ? overrides.tuningSeed : undefined) ?? file.seed,
  );
  return {
    name: file.name?.text() ?? defaultName,
    seed,
    instances,
    procedures: resolveProcedures({ root, ...file }, overrides, note),
    report: { by: resolveGroupings(overrides.by ?? by) ?? [] },
    slurm: resolveSlurm(file.slurm?.keys(SLURM_KEYS) ?? {}, overrides.slurm ?? {}),
    ...resolveTuningKeys(file, overrides, { instances, seed, seedInFile: resolveSeed(file.seed) }, note),
  };
}

export function resolveGroupings(field: Field | undefined): Grouping[] | undefined {
  if (!field) return undefined;
  if (field.items().every(({ value }) => value === 'none')) return [];
  const chosen = field.list().map((entry) => entry.choice('grouping', GROUPINGS));
  return GROUPINGS.filter((grouping) => chosen.includes(grouping));
}

function resolveSlurm(file: SlurmFields, flags: SlurmFields): SlurmSettings | undefined {
  const field = (key: keyof SlurmFields) => flags[key] ?? file[key];
  if (!SLURM_KEYS.some(field)) return undefined;
  return {
    tasks: field('tasks')?.integer(1, EXPERIMENT_LIMITS.shards),
    cpus: field('cpus')?.integer(1, EXPERIMENT_LIMITS.workers),
    time: field('time')?.text(),
    partition: field('partition')?.text(),
    account: field('account')?.text(),
    options: [file.options, flags.options].flatMap((options) => options?.items() ?? []).map(sbatchOption),
  };
}

function sbatchOption(field: Field): string {
  const text = field.text();
  const option = text.startsWith('-') ? text : `--${text}`;
  const [, name] =
    /^(--[a-z][a-z-]*)(=.*)?$/.exec(option) ??
    field.fail('Write an sbatch option in its long form, as in --mem=4G.');
  if (['--array', '--wrap', '--wait', '--parsable'].includes(name ?? '')) {
    field.fail(`flowcal decides ${String(name)} itself.`);
  }
  return option;
}
