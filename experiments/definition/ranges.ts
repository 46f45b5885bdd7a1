// Ranges with a step: 0..1:0.05 and 1e-4..1e-1:log. They are worked out exactly, in decimals.

import { checkLimit } from '../../src/limits.js';
import { fromUnits, parseDecimal, unitsAt, type Decimal } from '../../src/util/decimal.js';
import { indices } from '../../src/util/lists.js';
import { quoted, type Note } from '../../src/util/words.js';
import type { Field } from './field.js';
import { EXPERIMENT_LIMITS } from './limits.js';

const NUMBER = String.raw`\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)\s*`;
const RANGE = new RegExp(String.raw`^${NUMBER}\.\.${NUMBER}(?::${NUMBER}|:\s*(log|log10|log2))?$`, 'i');
const RANGE_START = new RegExp(String.raw`^${NUMBER}(?:\.{2,3}|…)${NUMBER}`, 'i');
const COLON_RANGE = new RegExp(`^${NUMBER}:${NUMBER}:${NUMBER}$`, 'i');

export function looksLikeRange(text: string): boolean {
  return RANGE_START.test(text) || COLON_RANGE.test(text);
}

/** Undefined for text that is no range. What is nearly one is refused, lest it pass for a word. */
export function rangeValues(field: Field, text: string, note: Note): number[] | undefined {
  if (!looksLikeRange(text)) return undefined;
  const [, first = '', last = '', stepText = '', log] = RANGE.exec(text) ?? refuseSpelling(field, text);
  const [from, to, step] = [first, last, stepText].map(parseDecimal);
  if (!from || !to) return field.fail(`The range ${quoted(text)} has too many digits.`);
  if (!step && !log) field.fail(`The range ${text} needs a step, as in ${text}:${to.units > 1n ? 1 : 0.05}.`);
  const places = Math.max(from.places, to.places, step?.places ?? 0);
  const at = (decimal: Decimal) => unitsAt(decimal, places);
  if (at(to) < at(from)) field.fail(`The range ${text} runs backwards. Write the smaller end first.`);
  if (step && step.units <= 0n) field.fail(`The step of ${text} must be above 0.`);
  if (log && from.units <= 0n) field.fail(`The range ${text} is on a log scale, so it must start above 0.`);

  const units = step
    ? field.check(() => evenSteps(at(from), at(to), at(step)))
    : multiples(at(from), at(to), log?.endsWith('2') ? 2n : 10n);
  const values = units.map((value) => fromUnits(value, places));
  if (units.at(-1) !== at(to)) {
    note(
      `${field.place}: the step of ${text} does not reach ${Number(last)}; the last value is ${String(values.at(-1))}.`,
    );
  }
  return values;
}

function evenSteps(start: bigint, end: bigint, step: bigint): bigint[] {
  const count = (end - start) / step + 1n;
  checkLimit('values', count, EXPERIMENT_LIMITS.settings);
  return indices(Number(count)).map((index) => start + BigInt(index) * step);
}

function multiples(start: bigint, end: bigint, factor: bigint): bigint[] {
  const units = [];
  for (let value = start; value <= end; value *= factor) units.push(value);
  return units;
}

function refuseSpelling(field: Field, text: string): never {
  const [, from, second, third] = COLON_RANGE.exec(text) ?? [];
  if (from === undefined) {
    field.fail(
      `${quoted(text)} looks like a range. Write from..to:step, or from..to:log for tenfold steps. If it is meant as a word, write { text: ${quoted(text)} } in a list.`,
    );
  }
  const [step, to] = Number(second) < Number(third) ? [second, third] : [third, second];
  return field.fail(
    `${quoted(text)} means different things in MATLAB and Python. Write from..to:step, as in ${from}..${String(to)}:${String(step)}.`,
  );
}
