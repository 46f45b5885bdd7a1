import { secondsIn, unitNamed, type Unit } from '../words/units.js';

/** A length of time that names its own unit. */
export interface Duration {
  /** Numbers as they are written, so that the file's decimal mark can be applied to them. */
  readonly parts: readonly { readonly number: string; readonly unit: Unit }[];
  readonly sign: 1 | -1;
  /** Set for 1:30 and 1:30:15. The first could also be minutes and seconds. */
  readonly colons?: 1 | 2;
}

const LONGEST = 60;
const CLOCK = /^(?:(\d+) ?(\p{L}+),? )?(\d{1,7}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(\p{L}+\.?)?$/u;
const PART = /(\d+(?:[.,]\d+)*) ?(\p{L}+\.?|'|$),? ?/guy;
const NEXT_SMALLER: Partial<Record<Unit, Unit>> = { h: 'min', min: 's' };

/** Reads 1:30, 1:30:15, "90 min", 1h30, "1 h 30 min", "2 days 04:00:00" and PT1H30M. */
export function parseDuration(written: string): Duration | undefined {
  if (written.length > LONGEST || !/^([-−]?[\d０-９]|P[T\d])/.test(written)) return undefined;
  const signed = written.normalize('NFKC');
  const sign = /^[-−]/.test(signed) ? -1 : 1;
  const text = /^P(\d+D)?(T[\d.HMS]+)?$/.test(signed)
    ? signed.replace(/[PT]/g, '')
    : signed.replace(/^[-−]/, '');
  return text.includes(':') ? clockDuration(text, sign) : spelledDuration(text, sign);
}

function clockDuration(text: string, sign: 1 | -1): Duration | undefined {
  const [, days, dayWord = 'd', hours, minutes = '', seconds, word = 'h'] = CLOCK.exec(text) ?? [];
  if (hours === undefined || unitNamed(dayWord) !== 'd' || unitNamed(word) !== 'h') return undefined;
  const parts = [
    { number: days ?? '0', unit: 'd' },
    { number: hours, unit: 'h' },
    { number: minutes, unit: 'min' },
    { number: seconds?.replace(',', '.') ?? '0', unit: 's' },
  ] as const;
  return { parts, sign, colons: (seconds ?? days) === undefined ? 1 : 2 };
}

function spelledDuration(text: string, sign: 1 | -1): Duration | undefined {
  const parts: { number: string; unit: Unit }[] = [];
  let length = 0;
  for (const [all, number = '', word = ''] of text.matchAll(PART)) {
    const before = parts.at(-1)?.unit;
    const unit = word === '' ? before && NEXT_SMALLER[before] : unitNamed(word);
    // Each part is in a smaller unit than the one before it.
    if (!unit || (before && !((secondsIn(unit) ?? NaN) < (secondsIn(before) ?? NaN)))) return undefined;
    parts.push({ number, unit });
    length += all.length;
  }
  return length > 0 && length === text.length ? { parts, sign } : undefined;
}

/** A duration with colons counts in minutes, and any other in the smallest unit that it names. */
export function lengthOf(
  { parts, sign, colons }: Duration,
  read: (number: string) => number,
): { value: number; unit: Unit } {
  const unit = colons ? 'min' : (parts.at(-1)?.unit ?? 'min');
  const inUnit = (part: Duration['parts'][number]) =>
    ((colons ? Number(part.number) : read(part.number)) * (secondsIn(part.unit) ?? 1)) /
    (secondsIn(unit) ?? 1);
  return { value: sign * parts.reduce((total, part) => total + inUnit(part), 0), unit };
}
