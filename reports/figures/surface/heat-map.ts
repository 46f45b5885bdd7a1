import * as Plot from '@observablehq/plot';
import { item } from '../../../src/util/lists.js';
import type { Slice } from '../../analysis/slice.js';
import { PLAIN_AXIS, type Axis } from '../axis.js';
import { box, cellRings, outline, type Cells, type Point } from '../geometry.js';
import { areas, bestSetMark, FRAME, holeMark, optimumMark, paperMark } from '../marks.js';
import type { Sheet } from '../sheet.js';
import type { Bands } from './bands.js';

export interface HeatMap {
  readonly slice: Slice;
  readonly x: Axis;
  readonly y: Axis;
  readonly bands: Bands;
  /** Of the frame. */
  readonly width: number;
  readonly height: number;
  /** A small one gets finer marks. */
  readonly isSmall: boolean;
}

export function meansOf({ grid, surface }: Slice): Cells<number> {
  return grid.map((row) => row.map((cell) => (cell === undefined ? undefined : surface.means[cell])));
}

/** Each cell has the colour of its own mean. The only line is the edge of the best set, since any other would trace noise. */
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
    FRAME,
    bestSetMark(setSides, isSmall ? 0.9 : 1.4),
    optimumMark(optimum, isSmall ? 3.4 : 4.4),
    // Smaller where it lies on the optimum, so that both show.
    paperMark(published, (isSmall ? 2.6 : 3.4) * (paper?.index === best ? 0.55 : 1)),
  ];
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
