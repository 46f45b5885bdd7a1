// The parameters of the built-in procedures. A name means the same in every procedure that has it.

import { LIMITS } from './limits.js';
import { TIE_BREAKS } from './phases/insertion.js';
import { JOB_TIE_BREAKS } from './phases/priority.js';
import type { ParameterValue } from './setting.js';
import { oneOf } from './util/choices.js';
import { ONE, tenThousandths } from './util/decimal.js';
import { InputError } from './util/errors.js';
import { formatCount, quoted } from './util/words.js';

/** Both ends are allowed. With no decimal places, the numbers are whole. */
export interface NumberDomain {
  readonly kind: 'number';
  readonly least: number;
  readonly most: number;
  readonly places: number;
}

/** The values that a parameter may take. */
export type Domain = NumberDomain | { readonly kind: 'choice'; readonly choices: readonly string[] };

const decimalUpTo = (most: number): NumberDomain => ({
  kind: 'number',
  least: 0,
  most,
  places: 4,
});

const whole = (least: number, most: number): NumberDomain => ({ kind: 'number', least, most, places: 0 });

export const DOMAINS = {
  lambda: decimalUpTo(1),
  mu: decimalUpTo(1),
  tieBreak: { kind: 'choice', choices: TIE_BREAKS },
  jobTieBreak: { kind: 'choice', choices: JOB_TIE_BREAKS },
  width: whole(1, 500_000),
  pace: decimalUpTo(10),
  blur: decimalUpTo(1000),
  reach: whole(1, LIMITS.jobs),
  iterations: whole(0, 1e9),
  destroy: whole(1, LIMITS.jobs),
  temperature: decimalUpTo(100),
} as const satisfies Record<string, Domain>;

export type BuiltInParameter = keyof typeof DOMAINS;

export const BUILT_IN_PARAMETERS = Object.keys(DOMAINS) as BuiltInParameter[];

export function domainOf(name: string): Domain {
  return DOMAINS[oneOf('parameter', name, BUILT_IN_PARAMETERS)];
}

export function domainText({ least, most, places }: NumberDomain): string {
  return `a ${places === 0 ? 'whole ' : ''}number from ${least} to ${formatCount(most)}`;
}

export function numberIn(domain: NumberDomain, name: string, value: ParameterValue | undefined): number {
  if (typeof value === 'number') {
    if (domain.places > 0) return tenThousandths(value, name, domain.most) / ONE;
    if (Number.isInteger(value) && value >= domain.least && value <= domain.most) return value;
  }
  const given = value === undefined ? 'missing' : typeof value === 'number' ? value : quoted(String(value));
  throw new InputError(`${name} must be ${domainText(domain)}, but is ${given}.`);
}

/** Throws unless the value suits the built-in parameter of that name. */
export function checkBuiltInValue(name: string, value: ParameterValue): void {
  const domain = domainOf(name);
  if (domain.kind === 'choice') oneOf(name, value, domain.choices);
  else numberIn(domain, name, value);
}
