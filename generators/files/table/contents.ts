// What a column holds, by its values alone.

import { distinct } from '../../../src/util/lists.js';
import { isAmount, kindOf } from '../cells/kinds.js';
import type { Column } from './frame/frame.js';

/** `unclear` is text that could be badly written times, such as "5 mns" or "10-15". */
export type Contents = 'amounts' | 'dates' | 'words' | 'unclear' | 'nothing';

const LIKE_A_TIME =
  /^(?!\d+ ?x ?\d)(ca|approx|aprox|about|env)?[-+~<>≈., ]*\d[\d.,:' \p{Ll}\p{Lo}]*( \p{L}+|[-–/] ?\d{1,3})?$/u;

const known = new WeakMap<Column, Contents>();

export function contentsOf(column: Column): Contents {
  const contents = known.get(column) ?? findContents(column);
  known.set(column, contents);
  return contents;
}

function findContents({ cells }: Column): Contents {
  if (cells.some(isAmount)) return 'amounts';
  const kinds = new Set(cells.map(kindOf));
  if (kinds.has('date')) return 'dates';
  if (cells.some((cell) => kindOf(cell) === 'text' && LIKE_A_TIME.test(cell.text.slice(0, 40)))) {
    return 'unclear';
  }
  if (kinds.has('text') || kinds.has('measure')) return 'words';
  return kinds.has('unknown') ? 'amounts' : 'nothing';
}

export function hasRepeats({ cells }: Column): boolean {
  const texts = cells.map(({ text }) => text).filter((text) => text !== '');
  return distinct(texts).length < texts.length;
}
