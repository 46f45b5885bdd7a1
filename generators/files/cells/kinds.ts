// What a cell looks like, for telling what a row or a column is before anything is read exactly.

import { cached } from '../../../src/util/lists.js';
import { isOtherMeasure, secondsIn, unitNamed } from '../words/units.js';
import type { Cell, Row } from './cell.js';
import { parseDate } from './dates.js';
import { lengthOf, parseDuration } from './durations.js';
import { faultIn, isPlainNumber, looksNumeric, roughValue } from './numbers.js';

/** `unknown` stands where a value should be: an error, a formula or "n/a". */
export type Kind = 'empty' | 'dash' | 'number' | 'duration' | 'date' | 'measure' | 'unknown' | 'text';

const DASH = /^[-‐-―−ー－]{1,3}$/;
const PLACEHOLDER = /^(n\/?a|nan|null|none|tb[acd]|\?+|=.*\d.*)$/i;

/** A table is looked over many times, and repeats its texts. */
const kinds = new Map<string, Kind>();
const MOST_REMEMBERED = 50_000;

export function kindOf(cell: Cell): Kind {
  const { text, suffix, fault } = cell;
  if ((suffix ?? fault) !== undefined || text.length > 100) return findKind(cell);
  if (isPlainNumber(text)) return 'number';
  if (kinds.size > MOST_REMEMBERED) kinds.clear();
  return cached(kinds, text, () => findKind(cell));
}

function findKind(cell: Cell): Kind {
  const { text, suffix } = cell;
  if (faultIn(cell) !== undefined || PLACEHOLDER.test(text.slice(0, 200))) return 'unknown';
  if (text === '') return 'empty';
  if (DASH.test(text)) return 'dash';
  if (looksNumeric(cell)) return isOtherMeasure(suffix ?? '') ? 'measure' : 'number';
  if (parseDuration(text)) return 'duration';
  if (parseDate(text)) return 'date';
  const [, sign, unit] = /^(?:(R?\p{Sc}) ?[\d.,]+|\d[\d., ]{0,20}([^\d ]{1,4}\d?))$/u.exec(text) ?? [];
  return isOtherMeasure(sign ?? unit ?? '') ? 'measure' : 'text';
}

const kindIn =
  (...wanted: Kind[]) =>
  (cell: Cell) =>
    wanted.includes(kindOf(cell));

export const isBlank = kindIn('empty', 'dash');
export const isAmount = kindIn('number', 'duration');
/** What only the body of a table has, and no title or heading. */
export const isValue = kindIn('number', 'duration', 'date', 'measure', 'dash', 'unknown');

export const filled = (row: Row) => row.filter(({ text }) => text !== '');

/** A number's rough value, or a duration's in minutes. A blank is 0, and anything else NaN. */
export function roughAmount(cell: Cell): number {
  const kind = kindOf(cell);
  if (kind === 'number') return roughValue(cell);
  const duration = kind === 'duration' ? parseDuration(cell.text) : undefined;
  if (!duration) return isBlank(cell) ? 0 : NaN;
  const { value, unit } = lengthOf(duration, (number) => Number(number.replace(',', '.')));
  return (value * (secondsIn(unit) ?? NaN)) / 60;
}

export const hasOwnUnit = (cell: Cell) =>
  kindOf(cell) === 'duration' || unitNamed(cell.suffix ?? '') !== undefined;
