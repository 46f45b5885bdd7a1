import { checkLimit } from '../../src/limits.js';
import type { ParameterValue } from '../../src/setting.js';
import { fromUnits, parseDecimal, unitsAt } from '../../src/util/decimal.js';
import { ascending, distinct, indices } from '../../src/util/lists.js';
import { formatCount, quoted, type Note } from '../../src/util/words.js';
import type { Field } from './field.js';
import { EXPERIMENT_LIMITS } from './limits.js';

const NUMBER = String.raw`\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)\s*`;
const RANGE = new RegExp(String.raw`^${NUMBER}\.\.${NUMBER}(?::${NUMBER})?$`, 'i');
const COLON_RANGE = new RegExp(`^${NUMBER}:${NUMBER}:${NUMBER}$`, 'i');

/** A value, a list or ranges as single values, each still knowing its place. */
export function expand(field: Field, note: Note): Field[] {
  const isTyped =
    field.origin.isCommandLine || (typeof field.value === 'string' && field.value.includes(','));
  return field.list().flatMap((entry) => {
    if (typeof entry.value !== 'string') return [entry];
    refuseColonRange(entry, entry.value);
    const range = RANGE.exec(entry.value);
    if (range) return rangeValues(entry, range, note).map((value) => entry.with(value));
    return [isTyped && parseDecimal(entry.value) ? entry.with(entry.number()) : entry];
  });
}

function refuseColonRange(field: Field, text: string): void {
  const [, from, second, third] = COLON_RANGE.exec(text) ?? [];
  if (from === undefined) return;
  const [step, to] = Number(second) < Number(third) ? [second, third] : [third, second];
  field.fail(
    `${quoted(text)} means different things in MATLAB and Python. Write from..to:step, as in ${from}..${String(to)}:${String(step)}.`,
  );
}

function rangeValues(field: Field, [text, ...parts]: RegExpExecArray, note: Note): number[] {
  const [from, to, givenStep] = parts.map((part: string | undefined) => parseDecimal(part ?? ''));
  if (!from || !to) return field.fail(`The range ${quoted(text)} has too many digits.`);
  if (!givenStep) {
    return field.fail(`The range ${text} needs a step, as in ${text}:${to.units > 1n ? 1 : 0.05}.`);
  }
  const places = Math.max(from.places, to.places, givenStep.places);
  const [start, end, step] = [unitsAt(from, places), unitsAt(to, places), unitsAt(givenStep, places)];
  if (step <= 0n) field.fail(`The step of ${text} must be above 0.`);
  if (end < start) field.fail(`The range ${text} runs backwards. Write the smaller end first.`);
  const count = (end - start) / step + 1n;
  field.check(() => {
    checkLimit('values', count, EXPERIMENT_LIMITS.settings);
  });
  const values = indices(Number(count)).map((index) => fromUnits(start + BigInt(index) * step, places));
  if ((end - start) % step !== 0n) {
    note(
      `${field.place}: the step of ${text} does not reach ${fromUnits(end, places)}; the last value is ${String(values.at(-1))}.`,
    );
  }
  return values;
}

/** A value as an experiment file must write it, lest it be taken for a range. */
export function literally(value: ParameterValue): ParameterValue | { text: string } {
  const isAmbiguous = typeof value === 'string' && [RANGE, COLON_RANGE].some((form) => form.test(value));
  return isAmbiguous ? { text: value } : value;
}

export function parameterValue(field: Field): ParameterValue {
  if (field.isMapping) {
    const text = field.keys(['text']).text ?? field.fail('Expected a value, or { text: ... }.');
    return text.value === '' ? '' : text.text();
  }
  const { value } = field;
  if (typeof value === 'boolean' || (value === '' && !field.origin.isCommandLine)) return value;
  if (typeof value !== 'number') return field.text();
  if (Number.isInteger(value) && !Number.isSafeInteger(value) && Math.abs(value) < 1e21) {
    field.fail('A whole number this long would be rounded. Put it in quotes in the experiment file.');
  }
  return field.number();
}

/** Distinct, and in ascending order if they are all numbers, so that spelling cannot change an experiment. */
export function tidy<T extends ParameterValue>(values: readonly T[]): T[] {
  const unique = distinct(values);
  return unique.every((value) => typeof value === 'number') ? unique.sort(ascending) : unique;
}

const SECONDS_PER_UNIT: Readonly<Record<string, number>> = {
  ms: 0.001,
  s: 1,
  m: 60,
  min: 60,
  h: 3600,
  d: 86400,
};

/** Node's timers fire at once when set beyond 24 days. */
const LONGEST_SECONDS = 24 * 86400;

/** 90, 1.5s, 10m or 2h, in seconds. */
export function duration(field: Field, longest = LONGEST_SECONDS): number {
  const [, amount, unit = 's'] = /^(\d*\.?\d+)\s*([a-z]+)?$/.exec(field.text()) ?? [];
  const seconds = Number(amount) * (SECONDS_PER_UNIT[unit] ?? NaN);
  if (seconds > 0 && seconds <= longest) return seconds;
  return field.fail(
    `Expected a time of up to ${formatCount(Math.floor(longest / 86400))} days, such as 500ms, 30s, 10m or 2h, but found ${quoted(field.text())}.`,
  );
}
