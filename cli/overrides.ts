// The flags that stand in for parts of an experiment file.

import { Field } from '../experiments/definition/field.js';
import { type InstanceFields, READ_KEYS } from '../experiments/definition/instances.js';
import type { Given } from './given.js';

const flagFor = (key: string) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function instanceOverrides(given: Given): InstanceFields {
  const sameNames = [...READ_KEYS, 'tardinessFactor', 'dueDateRange', 'replicates'];
  return {
    jobs: given.field('n'),
    machines: given.field('m'),
    files: given.field('instances'),
    ...Object.fromEntries(sameNames.map((key) => [key, given.field(flagFor(key))])),
  };
}

export function parameterOverrides(given: Given): Map<string, Field> {
  const parameters = new Map<string, Field>();
  for (const name of ['lambda', 'mu', 'tieBreak']) {
    const field = given.field(flagFor(name));
    if (field) parameters.set(name, field);
  }
  for (const field of given.field('set')?.items() ?? []) {
    const [, name = '', values] =
      /^([^=]+)=(.*)$/.exec(field.text()) ?? field.fail('Write name=values, as in --set destroy=2,4,6.');
    if (parameters.has(name)) field.fail(`${name} is given twice.`);
    parameters.set(name, Field.flag(`set ${name}`, values));
  }
  return parameters;
}
