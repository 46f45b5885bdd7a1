// What a stored cell holds, as the text that a CSV file would have for it.

import { quoted } from '../../../src/util/words.js';
import type { Cell } from '../cells/cell.js';
import { dayCountText, dayFractionText } from './day-counts.js';
import type { Format } from './formats.js';
import { damaged, unescaped } from './xml.js';

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  readonly countsFrom1904: boolean;
  readonly awaitsCalculation: boolean;
}

export interface StoredCell {
  readonly type?: string;
  readonly style?: number;
  readonly value?: string;
  readonly hasFormula?: boolean;
}

type Content = Omit<Cell, 'place'>;

const UNCALCULATED = {
  text: '=…',
  fault:
    'The cell holds a formula with no stored value. Open the workbook in a spreadsheet program and save it.',
};
/** Fewer days than this are a length of time, and more a date. The last is 31 December 9999. */
const [FIRST_DATE, LAST_DATE] = [10_000, 2_958_465];

const asText = (text: string) => ({ text: text.normalize().trim() });

export function contentOf(cell: StoredCell, book: Book, zerosAreStandIns: boolean): Content {
  const { type = 'n', style = 0, value = '', hasFormula = false } = cell;
  const isEmptyText = type === 'str' && cell.value === '';
  if (hasFormula && !isEmptyText && (value === '' || (zerosAreStandIns && value === '0'))) {
    return UNCALCULATED;
  }
  if (value === '') return asText('');
  switch (type) {
    case 's': {
      const text = book.strings[Number(value)];
      if (text === undefined) throw damaged('a text is missing');
      return asText(text);
    }
    case 'str':
    case 'inlineStr':
      return asText(unescaped(value));
    case 'b':
      return asText(String(value === '1'));
    case 'e':
      return { text: value, fault: `The cell holds the error ${quoted(value)}. Mend it in the spreadsheet.` };
    case 'd':
      return asText(book.formats[style]?.showsTime ? value : value.replace(/T00:00:00[.0]*Z?$/, ''));
    default:
      return numberContent(value, book.formats[style] ?? {}, book);
  }
}

function numberContent(stored: string, format: Format, { countsFrom1904 }: Book): Content {
  const { showsDate = false, showsTime = false, suffix } = format;
  const value = Number(stored);
  if (!Number.isFinite(value)) return asText(stored);
  if (showsTime && Math.abs(value) < FIRST_DATE) return { text: dayFractionText(value) };
  if ((showsDate || showsTime) && value >= 0 && value < LAST_DATE) {
    return { text: dayCountText(value, countsFrom1904, showsTime) };
  }
  return { text: String(value), isTyped: true, suffix, countsFrom1904 };
}
