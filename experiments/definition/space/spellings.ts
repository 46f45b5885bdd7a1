// A command gets a value as it was typed, while the value alone decides which runs are the same.

import type { ParameterValue } from '../../../src/setting.js';
import { withoutExponent } from '../expressions/coercion.js';
import type { Field } from '../field.js';
import type { Parameter } from './parameter.js';

export type Spellings = Readonly<Record<string, string>>;

const usualText = (value: ParameterValue) =>
  typeof value === 'number' ? withoutExponent(value) : String(value);

export function textOf(parameter: Parameter, value: ParameterValue): string {
  const spelt =
    'values' in parameter && typeof value !== 'string' ? parameter.spellings?.[String(value)] : undefined;
  return spelt ?? usualText(value);
}

/** The unusual spellings among these entries, on top of those that are known. */
export function spellingsOf(
  entries: readonly { field: Field; value: ParameterValue }[],
  known: Spellings = {},
): Spellings | undefined {
  const texts = new Map<string, string>();
  const spellings = new Map(Object.entries(known));
  for (const { field, value } of entries) {
    if (field.typed === undefined || typeof value === 'string') continue;
    // irace never passes an exponent.
    const text = /^[+-]?[\d.]+e/i.test(field.typed) ? usualText(value) : field.typed;
    const key = String(value);
    const other = texts.get(key) ?? text;
    if (other !== text) {
      field.fail(
        `${other} and ${text} are the same value. Leave one out or, if they differ, put them in quotes.`,
      );
    }
    texts.set(key, text);
    if (text === usualText(value)) spellings.delete(key);
    else spellings.set(key, text);
  }
  return spellings.size > 0 ? Object.fromEntries(spellings) : undefined;
}

/** A module is given numbers, which have no spelling. Zeros in front can only be meant as text. */
export function forModule(parameter: Parameter, field: Field): Parameter {
  if (!('values' in parameter)) return parameter;
  const code = Object.values(parameter.spellings ?? {}).find((text) => /^[+-]?0\d/.test(text));
  if (code !== undefined) {
    field.fail(
      `The module would get ${Number(code)} for ${code}. Write that, or put "${code}" in quotes in the experiment file.`,
    );
  }
  return { ...parameter, spellings: undefined };
}
