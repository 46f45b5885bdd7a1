import { builtIn, findBuiltIn } from '../../src/procedures.js';
import { oneOf } from '../../src/util/choices.js';
import { ALGORITHM_KEYS, resolveAlgorithm } from './algorithm.js';
import { builtInRepetitions } from './built-in.js';
import type { Algorithm } from './experiment.js';
import type { Field } from './field.js';

/** What an experiment file says of one procedure. */
export interface Entry {
  readonly name: string;
  readonly field: Field;
  readonly parameters: ReadonlyMap<string, Field>;
  readonly algorithm?: Algorithm;
  readonly repetitions?: number;
  readonly forbidden: readonly Field[];
  readonly initial: readonly Field[];
}

export function readEntry(field: Field): Entry {
  const fields = field.isMapping
    ? field.keys(['name', 'parameters', 'forbidden', 'initial', ...ALGORITHM_KEYS])
    : { name: field };
  const nameField = fields.name ?? field.fail('This procedure needs a name.');
  const name = nameField.text();
  const algorithm = resolveAlgorithm(fields);
  const parameters = new Map(fields.parameters?.entries());
  const rules = { forbidden: fields.forbidden?.items() ?? [], initial: fields.initial?.items() ?? [] };
  if (algorithm) {
    if (findBuiltIn(name)) nameField.fail(`${name} is a built-in procedure. Give yours another name.`);
    for (const [parameter, value] of parameters) {
      if (!/^\p{L}[\p{L}\d_.-]*$/u.test(parameter)) {
        value.fail(
          "A parameter's name starts with a letter, and goes on with letters, digits, _, - or a point.",
        );
      }
    }
    return { name, field, parameters, algorithm, ...rules };
  }
  const procedure = nameField.check(() => builtIn(name));
  for (const [parameter, value] of parameters) {
    value.check(() => oneOf(`${procedure.name} parameter`, parameter, procedure.parameters));
  }
  const repetitions = builtInRepetitions(procedure, fields.repetitions);
  return { name: procedure.name, field, parameters, repetitions, ...rules };
}
