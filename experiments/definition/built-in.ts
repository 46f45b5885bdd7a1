// The values and repetitions that an experiment gives a built-in procedure.

import { checkBuiltInValue, domainOf, domainText } from '../../src/parameters.js';
import type { BuiltInProcedure } from '../../src/procedures.js';
import type { ParameterValue } from '../../src/setting.js';
import { indices } from '../../src/util/lists.js';
import type { Note } from '../../src/util/words.js';
import type { Field } from './field.js';
import { EXPERIMENT_LIMITS } from './limits.js';
import { expand, tidy } from './values.js';

/** λ and μ have no default, and are swept instead. */
const DEFAULT_WEIGHTS = indices(21).map((step) => step / 20);

/** What a parameter takes where the experiment says nothing of it. */
export function defaultValues({ defaults }: BuiltInProcedure, name: string): ParameterValue[] {
  const fallback = defaults[name];
  return fallback === undefined ? DEFAULT_WEIGHTS : [fallback];
}

/** One value of a parameter, or one end of its range. */
export function builtInValue(name: string, field: Field): ParameterValue {
  const domain = domainOf(name);
  const value =
    domain.kind === 'choice'
      ? field.text()
      : field.number(
          `${domainText(domain)}, a list, or a range such as ${domain.places === 0 ? '2..8:2' : '0..1:0.05'}`,
        );
  field.check(() => {
    checkBuiltInValue(name, value);
  });
  return value;
}

export function builtInValues(name: string, field: Field, note: Note): ParameterValue[] {
  return tidy(expand(field, note).map((entry) => builtInValue(name, entry)));
}

export function builtInRepetitions(
  procedure: BuiltInProcedure,
  field: Field | undefined,
): number | undefined {
  if (!procedure.isRandom) {
    field?.fail(`${procedure.name} draws no random numbers, so every repetition would be the same.`);
  }
  return field?.integer(1, EXPERIMENT_LIMITS.settings);
}
