import { type Grouping, GROUPINGS } from '../../src/groupings.js';
import type { Note } from '../../src/words.js';
import { EXPERIMENT_LIMITS } from '../limits.js';
import type { Experiment, SlurmSettings } from './experiment.js';
import type { Field } from './field.js';
import { openExperiment } from './file.js';
import { type InstanceFields, resolveInstances } from './instances.js';
import { type ProcedureOverrides, resolveProcedures } from './procedures.js';

const SLURM_KEYS = ['tasks', 'cpus', 'time', 'partition', 'account', 'options'] as const;
type SlurmFields = Partial<Record<(typeof SLURM_KEYS)[number], Field>>;

/** What the command line puts in place of the file's values. */
export interface Overrides extends ProcedureOverrides {
  readonly seed?: Field;
  readonly instances?: InstanceFields;
  readonly by?: Field;
  readonly slurm?: SlurmFields;
}

/** Reads a preset or an experiment file. Every fault is an InputError that names its place. */
export function resolveExperiment(source: string, overrides: Overrides, note: Note): Experiment {
  const { root, defaultName } = openExperiment(source);
  const file = root.keys(['name', 'seed', 'instances', 'parameters', 'procedures', 'report', 'slurm']);
  const by = file.report?.keys(['by']).by;
  return {
    name: file.name?.text() ?? defaultName,
    seed: resolveSeed(overrides.seed ?? file.seed),
    instances: resolveInstances(file.instances, overrides.instances ?? {}, note),
    procedures: resolveProcedures({ root, ...file }, overrides, note),
    report: { by: resolveGroupings(overrides.by ?? by) ?? [] },
    slurm: resolveSlurm(file.slurm?.keys(SLURM_KEYS) ?? {}, overrides.slurm ?? {}),
  };
}

export function resolveSeed(field: Field | undefined): number {
  return field?.integer(0, Number.MAX_SAFE_INTEGER) ?? 1;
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
