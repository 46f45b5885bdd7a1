import { resolve } from 'node:path';
import { INSTANCE_FORMATS } from '../../../generators/files/options.js';
import { isRunnable } from '../../../src/util/programs.js';
import type { Algorithm } from '../experiment.js';
import type { Field } from '../field.js';
import { EXPERIMENT_LIMITS } from '../limits.js';
import { isFile } from '../text-file.js';
import { duration } from '../values.js';
import { readArguments } from './arguments.js';

export const ALGORITHM_KEYS = [
  'command',
  'arguments',
  'module',
  'dependsOn',
  'version',
  'timeout',
  'retries',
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
    retries: fields.retries?.integer(0, 100),
    repetitions: fields.repetitions?.integer(1, EXPERIMENT_LIMITS.settings) ?? 1,
    deterministic: fields.deterministic?.flag(),
  };
  if (module) {
    command?.fail('Give either a command or a module, not both.');
    fields.instanceFormat?.fail('A module is given the instance itself, not a file.');
    fields.arguments?.fail('A module is given its parameters, and has no command line.');
    return { module: pathOf(module), ...common };
  }

  const [first = program.fail('Name the program to run.'), ...rest] = program.items();
  // A folder, or a file that cannot be run, does not hide a program of the same name.
  const isHere = isRunnable(pathOf(first)) || (isFile(pathOf(first)) && !isRunnable(first.text()));
  const isOnPath = !/[/\\]/.test(first.text()) && !isHere;
  return {
    command: [
      isOnPath ? first.text() : pathOf(first),
      ...rest.map((argument) => argument.typed ?? argument.text()),
    ],
    arguments: fields.arguments && readArguments(fields.arguments),
    instanceFormat: fields.instanceFormat?.choice('format', INSTANCE_FORMATS) ?? 'reldue',
    ...common,
  };
}
