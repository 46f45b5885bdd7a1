import type { ParameterValue } from '../../../src/setting.js';
import { parseDecimal } from '../../../src/util/decimal.js';
import { distinct } from '../../../src/util/lists.js';
import type { Note } from '../../../src/util/words.js';
import type { Field, Fields } from '../field.js';
import { expand, parameterValue, tidy } from '../values.js';
import { interval, sizeOf } from './domain.js';
import type { Parameter, RangeParameter } from './parameter.js';
import { spellingsOf, type Spellings } from './spellings.js';

const RANGE_KEYS = ['from', 'to', 'integer', 'log', 'digits'] as const;
const KEYS = ['values', 'ordered', 'spellings', ...RANGE_KEYS, 'switch', 'when'] as const;
type ParameterFields = Fields<(typeof KEYS)[number]>;

/** As in irace. */
export const USUAL_DIGITS = 4;
export const MOST_DIGITS = 15;

export function parameterFields(field: Field): ParameterFields {
  return field.isMapping ? field.keys(KEYS) : { values: field };
}

/** The file need not give values where there is a `replacement` for them. */
export function readParameter(name: string, field: Field, note: Note, replacement?: Field): Parameter {
  const given = parameterFields(field);
  const hasDomain = (given.values?.value ?? given.from ?? given.to) !== undefined;
  const fields = replacement && !hasDomain ? { ...given, values: replacement } : given;
  const rest = {
    switch: fields.switch?.value === '' ? '' : fields.switch?.text(),
    when: fields.when && expressionText(fields.when),
  };
  if (!fields.values) return { name, ...readRange(field, fields), ...rest };

  for (const key of RANGE_KEYS) fields[key]?.fail('Give either values, or a range with from and to.');
  const ordered = fields.ordered?.flag();
  const entries = expand(fields.values, note).map((entry) => ({
    field: entry,
    value: parameterValue(entry),
  }));
  // A stored experiment is JSON, where numbers have one form, so it names its spellings.
  const stored = fields.spellings?.entries().map(([value, text]) => [value, text.text()] as const);
  return {
    name,
    ...listOf(entries, ordered),
    ...(stored && { spellings: Object.fromEntries(stored) }),
    ...rest,
  };
}

function listOf(
  entries: readonly { field: Field; value: ParameterValue }[],
  ordered?: true,
  spellings?: Spellings,
) {
  const values = entries.map(({ value }) => value);
  return {
    values: ordered ? distinct(values) : tidy(values),
    ordered,
    spellings: spellingsOf(entries, spellings),
  };
}

/** YAML may break a long expression over lines. */
export function expressionText(field: Field): string {
  const { value } = field;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return field.with(typeof value === 'string' ? value.replace(/\s*[\n\t]\s*/g, ' ').trim() : value).text();
}

export function readRange(field: Field, fields: ParameterFields): Omit<RangeParameter, 'name'> {
  fields.ordered?.fail('This applies only to a list of values.');
  if (!fields.from || !fields.to) {
    return field.fail('This parameter needs its values, or a range with both from and to.');
  }
  const [from, to] = [readEnd(fields.from), readEnd(fields.to)];
  const numbers = [from, to].filter((end) => typeof end === 'number');
  const log = fields.log?.flag();
  if (log && numbers.some((end) => end <= 0)) field.fail('A range on a log scale must lie above 0.');

  const isInteger = fields.integer?.flag();
  if (isInteger) {
    fields.digits?.fail('A whole number has no digits after the point.');
    if (!numbers.every(Number.isSafeInteger)) {
      field.fail('The ends of an integer range must be whole numbers of up to 15 digits.');
    }
  }
  const digits = isInteger ? 0 : (fields.digits?.integer(0, MOST_DIGITS) ?? digitsFor(numbers, log));
  if (typeof from === 'number' && typeof to === 'number') {
    if (from > to) field.fail(`The range from ${from} to ${to} runs backwards. Write the smaller end first.`);
    if (sizeOf(interval(from, to, digits)) === 0) {
      field.fail(`No number from ${from} to ${to} has only ${digits} decimal places. Raise digits.`);
    }
  }
  return { from, to, digits, log };
}

function readEnd(field: Field): number | string {
  const isFormula = typeof field.value === 'string' && !parseDecimal(field.value.trim());
  return isFormula ? expressionText(field) : field.number();
}

/** Enough to write the ends, to take a hundred steps between them and, on a log scale, near the lower one. */
function digitsFor(ends: readonly number[], log: true | undefined): number {
  const [from = 0, to = from] = ends;
  const finest = Math.min(to - from || 1, log ? from || 1 : 1);
  const written = ends.map((end) => parseDecimal(String(end))?.places ?? 0);
  return Math.min(
    MOST_DIGITS,
    Math.max(USUAL_DIGITS, ...written, Math.ceil(2 - Math.log10(Math.abs(finest)) - 1e-9)),
  );
}

/** The parameter with other values, from a flag or an earlier result. It keeps its switch and its condition. */
export function withValues(parameter: Parameter, field: Field, note: Note): Parameter {
  const entries = expand(field, note).map((entry) => ({ field: entry, value: asDeclared(parameter, entry) }));
  const { ordered, spellings } = 'values' in parameter ? parameter : {};
  return {
    name: parameter.name,
    ...listOf(entries, ordered, spellings),
    switch: parameter.switch,
    when: parameter.when,
  };
}

/** A flag or a table cannot say whether 1 is a number or a word, so the parameter's own list decides. */
export function asDeclared(parameter: Parameter, field: Field): ParameterValue {
  const value = parameterValue(field);
  if (!('values' in parameter)) {
    return typeof value === 'string' && parseDecimal(value) ? Number(value) : value;
  }
  const { values } = parameter;
  const number = parseDecimal(String(value)) && Number(value);
  return (
    values.find((own) => own === field.typed) ??
    values.find((own) => own === value) ??
    values.find((own) => String(own) === String(value)) ??
    values.find((own) => own === number) ??
    value
  );
}
