// Panels with a row for each procedure, where long names have room.

import * as Plot from '@observablehq/plot';
import { greatest, indices, item } from '../../../src/util/lists.js';
import { procedureLabel } from '../../text/wording.js';
import { PLAIN_AXIS, tickText } from '../axis.js';
import { FRAME } from '../marks.js';
import { shortened, textWidth, type Sheet } from '../sheet.js';

export interface RowPanel {
  readonly label: string;
  readonly domain: readonly number[];
  /** At y = 0 for the first row, 1 for the second, and so on. */
  readonly marks: Plot.Markish[];
}

/** More would not fit a page, so figures show the leading ones. */
export const MOST_ROWS = 40;

const ROW = 14;
const GAP = 14;

export function drawRows(sheet: Sheet, names: readonly string[], panels: readonly RowPanel[]): void {
  const labels = names.map((name) => shortened(procedureLabel(name), sheet.width / 3));
  const left = greatest(labels.map(textWidth)) + 8;
  const width = (sheet.width - left - GAP * (panels.length - 1) - 12) / panels.length;
  const [top, height] = [sheet.top + 5, ROW * names.length];
  const rows = {
    domain: [names.length - 0.5, -0.5],
    ticks: indices(names.length),
    tickFormat: (row: number) => item(labels, row),
  };
  panels.forEach(({ label, domain, marks }, place) => {
    const x = left + place * (width + GAP);
    sheet.plot(x, top, {
      width,
      height,
      margin: 0,
      x: { domain, ticks: Math.max(2, Math.floor(width / 42)), tickFormat: tickText, ...PLAIN_AXIS },
      y: place === 0 ? { ...rows, ...PLAIN_AXIS } : { domain: rows.domain, axis: null },
      marks: [Plot.ruleY(rows.ticks, { strokeOpacity: 0.12 }), FRAME, marks],
    });
    sheet.text(label, x + width / 2, top + height + 25);
  });
  sheet.top = top + height + 29;
}

export function leadingNote(count: number): string[] {
  return count > MOST_ROWS ? [`The first ${MOST_ROWS} of ${count} are shown.`] : [];
}
