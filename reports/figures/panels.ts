import type * as Plot from '@observablehq/plot';
import { shortened, type Sheet } from './sheet.js';

export interface PanelGrid {
  readonly count: number;
  /** Room for the ticks and label of the y axis, and for a colour bar. */
  readonly left: number;
  readonly right: number;
  /** Height over width. */
  readonly aspect: number;
  readonly xLabel: string;
  readonly yLabel: string;
}

export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Panel {
  readonly heading: string;
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
  readonly marks: Plot.Markish[];
}

const LEAST_PANEL_WIDTH = 100;
const MOST_ROWS = 4;
const GAP = 9;
const HEADING = 15;

/** For panels of lines, which need no colour bar. */
export function lineGrid(count: number, xLabel: string, yLabel: string): PanelGrid {
  return { count, left: 44, right: 8, aspect: count > 1 ? 0.75 : 0.62, xLabel, yLabel };
}

function columnsFor(layoutWidth: number): number {
  return Math.max(1, Math.floor((layoutWidth - 80) / LEAST_PANEL_WIDTH));
}

/** More panels than fit a page at this width go to further figures. */
export function inPages<T>(panels: readonly T[], layoutWidth: number): T[][] {
  const columns = columnsFor(layoutWidth);
  const pages = Math.ceil(panels.length / (columns * MOST_ROWS));
  const size = columns * Math.ceil(panels.length / pages / columns);
  return Array.from({ length: pages }, (_, page) => panels.slice(page * size, (page + 1) * size));
}

/** Draws panels that share their axes, and returns their frames. */
export function drawPanels(
  sheet: Sheet,
  grid: PanelGrid,
  panelAt: (index: number, frame: Frame) => Panel,
): Frame[] {
  const columns = Math.min(grid.count, columnsFor(sheet.width));
  const width = (sheet.width - grid.left - grid.right - (columns - 1) * GAP) / columns;
  const height = Math.round(width * grid.aspect);
  const start = sheet.top + HEADING;

  const frames = Array.from({ length: grid.count }, (_, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const frame = {
      left: grid.left + column * (width + GAP),
      top: start + row * (height + HEADING + 2),
      width,
      height,
    };
    const { heading, x, y, marks } = panelAt(index, frame);
    const isLowest = index + columns >= grid.count;
    sheet.plot(frame.left, frame.top, {
      width,
      height,
      margin: 0,
      x: isLowest ? x : { domain: x.domain, axis: null },
      y: column === 0 ? y : { domain: y.domain, axis: null },
      marks,
    });
    if (heading) {
      sheet.text(
        shortened(heading, (width + GAP - 2) / 0.9),
        frame.left + width / 2,
        frame.top - 4,
        'font-size="9"',
      );
    }
    sheet.top = frame.top + height;
    return frame;
  });

  const across = sheet.width - grid.left - grid.right;
  sheet.uprightText(shortened(grid.yLabel, sheet.top - start), 9, (start + sheet.top) / 2);
  sheet.text(shortened(grid.xLabel, across), grid.left + across / 2, sheet.top + 25);
  sheet.top += 29;
  return frames;
}
