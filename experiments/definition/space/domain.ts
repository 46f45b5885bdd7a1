import type { ParameterValue } from '../../../src/setting.js';
import { indices, item } from '../../../src/util/lists.js';

export interface Interval {
  readonly from: number;
  readonly to: number;
  readonly digits: number;
  readonly log?: true;
}

/** The values that an active parameter can take, given those decided before it. */
export type Domain = { readonly values: readonly ParameterValue[] } | Interval;

const rounded = (value: number, digits: number) => Number(value.toFixed(digits)) + 0;

/** The part of from..to that has `digits` places. */
export function interval(from: number, to: number, digits: number, log?: true): Interval {
  const inward = (end: number, direction: 1 | -1) => {
    const nearest = rounded(end, digits);
    // An end that was computed may be off in its last bits.
    const isInside = direction * (nearest - end) >= -1e-14 * Math.abs(end);
    return isInside ? nearest : rounded(nearest + direction * 10 ** -digits, digits);
  };
  return { from: inward(from, 1), to: inward(to, -1), digits, log };
}

export function sizeOf(domain: Domain): number {
  if ('values' in domain) return domain.values.length;
  return Math.max(0, Math.round((domain.to - domain.from) * 10 ** domain.digits) + 1);
}

export function valuesIn(domain: Domain): readonly ParameterValue[] {
  if ('values' in domain) return domain.values;
  const { from, digits } = domain;
  return indices(sizeOf(domain)).map((step) => rounded(from + step / 10 ** digits, digits));
}

/** A real may have more places than `digits`, as a user's own setting often has. */
export function contains(domain: Domain, value: ParameterValue): boolean {
  if ('values' in domain) return domain.values.includes(value);
  const { from, to, digits } = domain;
  return typeof value === 'number' && value >= from && value <= to && (digits > 0 || Number.isInteger(value));
}

/** Integers reach half a step beyond each end, so that the ends get their full share. */
function axisOf({ from, to, digits, log }: Interval): [start: number, length: number] {
  const margin = digits === 0 ? 0.5 : 0;
  const scale = log ? Math.log : Number;
  return [scale(from - margin), scale(to + margin) - scale(from - margin)];
}

/** The value at a position from 0 to 1. An even position gives an even draw, on the domain's own scale. */
export function valueAt(domain: Domain, position: number): ParameterValue {
  if ('values' in domain) {
    const { values } = domain;
    return item(values, Math.max(0, Math.min(values.length - 1, Math.floor(position * values.length))));
  }
  const [start, length] = axisOf(domain);
  const scaled = start + position * length;
  const value = rounded(domain.log ? Math.exp(scaled) : scaled, domain.digits);
  return Math.max(domain.from, Math.min(domain.to, value));
}

/** The inverse of `valueAt`. */
export function positionOf(domain: Domain, value: ParameterValue): number {
  if ('values' in domain) return (domain.values.indexOf(value) + 0.5) / domain.values.length;
  const [start, length] = axisOf(domain);
  return length === 0 ? 0.5 : ((domain.log ? Math.log(Number(value)) : Number(value)) - start) / length;
}
