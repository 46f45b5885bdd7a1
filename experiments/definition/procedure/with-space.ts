import { domainOf } from '../../../src/parameters.js';
import { builtIn } from '../../../src/procedures.js';
import type { Setting } from '../../../src/setting.js';
import type { Note } from '../../../src/util/words.js';
import { builtInValue, builtInValues, defaultValues } from '../built-in.js';
import type { Parameter, Procedure } from '../experiment.js';
import type { Field } from '../field.js';
import { checkedSpace } from '../space/check.js';
import { noteSplitValues } from '../space/doubts.js';
import { readInitial } from '../space/initial.js';
import {
  expressionText,
  parameterFields,
  readParameter,
  readRange,
  withValues,
} from '../space/read-parameter.js';
import { forModule } from '../space/spellings.js';
import { literally } from '../values.js';
import { withCalibrated } from './calibrated.js';
import type { Entry } from './entry.js';

export interface ValueOverrides {
  /** Values by parameter name, for every procedure that has the parameter. */
  readonly parameters?: ReadonlyMap<string, Field>;
  /** A setting by procedure name, as found by an earlier calibration. */
  readonly settings?: ReadonlyMap<string, Setting>;
  /** That calibration's experiment, as stored. It has the switches and conditions that the file may lack. */
  readonly calibration?: string;
}

export function procedureOf(
  entry: Entry,
  shared: ReadonlyMap<string, Field>,
  overrides: ValueOverrides,
  note: Note,
): Procedure {
  const { name, algorithm, forbidden } = entry;
  const changes = changesFor(entry, overrides);
  const fields = algorithm
    ? withCalibrated(entry, overrides.settings?.get(name), overrides.calibration)
    : new Map([...shared, ...entry.parameters]);
  const noteOn = (parameter: string) => (changes.has(parameter) ? () => undefined : note);
  const declared = (algorithm ? [...fields.keys()] : builtIn(name).parameters).map((parameter) => {
    const field = fields.get(parameter);
    if (!field) return { name: parameter, values: defaultValues(builtIn(name), parameter) };
    if (!algorithm) return builtInParameter(parameter, field, noteOn(parameter));
    return readParameter(parameter, field, noteOn(parameter), changes.get(parameter));
  });
  const declaredSpace = checkedSpace({ parameters: declared, fields, forbidden }, note);

  const parameters = declared.map((parameter) => {
    const change = changes.get(parameter.name);
    if (!algorithm) return change ? builtInParameter(parameter.name, change, note) : parameter;
    const field = change ?? fields.get(parameter.name) ?? entry.field;
    const changed = change ? withValues(parameter, change, note) : parameter;
    if ('module' in algorithm) return forModule(changed, field);
    noteSplitValues(field, note);
    return changed;
  });
  const space = changes.size > 0 ? checkedSpace({ parameters, fields, forbidden }) : declaredSpace;
  const initial = readInitial(entry.initial, declaredSpace, note).filter((setting) => {
    const fault = space.fault(setting);
    if (fault) note(`An initial setting of ${name} is left out, since ${fault}.`);
    return !fault;
  });
  return {
    name,
    parameters,
    algorithm,
    repetitions: entry.repetitions,
    forbidden: forbidden.length > 0 ? forbidden.map(expressionText) : undefined,
    initial: initial.length > 0 ? initial : undefined,
  };
}

/** The values that replace the file's. A flag comes before an earlier result. */
function changesFor({ name, field }: Entry, overrides: ValueOverrides): Map<string, Field> {
  const calibrated = Object.entries(overrides.settings?.get(name) ?? {}).map(
    ([parameter, value]) => [parameter, field.with([literally(value)])] as const,
  );
  return new Map([...calibrated, ...(overrides.parameters ?? [])]);
}

export function builtInParameter(name: string, field: Field, note: Note): Parameter {
  const fields = parameterFields(field);
  (fields.when ?? fields.switch)?.fail('This applies only to a parameter of your own algorithm.');
  if (fields.values) return { name, values: builtInValues(name, fields.values, note) };
  const domain = domainOf(name);
  if (domain.kind === 'choice') return field.fail(`${name} has no range. List its values.`);
  for (const end of [fields.from, fields.to]) if (end) builtInValue(name, end);
  const digits = fields.digits ?? (fields.integer?.flag() ? undefined : field.with(domain.places));
  const range = readRange(field, { ...fields, digits });
  if (range.digits > domain.places) {
    fields.digits?.fail(`${name} may have up to ${domain.places} decimal places.`);
  }
  return { name, ...range };
}
