// How R turns one type of value into another.

import { parseDecimal } from '../../../src/util/decimal.js';

/** `null` is R's NA, the value of an inactive parameter. */
export type Scalar = number | string | boolean | null;

export function asNumber(value: Scalar): number | null {
  if (typeof value === 'string') return parseDecimal(value.trim()) ? Number(value) : null;
  return value === null || Number.isNaN(value) ? null : Number(value);
}

export function asLogical(value: Scalar): boolean | null {
  if (typeof value !== 'string') return value === null ? null : Boolean(value);
  if (/^(T|TRUE|True|true)$/.test(value)) return true;
  return /^(F|FALSE|False|false)$/.test(value) ? false : null;
}

/** R writes a number in full unless an exponent is shorter, so 100000 is "1e+05". */
export function asText(value: Exclude<Scalar, null>): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (!Number.isFinite(value)) return value > 0 ? 'Inf' : '-Inf';
  const rounded = Number(value.toPrecision(15));
  const full = withoutExponent(rounded);
  const short = rounded.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return full.length <= short.length ? full : short;
}

/** 1e-7 as 0.0000001. */
export function withoutExponent(value: number): string {
  const decimal = parseDecimal(String(value));
  if (!decimal) return String(value);
  const { units, places } = decimal;
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}
