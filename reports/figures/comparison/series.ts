// Several lines in one panel. Each has a shape as well as a colour, so grey print tells them apart.

import * as Plot from '@observablehq/plot';
import { item } from '../../../src/util/lists.js';
import type { Point } from '../geometry.js';
import { shortened, type LegendEntry } from '../sheet.js';
import { COLOURS } from '../style.js';

const LOOKS = [
  [COLOURS.blue, 'circle'],
  [COLOURS.vermilion, 'square'],
  ['#009e73', 'triangle'],
  [COLOURS.ink, 'diamond'],
  ['#cc79a7', 'cross'],
  ['#e69f00', 'wye'],
  ['#56b4e9', 'star'],
] as const;

export const MOST_SERIES = LOOKS.length;

/** A line through `line`, and the series' shape at `marked`. */
export function seriesMarks(series: number, line: Point[], marked = line, r = 2.2): Plot.Markish[] {
  const [colour, symbol] = item(LOOKS, series);
  return [
    Plot.line(line, { stroke: colour, strokeWidth: 0.9 }),
    Plot.dot(marked, { symbol, r, fill: colour }),
  ];
}

export function seriesLegend(labels: readonly string[]): LegendEntry[] {
  const ends = [-7, 7].map((x): Point => [x, 0]);
  return labels.map((label, series) => ({
    label: shortened(label, 130),
    marks: seriesMarks(series, ends, [[0, 0]]),
  }));
}
