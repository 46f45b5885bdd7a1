import { builtIn, findBuiltIn } from '../../../src/procedures.js';
import { oneOf } from '../../../src/util/choices.js';
import type { Note } from '../../../src/util/words.js';
import { builtInRepetitions } from '../built-in.js';
import type { Algorithm } from '../experiment.js';
import type { Field } from '../field.js';
import { readParameterFile } from '../irace/parameter-file.js';
import { parameterFields } from '../space/read-parameter.js';
import { TextFile } from '../text-file.js';
import { ALGORITHM_KEYS, resolveAlgorithm } from './algorithm.js';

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

export function readEntry(field: Field, note: Note): Entry {
  const fields = field.isMapping
    ? field.keys(['name', 'parameters', 'parameterFile', 'forbidden', 'initial', ...ALGORITHM_KEYS])
    : { name: field };
  const nameField = fields.name ?? field.fail('This procedure needs a name.');
  const name = nameField.text();
  const algorithm = resolveAlgorithm(fields);
  if (!algorithm) fields.parameterFile?.fail('This applies only beside a command or a module.');
  const inFile = fields.parameterFile && readParameterFile(TextFile.namedBy(fields.parameterFile), note);
  const parameters = new Map(inFile?.parameters);
  for (const [parameter, value] of fields.parameters?.entries() ?? []) {
    parameters.set(parameter, amended(parameters.get(parameter), value));
  }
  const rules = {
    forbidden: [...(inFile?.forbidden ?? []), ...(fields.forbidden?.items() ?? [])],
    initial: fields.initial?.items() ?? [],
  };
  if (algorithm) {
    // Experiments are free to call an algorithm of their own `beam` or `ig`.
    if (findBuiltIn(name)?.isOurs === false) {
      nameField.fail(`${name} is a built-in procedure. Give yours another name.`);
    }
    for (const [parameter, value] of parameters) {
      if (!/^(?!\d+$|-|__proto__$)[\p{L}\d_.-]+$/u.test(parameter)) {
        value.fail(
          "A parameter's name is made of letters, digits, _, - and points. It is no number, and starts with no hyphen.",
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

/** Other values for a parameter of the parameterFile keep its switch and its condition. */
function amended(inFile: Field | undefined, field: Field): Field {
  if (!inFile) return field;
  const { switch: label, when } = parameterFields(inFile);
  return field.with({ switch: label, when, ...parameterFields(field) });
}
