import type * as Plot from '@observablehq/plot';
import { greatest, item, sum } from '../../src/util/lists.js';
import type { GridParameter } from '../analysis/grid.js';
import { parameterLabel } from '../text/wording.js';
import { shortened, textWidth } from './sheet.js';

/** A parameter laid along an axis: numbers at their true positions or their logarithms, categories evenly. */
export interface Axis {
  readonly parameter: GridParameter;
  readonly label: string;
  readonly positions: readonly number[];
  /** Each value owns the stretch that is nearer to it than to any other. */
  readonly edges: readonly number[];
  readonly domain: [number, number];
}

export function axisOf(parameter: GridParameter): Axis {
  const linear = parameter.values.map((value, index) => (parameter.isNumeric ? Number(value) : index));
  const logarithmic = parameter.isNumeric ? logPositions(linear) : undefined;
  const positions = logarithmic ?? linear;
  const inner = positions.slice(1).map((position, index) => (item(positions, index) + position) / 2);
  const low = 2 * item(positions, 0) - item(inner, 0);
  const high = 2 * item(positions, inner.length) - item(inner, inner.length - 1);
  return {
    parameter,
    label: parameterLabel(parameter.name) + (logarithmic ? ' (log scale)' : ''),
    positions,
    edges: [low, ...inner, high],
    domain: [low, high],
  };
}

/** For values that span a wide range, and lie much more evenly by their logarithms. A 0 stands one step before the rest. */
function logPositions(values: readonly number[]): number[] | undefined {
  const positive = values.filter((value) => value > 0);
  if (item(values, 0) < 0 || positive.length < 3) return undefined;
  const logs = positive.map(Math.log10);
  const range = item(logs, logs.length - 1) - item(logs, 0);
  if (range < Math.log10(16) || widestGap(positive) < 1.5 * widestGap(logs)) return undefined;
  return positive.length === values.length ? logs : [item(logs, 0) - range / (logs.length - 1), ...logs];
}

/** As a share of the whole span. */
function widestGap(positions: readonly number[]): number {
  const gaps = positions.slice(1).map((position, index) => position - item(positions, index));
  return greatest(gaps) / sum(gaps);
}

/** Where a position falls along an axis of this length. */
export function along({ domain: [low, high] }: Axis, position: number, length: number): number {
  return ((position - low) / (high - low)) * length;
}

const MOST_LABEL_WIDTH = 60;

export function widestLabel({ parameter }: Axis): number {
  return Math.min(MOST_LABEL_WIDTH, greatest(parameter.values.map((value) => textWidth(String(value)))));
}

/** Ticks at measured values only, as many as have room. */
export function scaleOf(axis: Axis, length: number, direction: 'x' | 'y'): Plot.ScaleOptions {
  const { positions, parameter, domain } = axis;
  const crowdedWidth =
    direction === 'x' && !parameter.isNumeric
      ? Math.max(20, length / positions.length - 3)
      : MOST_LABEL_WIDTH;
  const labels = new Map(
    positions.map((position, index) => [position, shortened(String(parameter.values[index]), crowdedWidth)]),
  );
  const room = direction === 'x' ? Math.min(crowdedWidth, widestLabel(axis)) + 3 : 11;
  const spaced = (candidates: readonly number[], gap: number) => {
    let last = -Infinity;
    return candidates.filter(
      (position) =>
        along(axis, position, length) - last >= gap && (last = along(axis, position, length)) > -Infinity,
    );
  };
  // A stride that ends on the last value gives round labels on an even grid.
  const stride = positions.findIndex((_, step) => {
    const every = positions.filter((_position, index) => index % step === 0);
    return (
      step > 0 &&
      step < 1000 &&
      (positions.length - 1) % step === 0 &&
      spaced(every, step > 1 ? room + 10 : room).length === every.length
    );
  });
  const isEven = stride === 1 || (stride > 1 && stride < positions.length - 1);
  const ticks = isEven ? positions.filter((_, index) => index % stride === 0) : spaced(positions, room);
  return { domain, ticks, tickFormat: (position: number) => labels.get(position) ?? '', ...PLAIN_AXIS };
}

/** Short enough for a tick, whatever the size of the costs. */
export function tickText(value: number): string {
  const size = Math.abs(value);
  const notation =
    size >= 1e15 || (size > 0 && size < 1e-4) ? 'scientific' : size >= 1e4 ? 'compact' : 'standard';
  return value
    .toLocaleString('en-US', { notation, maximumSignificantDigits: 7, useGrouping: false })
    .replace('-', '−');
}

/** The sheet writes axis labels itself, where they cannot collide with ticks. */
export const PLAIN_AXIS = { label: null, tickSize: 3, tickPadding: 2 } as const;
