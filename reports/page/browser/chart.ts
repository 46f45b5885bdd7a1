// The explorer's figure is drawn by the same code as the files, with a mark on the picked cell.

import { item } from '../../../src/util/lists.js';
import type { Slice } from '../../analysis/slice.js';
import { along, axisOf } from '../../figures/axis.js';
import type { FigureStyle } from '../../figures/style.js';
import { singleSurface } from '../../figures/surface/surfaces.js';

export interface Chart {
  readonly caption: string;
  mark(column: number, row: number): void;
  /** Negative outside the cells. */
  cellAt(event: MouseEvent): [column: number, row: number];
}

/** The colours are scaled to `scaledTo`. */
export function drawChart(
  paper: HTMLElement,
  slice: Slice,
  scope: string,
  style: FigureStyle,
  scaledTo: Slice[],
): Chart {
  const { svg: markup, caption, frame } = singleSurface(slice, scope, style, scaledTo);
  paper.innerHTML = markup;
  const svg = paper.firstElementChild as SVGSVGElement;
  const pick = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  pick.classList.add('pick');
  svg.append(pick);

  const [x, y] = [axisOf(slice.x), slice.y && axisOf(slice.y)];
  const bottom = frame.top + frame.height;
  const lefts = x.edges.map((edge) => frame.left + along(x, edge, frame.width));
  const bottoms = y?.edges.map((edge) => bottom - along(y, edge, frame.height)) ?? [bottom, frame.top];
  return {
    caption,
    mark(column, row) {
      const [left, right] = [item(lefts, column), item(lefts, column + 1)];
      pick.setAttribute('d', `M${left},${item(bottoms, row)}H${right}V${item(bottoms, row + 1)}H${left}Z`);
    },
    cellAt({ clientX, clientY }) {
      const point = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
      return [lefts.findIndex((edge) => edge > point.x) - 1, bottoms.findIndex((edge) => edge < point.y) - 1];
    },
  };
}
