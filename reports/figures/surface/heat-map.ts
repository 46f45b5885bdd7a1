import * as Plot from '@observablehq/plot';
import { item, least } from '../../../src/util/lists.js';
import type { Slice } from '../../analysis/slice.js';
import { along, PLAIN_AXIS, type Axis } from '../axis.js';
import { box, cellRings, contourLines, outline, type Grid, type Line, type Point } from '../geometry.js';
import { areas, bestSetMark, FRAME, holeMark, lines, optimumMark, paperMark } from '../marks.js';
import type { Sheet } from '../sheet.js';
import { COLOURS } from '../style.js';
import type { Bands } from './bands.js';

export interface HeatMap {
  readonly slice: Slice;
  readonly x: Axis;
  readonly y: Axis;
  readonly bands: Bands;
  /** Of the frame. */
  readonly width: number;
  readonly height: number;
  /** A small one has no room for contours. */
  readonly isSmall: boolean;
}

export function meansOf({ grid, surface }: Slice): Grid<number> {
  return grid.map((row) => row.map((cell) => (cell === undefined ? undefined : surface.means[cell])));
}

export function heatMapMarks(map: HeatMap): Plot.Markish[] {
  const { slice, x, y, bands, isSmall } = map;
  const { inBestSet, best, paper } = slice.surface;
  const pointsWhere = (test: (cell: number | undefined) => boolean) =>
    slice.grid.flatMap((row, line) =>
      row.flatMap((cell, column): Point[] =>
        test(cell) ? [[item(x.positions, column), item(y.positions, line)]] : [],
      ),
    );
  const optimum = pointsWhere((cell) => cell === best);
  const published = pointsWhere((cell) => cell !== undefined && cell === paper?.index);
  const bandGrid = meansOf(slice).map((row) =>
    row.map((mean) => (mean === undefined ? undefined : bands.bandOf(mean))),
  );
  const setSides = outline(
    slice.grid.map((row) => row.map((cell) => inBestSet?.[cell ?? -1])),
    x,
    y,
  );
  const hasContours = !isSmall && x.parameter.isNumeric && y.parameter.isNumeric;
  const contours = hasContours ? contourMarks(map, [...optimum, ...published]) : { lines: [], labels: [] };
  const cellSize = Math.min(map.width / x.positions.length, map.height / y.positions.length);

  return [
    // The hairline closes the seams that viewers leave between areas.
    bands.colours.map((colour, band) =>
      areas(
        cellRings(bandGrid, x, y, (each) => each === band),
        { fill: colour, stroke: colour, strokeWidth: 0.3 },
      ),
    ),
    holeMark(
      pointsWhere((cell) => cell === undefined),
      Math.min(3, cellSize / 3),
    ),
    contours.lines,
    FRAME,
    bestSetMark(setSides, isSmall ? 0.9 : 1.4),
    contours.labels,
    optimumMark(optimum, isSmall ? 3.4 : 4.4),
    // Smaller where it lies on the optimum, so that both show.
    paperMark(published, (isSmall ? 2.6 : 3.4) * (paper?.index === best ? 0.55 : 1)),
  ];
}

function contourMarks(
  { slice, x, y, bands, width, height }: HeatMap,
  marked: Point[],
): Record<'lines' | 'labels', Plot.Markish[]> {
  const means = meansOf(slice);
  const onPage = ([across, up]: Point): Point => [along(x, across, width), along(y, up, height)];
  const taken = marked.map(onPage);
  /** At least 1 where a label touches neither the frame nor anything placed before. */
  const clearance = (point: Point) => {
    const [left, bottom] = onPage(point);
    const fromOthers = taken.map(([otherLeft, otherBottom]) =>
      Math.max(Math.abs(left - otherLeft) / 26, Math.abs(bottom - otherBottom) / 11),
    );
    return least([...fromOthers, left / 14, (width - left) / 14, bottom / 6, (height - bottom) / 6, 3]);
  };
  const labelPoint = (found: readonly Line[]) => {
    const candidates = found
      .toSorted((a, b) => b.length - a.length)
      .slice(0, 3)
      .flat();
    const point = candidates.reduce<Point | undefined>(
      (best, each) => (clearance(each) > (best ? clearance(best) : 1) ? each : best),
      undefined,
    );
    if (point) taken.push(onPage(point));
    return point;
  };

  const levels = bands.boundaries.slice(1, -1).map((level, band) => {
    const found = contourLines(means, x, y, level);
    const point = labelPoint(found);
    const isOnDark = band >= 0.55 * bands.colours.length;
    const text = { text: () => bands.label(level), fontSize: 8 };
    return {
      line: lines(found, { stroke: isOnDark ? 'white' : COLOURS.ink, strokeWidth: 0.5, strokeOpacity: 0.75 }),
      // The halo is a mark of its own, since PDF has no paint order.
      label: point && [
        Plot.text([point], { ...text, fill: 'white', stroke: 'white', strokeWidth: 2.2 }),
        Plot.text([point], text),
      ],
    };
  });
  return { lines: levels.map(({ line }) => line), labels: levels.map(({ label }) => label) };
}

export const COLOUR_BAR_WIDTH = 52;

/** Every band is as tall as the next, whatever it spans. */
export function drawColourBar(
  sheet: Sheet,
  bands: Bands,
  heading: string,
  top: number,
  height: number,
): void {
  const { boundaries, colours, label } = bands;
  const stride = Math.ceil((10 * colours.length) / height);
  const ticks = boundaries.map((_, index) => index).filter((index) => index % stride === 0);
  sheet.plot(sheet.width - COLOUR_BAR_WIDTH, top, {
    width: COLOUR_BAR_WIDTH,
    height,
    margin: 0,
    marginLeft: 7,
    marginRight: COLOUR_BAR_WIDTH - 16,
    x: { domain: [0, 1], axis: null },
    y: {
      domain: [0, colours.length],
      axis: 'right',
      ticks,
      tickFormat: (index: number) => label(item(boundaries, index)),
      ...PLAIN_AXIS,
    },
    marks: [colours.map((fill, band) => areas([box(0, band, 1, band + 1)], { fill })), FRAME],
  });
  sheet.text(heading, sheet.width - 1, top - 7, 'text-anchor="end" font-size="9"');
}
