import * as Plot from '@observablehq/plot';
import { mean, quantileSorted } from 'simple-statistics';
import { ascending, distinct, item } from '../../../src/util/lists.js';
import { measureName, type Measure } from '../../text/measures.js';
import { box, type Line, type Point } from '../geometry.js';
import { areas, lines } from '../marks.js';
import { Sheet, type Figure } from '../sheet.js';
import { COLOURS, type FigureStyle } from '../style.js';
import { domainOf } from '../surface/profile.js';
import { drawRows, leadingNote, MOST_ROWS } from './rows.js';

export interface BoxSummary {
  readonly quartiles: readonly [number, number, number];
  /** The furthest values within 1.5 box lengths of the box. */
  readonly whiskers: readonly [number, number];
  readonly outliers: readonly number[];
}

/** Tukey's box, with quartiles interpolated as R's `quantile` does. */
export function boxSummary(values: readonly number[]): BoxSummary {
  const sorted = values.toSorted(ascending);
  const [lower, middle, upper] = [
    quantileSorted(sorted, 0.25),
    quantileSorted(sorted, 0.5),
    quantileSorted(sorted, 0.75),
  ];
  const reach = 1.5 * (upper - lower);
  const isInside = (value: number) => value >= lower - reach && value <= upper + reach;
  const inside = sorted.filter(isInside);
  return {
    quartiles: [lower, middle, upper],
    whiskers: [item(inside, 0), item(inside, inside.length - 1)],
    outliers: sorted.filter((value) => !isInside(value)),
  };
}

const HALF_HEIGHT = 0.3;

/** Outliers that are closer than this share of the axis are drawn once. */
const GRAIN = 1 / 300;

const meanMark = (points: Point[]) =>
  Plot.dot(points, { symbol: 'plus', r: 2.2, stroke: COLOURS.vermilion, strokeWidth: 1 });
const outlierMark = (points: Point[]) => Plot.dot(points, { r: 1.2, stroke: COLOURS.ink, strokeWidth: 0.5 });

/** How each procedure's scores spread over the instances. */
export function boxesFigure(
  all: readonly { name: string; scores: number[] }[],
  measure: Measure,
  style: FigureStyle,
  notes: readonly string[],
): Figure {
  const boxes = all
    .map(({ name, scores }) => ({ name, mean: mean(scores), ...boxSummary(scores) }))
    .sort((a, b) => a.mean - b.mean)
    .slice(0, MOST_ROWS);
  const extremes = boxes.flatMap(({ whiskers, outliers }) => [...whiskers, ...outliers]);
  const domain = domainOf(extremes.map((value) => ({ mean: value, interval: null })));
  const grain = GRAIN * (domain[1] - domain[0]);
  const across = (row: number, ...ends: number[]): Line => ends.map((end) => [end, row]);
  const marks = [
    lines(
      boxes.map(({ whiskers }, row) => across(row, ...whiskers)),
      { stroke: COLOURS.ink, strokeWidth: 0.7 },
    ),
    areas(
      boxes.map(({ quartiles: [lower, , upper] }, row) =>
        box(lower, row - HALF_HEIGHT, upper, row + HALF_HEIGHT),
      ),
      { fill: '#cfe5f3', stroke: COLOURS.ink, strokeWidth: 0.7 },
    ),
    lines(
      boxes.map(({ quartiles: [, middle] }, row) =>
        [-HALF_HEIGHT, HALF_HEIGHT].map((side): Point => [middle, row + side]),
      ),
      { stroke: COLOURS.ink, strokeWidth: 1.5 },
    ),
    outlierMark(
      boxes.flatMap(({ outliers }, row) =>
        across(row, ...distinct(outliers.map((value) => grain * Math.round(value / grain)))),
      ),
    ),
    meanMark(boxes.map((each, row) => [each.mean, row])),
  ];
  const sheet = new Sheet(style, `The ${measureName(measure)} of the procedures, instance by instance`);
  const label = measureName(measure) + (measure === 'rpd' ? ' (%)' : '');
  drawRows(
    sheet,
    boxes.map(({ name }) => name),
    [{ label, domain, marks }],
  );
  sheet.legend([
    { label: 'mean', marks: [meanMark([[0, 0]])] },
    ...(boxes.some(({ outliers }) => outliers.length > 0)
      ? [{ label: 'beyond 1.5 box lengths', marks: [outlierMark([[0, 0]])] }]
      : []),
  ]);
  return sheet.finish(
    ['Boxes span the middle half, and the thick line is the median.', ...leadingNote(all.length), ...notes],
    'Each procedure is at its best setting. Whiskers reach the furthest instances within 1.5 box lengths.',
  );
}
