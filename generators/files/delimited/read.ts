import type { Note } from '../../../src/util/words.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { readTable, tableIn } from '../table/read.js';
import { readDelimited } from './grid.js';

export function readDelimitedTable(text: string, options: ReadOptions, note: Note): RawShop {
  const { rows, mayGroupWithPoints } = readDelimited(text);
  return { ...readTable(tableIn(rows, options, note), options, note), mayGroupWithPoints };
}
