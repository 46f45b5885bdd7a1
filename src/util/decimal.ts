import { InputError } from './errors.js';

/** The number units / 10^places, held exactly and with as few places as it needs. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const LONGEST_DECIMAL = 100;

export function parseDecimal(text: string): Decimal | undefined {
  const match = text.length > LONGEST_DECIMAL ? null : DECIMAL.exec(text);
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = match ?? [];
  if (whole + fraction === '') return undefined;
  let units = BigInt(sign + whole + fraction);
  let places = fraction.length - Number(exponent);
  for (; places < 0; places++) units *= 10n;
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return { units, places };
}

/** The units of a decimal at `places`, which must be at least its own. */
export function unitsAt(decimal: Decimal, places: number): bigint {
  return decimal.units * 10n ** BigInt(places - decimal.places);
}

/** The double nearest to units / 10^places, which prints as that decimal. */
export function fromUnits(units: bigint | number, places: number): number {
  return places === 0 ? Number(units) : Number(`${units}e-${places}`);
}

/** λ, μ, T and R have up to four places, so all arithmetic on them is in ten-thousandths. */
export const ONE = 10_000;

export function tenThousandths(value: number, name: string, most = 1): number {
  if (!(value >= 0 && value <= most)) {
    throw new InputError(`${name} must lie between 0 and ${most}, but is ${value}.`);
  }
  const units = Math.round(value * ONE);
  if (units / ONE !== value) {
    throw new InputError(`${name} may have up to four decimal places, but is ${value}.`);
  }
  return units;
}
