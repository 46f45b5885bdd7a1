import type { ParameterValue } from '../../src/setting.js';
import { parseDecimal } from '../../src/util/decimal.js';
import { ascending, distinct } from '../../src/util/lists.js';
import { formatCount, quoted, type Note } from '../../src/util/words.js';
import { Typed, type Field } from './field.js';
import { looksLikeRange, rangeValues } from './ranges.js';

/** A value, a list or ranges as single values, each still knowing its place. */
export function expand(field: Field, note: Note): Field[] {
  const isTyped =
    field.origin.isCommandLine || (typeof field.value === 'string' && field.value.includes(','));
  refuseForeignList(field);
  return field.list().flatMap((entry) => {
    if (typeof entry.value !== 'string') return [entry];
    const text = entry.value;
    const range = rangeValues(entry, text, note);
    if (range) return range.map((value) => entry.with(value));
    if (!isTyped) return [entry];
    if (parseDecimal(text)) return [entry.with(new Typed(entry.number(), text))];
    return [
      /^(true|True|TRUE|false|False|FALSE)$/.test(text)
        ? entry.with(new Typed(/^t/i.test(text), text))
        : entry,
    ];
  });
}

/** A list as R, Python or irace write it. Once it is split at its commas, its first piece is left open. */
const FOREIGN_LIST = /^(c|seq|range|list)?[([{](?![^]*[)\]}])/;

function refuseForeignList(field: Field): void {
  const opening = field.list().find(({ value }) => typeof value === 'string' && FOREIGN_LIST.test(value));
  opening?.fail(
    field.origin.isCommandLine
      ? 'Write a list without brackets, as in better,walk, and a range as in 1..10:1.'
      : 'Write a list in square brackets, as in [better, walk], and a range as in 1..10:1 or { from: 1, to: 10 }.',
  );
}

/** A value as an experiment file must write it, lest it be taken for a range or a list. */
export function literally(value: ParameterValue): ParameterValue | { text: string } {
  const isAmbiguous = typeof value === 'string' && (looksLikeRange(value) || FOREIGN_LIST.test(value));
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
  if (
    Number.isInteger(value) &&
    !Number.isSafeInteger(value) &&
    (Math.abs(value) < 1e21 || /^[+-]?\d+$/.test(field.typed ?? ''))
  ) {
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
