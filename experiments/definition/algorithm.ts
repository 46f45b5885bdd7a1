import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { INSTANCE_FORMATS } from '../../generators/files/options.js';
import type { Algorithm } from './experiment.js';
import type { Field } from './field.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { duration } from './values.js';

export const ALGORITHM_KEYS = [
  'command',
  'module',
  'dependsOn',
  'version',
  'timeout',
  'repetitions',
  'deterministic',
  'instanceFormat',
  'workingFolder',
] as const;

/** The user's own algorithm in a procedure's entry, if it names one. */
export function resolveAlgorithm(
  fields: Partial<Record<(typeof ALGORITHM_KEYS)[number], Field>>,
): Algorithm | undefined {
  const { command, module } = fields;
  const program = command ?? module;
  if (!program) {
    for (const key of ALGORITHM_KEYS) {
      if (key !== 'repetitions') fields[key]?.fail('This applies only beside a command or a module.');
    }
    return undefined;
  }
  const { folder } = program.origin;
  const pathOf = (field: Field) => resolve(folder, field.text());
  const common = {
    workingFolder: fields.workingFolder ? pathOf(fields.workingFolder) : folder,
    dependsOn: fields.dependsOn?.items().map(pathOf) ?? [],
    version: fields.version?.text(),
    timeout: fields.timeout && duration(fields.timeout),
    repetitions: fields.repetitions?.integer(1, EXPERIMENT_LIMITS.settings) ?? 1,
    deterministic: fields.deterministic?.flag(),
  };
  if (module) {
    command?.fail('Give either a command or a module, not both.');
    fields.instanceFormat?.fail('A module is given the instance itself, not a file.');
    return { module: pathOf(module), ...common };
  }

  const [first = program.fail('Name the program to run.'), ...rest] = program.items();
  const isOnPath = !/[/\\]/.test(first.text()) && !existsSync(pathOf(first));
  return {
    command: [isOnPath ? first.text() : pathOf(first), ...rest.map((argument) => argument.text())],
    instanceFormat: fields.instanceFormat?.choice('format', INSTANCE_FORMATS) ?? 'reldue',
    ...common,
  };
}
