import * as Plot from '@observablehq/plot';
import { box, type Line, type Point } from './geometry.js';
import { COLOURS } from './style.js';

export function areas(rings: readonly Line[], options: Plot.GeoOptions): Plot.Markish {
  return rings.length === 0
    ? null
    : Plot.geo({ type: 'MultiPolygon', coordinates: rings.map((ring) => [ring]) }, options);
}

export function lines(coordinates: Line[], options: Plot.GeoOptions): Plot.Markish {
  return coordinates.length === 0 ? null : Plot.geo({ type: 'MultiLineString', coordinates }, options);
}

// Shape tells these apart, and a white edge keeps them visible on any colour.

export function optimumMark(points: Point[], size = 4): Plot.Markish {
  return Plot.dot(points, { symbol: 'star', r: size, fill: COLOURS.ink, stroke: 'white', strokeWidth: 0.6 });
}

export function paperMark(points: Point[], size = 3.2): Plot.Markish {
  return Plot.dot(points, {
    symbol: 'diamond',
    r: size,
    fill: 'white',
    stroke: COLOURS.ink,
    strokeWidth: 0.9,
  });
}

export function holeMark(points: Point[], size = 2.5): Plot.Markish {
  return Plot.dot(points, { symbol: 'times', r: size, stroke: COLOURS.ink, strokeWidth: 0.7 });
}

export function bestSetMark(sides: Line[], width = 1.5): Plot.Markish {
  return [
    lines(sides, { stroke: 'white', strokeWidth: width + 1, strokeLinecap: 'square' }),
    lines(sides, { stroke: '#b3001b', strokeWidth: width, strokeLinecap: 'square' }),
  ];
}

export const FRAME = Plot.frame({ stroke: COLOURS.ink, strokeWidth: 0.6 });

const ORIGIN: Point[] = [[0, 0]];

export const LEGEND = {
  optimum: { label: 'optimum', marks: [optimumMark(ORIGIN)] },
  paper: { label: "paper's setting", marks: [paperMark(ORIGIN)] },
  bestSet: { label: 'may be the best (95%)', marks: [bestSetMark([box(-5, -3.5, 5, 3.5)])] },
  hole: { label: 'no result', marks: [holeMark(ORIGIN)] },
};
