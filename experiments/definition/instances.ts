import { resolve } from 'node:path';
import { checkedDueDateRange, checkedTardinessFactor } from '../../generators/due-dates.js';
import { LIMITS } from '../../src/limits.js';
import { distinct } from '../../src/util/lists.js';
import { counted, type Note } from '../../src/util/words.js';
import type { InstanceSet } from './experiment.js';
import type { Field, Fields } from './field.js';
import { listedPaths, resolveInstanceList } from './irace/instance-list.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { READ_KEYS, resolveReadOptions } from './read-options.js';
import { expand, tidy } from './values.js';

const SIZE_KEYS = ['jobs', 'machines', 'replicates'] as const;
export const INSTANCE_KEYS = [
  ...SIZE_KEYS,
  'tardinessFactor',
  'dueDateRange',
  'suite',
  'files',
  'list',
  ...READ_KEYS,
] as const;

export type InstanceFields = Fields<(typeof INSTANCE_KEYS)[number]>;

export type GeneratedSet = Exclude<InstanceSet, { files: unknown } | { list: unknown }>;

export function isGenerated(instances: InstanceSet): instances is GeneratedSet {
  return !('files' in instances || 'list' in instances);
}

export function resolveInstances(section: Field | undefined, flags: InstanceFields, note: Note): InstanceSet {
  const inFile = section?.keys(INSTANCE_KEYS) ?? {};
  // Files from the command line replace the experiment's instances, but keep its T and R.
  const kept = flags.files
    ? {
        ...inFile,
        list: undefined,
        suite: undefined,
        jobs: undefined,
        machines: undefined,
        replicates: undefined,
      }
    : inFile;
  const fields = Object.fromEntries(
    INSTANCE_KEYS.map((key) => [key, flags[key] ?? kept[key]]),
  ) as InstanceFields;
  const refuse = (keys: readonly (keyof InstanceFields)[], reason: string) => {
    for (const key of keys) fields[key]?.fail(`This does not apply here: ${reason}.`);
  };
  const integers = (field: Field | undefined, most: number) =>
    field && tidy(expand(field, note).map((value) => value.integer(1, most)));

  const scenarios = {
    tardinessFactor: fractions(fields.tardinessFactor, checkedTardinessFactor, note) ?? [0.2, 0.4],
    dueDateRange: fractions(fields.dueDateRange, checkedDueDateRange, note) ?? [0.6, 1.2],
  };
  if (fields.list) {
    refuse([...SIZE_KEYS, 'suite', 'files', ...READ_KEYS], 'the instances come from a list');
    return { list: resolveInstanceList(fields.list), ...scenarios };
  }
  if (fields.files) {
    refuse([...SIZE_KEYS, 'suite'], 'the instances come from files');
    const { folder } = fields.files.origin;
    const entries = fields.files.items().flatMap((entry) => {
      const path = resolve(folder, entry.text());
      const listed = listedPaths(path, folder);
      if (listed) note(`${entry.text()} is read as a list of ${counted(listed.length, 'instance')}.`);
      return listed ?? [[path]];
    });
    if (entries.some((words) => words.length > 1)) return { list: entries, ...scenarios };
    const files = distinct(entries.flat());
    if (files.length === 0) fields.files.fail('Name at least one file, folder or glob.');
    return { files, ...scenarios, ...resolveReadOptions(fields) };
  }

  refuse(READ_KEYS, 'no instance files are read');
  const jobs = integers(fields.jobs, LIMITS.jobs);
  const machines = integers(fields.machines, LIMITS.machines);
  if (fields.suite) {
    refuse(['replicates'], "Taillard's suite has ten instances of each size");
    return { suite: fields.suite.choice('suite', ['taillard']), jobs, machines, ...scenarios };
  }
  return {
    jobs: jobs ?? [20, 50, 100, 200],
    machines: machines ?? [5, 10, 20],
    ...scenarios,
    replicates: fields.replicates?.integer(1, EXPERIMENT_LIMITS.runs * 1e3) ?? 10,
  };
}

export function fractions(
  field: Field | undefined,
  check: (value: number) => unknown,
  note: Note,
): number[] | undefined {
  const fraction = (entry: Field) => {
    const value = entry.number();
    entry.check(() => check(value));
    return value;
  };
  return field && tidy(expand(field, note).map(fraction));
}
