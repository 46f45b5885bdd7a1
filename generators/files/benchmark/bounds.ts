// Bounds, best known values and seeds that stand beside an instance.

import { greatest } from '../../../src/util/lists.js';
import { quoted, type Note } from '../../../src/util/words.js';
import type { Row } from '../cells/cell.js';
import { looksNumeric } from '../cells/numbers.js';
import type { RawShop } from '../raw-shop.js';
import { bare, containing } from '../words/bare.js';
import { mentionsDueDates } from '../words/roles.js';

const LABEL = containing(
  '[lu]b[a-z]*\\d*|bounds?|best|bks|opt|optimum|optimal|makespan|cmax|objective|seed|eof|end|[a-z]*schranke|cota',
  'borne|semilla|graine',
);

const isFewNumbers = (text: string) => (text.match(/\d+(\.\d+)?/g) ?? []).length <= 2;

/** Lines such as "LB 370" or "best known: 1278" below the first row of numbers. */
export function withoutLabelledBounds(rows: readonly Row[], note: Note): Row[] {
  const start = rows.findIndex((row) => row.every(looksNumeric));
  return rows.filter((row, index) => {
    if (start < 0 || index < start || row.length > 8 || row.every(looksNumeric)) return true;
    const text = row.map((cell) => cell.text).join(' ');
    const words = bare(text.replace(/[()[\]]/g, ' '));
    const isBoundLine =
      LABEL.test(words) && isFewNumbers(text) && !mentionsDueDates(words) && !/^instance/.test(words);
    if (isBoundLine) {
      note(`Passed over the line ${quoted(text.replace(/[\d.]+/g, '…'))}, which is no part of the instance.`);
    }
    return !isBoundLine;
  });
}

/**
 * Whether the first of the rows after an instance holds only a bound or two. It must not be a further row
 * of times, the due dates, or the size of the next instance.
 */
export function isBound([row, next, third]: readonly Row[], { times }: RawShop): boolean {
  if (!row?.every(looksNumeric) || row.length > 2 || [times.length, times[0]?.length].includes(row.length)) {
    return false;
  }
  const longest = greatest(times.flat().map(({ text }) => Number(text)));
  const mayBeSize =
    next !== undefined &&
    (row.length === 2 ? next.length > 2 : next.length === 1 && (third?.length ?? 0) > 1);
  return !mayBeSize && row.every(({ text }) => Number(text) >= longest);
}
