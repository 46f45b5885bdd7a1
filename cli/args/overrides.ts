// The flags that stand in for parts of an experiment file.

import { Field } from '../../experiments/definition/field.js';
import { READ_KEYS } from '../../experiments/definition/read-options.js';
import { SLURM_KEYS, type Overrides } from '../../experiments/definition/resolve.js';
import type { Arguments } from './arguments.js';
import { CLUSTER_FLAGS } from './flags.js';

export function experimentOverrides(args: Arguments): Overrides {
  const slurm = SLURM_KEYS.map(
    (key) => [key, args.field(key === 'options' ? 'slurm-option' : `slurm-${key}`)] as const,
  );
  return {
    ...args.fields(['seed', 'procedures', 'by']),
    instances: {
      ...args.fields([...READ_KEYS, 'tardinessFactor', 'dueDateRange', 'replicates']),
      jobs: args.field('n'),
      machines: args.field('m'),
      files: args.field('instances'),
    },
    parameters: parameterOverrides(args),
    slurm: Object.fromEntries(slurm),
  };
}

export function checkSlurmFlags(args: Arguments): void {
  for (const flag of Object.keys(CLUSTER_FLAGS).filter((name) => name.startsWith('slurm-'))) {
    if (!args.has('slurm')) args.field(flag)?.fail('This needs --slurm.');
  }
}

export function parameterOverrides(args: Arguments): Map<string, Field> {
  const parameters = new Map<string, Field>();
  for (const [name, field] of Object.entries<Field | undefined>(args.fields(['lambda', 'mu', 'tieBreak']))) {
    if (field) parameters.set(name, field);
  }
  for (const field of args.field('set')?.items() ?? []) {
    const [, name = '', values] =
      /^([^=]+)=(.*)$/.exec(field.text()) ?? field.fail('Write name=values, as in --set destroy=2,4,6.');
    if (parameters.has(name)) field.fail(`${name} is given twice.`);
    parameters.set(name, Field.flag(`set ${name}`, values));
  }
  return parameters;
}
