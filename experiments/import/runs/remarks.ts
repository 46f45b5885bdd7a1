import { cached, item } from '../../../src/util/lists.js';
import { quoted } from '../../../src/util/words.js';
import { isFilled, nameOf, type Row, type Value } from '../file/sheet.js';
import type { Header } from '../layout/header.js';
import { isSummaryLabel } from '../layout/headings.js';
import type { Layout } from '../layout/layout.js';
import { present, traitsOf } from '../layout/used.js';

/** Returns what a row is if it holds no run: its label, or nothing for one that is not worth a word. */
export function remarkFinder(
  header: Header,
  layout: Layout,
): (cells: readonly Value[]) => string | undefined {
  const isTransposed = layout.series.some(({ instance }) => instance !== undefined);
  const labels = present(
    ...layout.instance,
    ...traitsOf(layout),
    layout.repetition,
    layout.seed,
    isTransposed ? layout.procedure : undefined,
  );
  const { cost } = item(layout.series, 0);
  const summaries = new Map<string, boolean>();
  const isSummary = (value: Value | undefined) =>
    typeof value === 'string' &&
    /\p{L}/u.test(value) &&
    cached(summaries, value, () => isSummaryLabel(value));
  const repeats = (cells: readonly Value[], { cells: above }: Row) =>
    cells[cost] === above[cost] && above.every((value, column) => value === cells[column]);

  return (cells) => {
    if (header.rows.some((row) => repeats(cells, row))) return '';
    const first = cells.findIndex(isFilled);
    const label = cells[first];
    if (label === undefined || /^:?[-=]{3,}:?$/.test(String(label))) return '';
    // In a row without an instance, the label may stand in any column.
    const named = isFilled(cells[layout.instance[0] ?? layout.procedure ?? first])
      ? labels
      : [first, ...labels];
    const summary = named.find((column) => isSummary(cells[column]));
    if (summary !== undefined) return quoted(nameOf(cells[summary]));
    const isAlone =
      first === cells.findLastIndex(isFilled) && layout.series.every((series) => series.cost !== first);
    return isAlone || String(label).startsWith('# ') ? quoted(nameOf(label)) : undefined;
  };
}
