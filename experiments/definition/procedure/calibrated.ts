import type { Setting } from '../../../src/setting.js';
import { Field } from '../field.js';
import { parameterFields } from '../space/read-parameter.js';
import { literally } from '../values.js';
import type { Entry } from './entry.js';

/** The parameters of a procedure in a stored experiment. Nothing else of it is looked at. */
export function storedParameters(definition: string | undefined, procedure: string): Map<string, Field> {
  // Earlier releases stored as they were some words that would now be read as ranges or lists.
  const literalLists = (_: string, value: unknown) => (Array.isArray(value) ? value.map(literally) : value);
  const { procedures = [] } = JSON.parse(definition ?? '{}', literalLists) as {
    procedures?: { name?: string; parameters?: object }[];
  };
  const { parameters = {} } = procedures.find(({ name }) => name === procedure) ?? {};
  return new Map(Field.argument('The stored parameters', parameters).entries());
}

/**
 * An external algorithm's parameters, completed so that it runs the calibrated setting as it was found: those
 * that the file does not list are added, and one that was inactive stays so.
 */
export function withCalibrated(
  entry: Entry,
  setting: Setting | undefined,
  definition: string | undefined,
): ReadonlyMap<string, Field> {
  if (!setting) return entry.parameters;
  const fields = new Map(entry.parameters);
  for (const [name, stored] of storedParameters(definition, entry.name)) {
    const own = fields.get(name);
    fields.set(name, own?.with({ when: parameterFields(stored).when, ...parameterFields(own) }) ?? stored);
  }
  for (const name of Object.keys(setting)) if (!fields.has(name)) fields.set(name, entry.field.with({}));
  return fields;
}
