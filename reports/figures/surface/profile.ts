// Means along one parameter, with intervals.

import * as Plot from '@observablehq/plot';
import { greatest, item, least } from '../../../src/util/lists.js';
import type { Level } from '../../analysis/result.js';
import type { Slice } from '../../analysis/slice.js';
import type { Axis } from '../axis.js';
import type { Line, Point } from '../geometry.js';
import { FRAME, holeMark, lines, optimumMark, paperMark } from '../marks.js';
import type { LegendEntry } from '../sheet.js';
import { COLOURS } from '../style.js';

export interface ProfileLevel extends Level {
  readonly isOptimum?: boolean;
  readonly isPaper?: boolean;
  readonly isWorse?: boolean;
}

export function levelsOf({ x, grid, surface }: Slice): ProfileLevel[] {
  return item(grid, 0).map((cell = -1, index) => ({
    value: item(x.values, index),
    mean: surface.means[cell] ?? null,
    interval: surface.intervals[cell] ?? null,
    isOptimum: cell === surface.best,
    isPaper: cell === surface.paper?.index,
    isWorse: surface.inBestSet?.[cell] === false,
  }));
}

/** With a little air, and never empty. */
export function domainOf(levels: readonly Omit<Level, 'value'>[]): [number, number] {
  const values = levels.flatMap(({ mean, interval }) => interval ?? mean ?? []);
  const [low, high] = values.length === 0 ? [0, 1] : [least(values), greatest(values)];
  const air = Math.max(0.07 * (high - low), Math.abs(high) / 1e4) || 0.005;
  return [low - air, high + air];
}

export const dots = (points: Point[], isWorse: boolean, r = 2) =>
  Plot.dot(points, { r, fill: isWorse ? 'white' : COLOURS.blue, stroke: COLOURS.blue, strokeWidth: 0.8 });

export const whiskers = (spans: Line[]) => lines(spans, { stroke: COLOURS.blue, strokeWidth: 0.8 });

export const PROFILE_LEGEND = {
  interval: {
    label: '95% interval',
    marks: [
      whiskers([
        [
          [0, -5],
          [0, 5],
        ],
      ]),
    ],
  },
  mayBeBest: { label: 'may be the best', marks: [dots([[0, 0]], false)] },
  worse: { label: 'worse', marks: [dots([[0, 0]], true)] },
} satisfies Record<string, LegendEntry>;

export function profileMarks(
  levels: readonly ProfileLevel[],
  axis: Axis,
  [low, high]: [number, number],
  width: number,
): Plot.Markish[] {
  const placed = levels.map((level, index) => ({
    ...level,
    point: [item(axis.positions, index), level.mean ?? NaN] as Point,
  }));
  const pointsWhere = (test: (level: ProfileLevel) => boolean | undefined) =>
    placed.filter(test).map(({ point }) => point);
  const radius = Math.max(0.6, Math.min(2, width / levels.length / 4));
  return [
    Plot.gridY({ strokeOpacity: 0.12, ticks: 4 }),
    FRAME,
    // A hole's NaN breaks the line.
    axis.parameter.isNumeric
      ? Plot.line(
          pointsWhere(() => true),
          { stroke: COLOURS.blue, strokeWidth: 0.8 },
        )
      : null,
    whiskers(
      placed.flatMap(({ point: [x], interval }) =>
        interval ? [interval.map((end): Point => [x, end])] : [],
      ),
    ),
    [true, false].map((isWorse) =>
      dots(
        pointsWhere((level) => (level.isWorse ?? false) === isWorse),
        isWorse,
        radius,
      ),
    ),
    holeMark(pointsWhere(({ mean }) => mean === null).map(([x]) => [x, low + 0.05 * (high - low)])),
    optimumMark(pointsWhere(({ isOptimum }) => isOptimum)),
    paperMark(
      pointsWhere(({ isPaper }) => isPaper),
      levels.some(({ isPaper, isOptimum }) => isPaper && isOptimum) ? 1.8 : undefined,
    ),
  ];
}
