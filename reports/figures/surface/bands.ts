import { interpolateViridis } from 'd3-scale-chromatic';
import { quantile } from 'simple-statistics';
import { greatest, least } from '../../../src/util/lists.js';
import type { Measure } from '../../text/measures.js';
import { tickText } from '../axis.js';

/** A colour scale in steps. Band k lies between boundaries k and k + 1. */
export interface Bands {
  readonly boundaries: readonly number[];
  /** The best band is the lightest, and each is darker than the last, so grey print keeps the order. */
  readonly colours: readonly string[];
  readonly bandOf: (value: number) => number;
  readonly label: (boundary: number) => string;
}

const VALLEY_SHARE = 0.6;
const VALLEY_BANDS = 5;

/** The least of 1, 2, 5, 10, 20… times a power of ten that is at least `size`. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= size * (1 - 1e-9)) ?? 10);
}

/** Even, fine steps through the better part of the cells, then ever wider ones, so bad cells cannot wash out the valley. */
export function bandsFor(values: number[], measure: Measure = 'rdi'): Bands {
  const [low, high] = [least(values), greatest(values)];
  const valleyTop = Math.max(quantile(values, VALLEY_SHARE), low + (high - low) / 50);
  const smallestStep = measure === 'rdi' ? 0.001 : Math.max(-low, high) / 1e5 || 1;
  let step = roundStep(Math.max(smallestStep, (valleyTop - low) / (VALLEY_BANDS + 2)));
  const places = Math.max(2, -Math.floor(Math.log10(step)));
  const tidy = (value: number) => Number(value.toPrecision(12));

  let boundary = tidy(Math.floor(low / step + 1e-9) * step);
  const boundaries = [boundary];
  do {
    if (boundary >= valleyTop && boundaries.length > VALLEY_BANDS) step = roundStep(1.5 * step);
    boundary = tidy(Math.ceil(boundary / step + 0.5 + 1e-9) * step);
    boundaries.push(measure === 'rdi' && low < 1 ? Math.min(1, boundary) : boundary);
  } while (boundary < high);

  const count = boundaries.length - 1;
  return {
    boundaries,
    colours: boundaries.slice(1).map((_, band) => interpolateViridis(1 - band / Math.max(1, count - 1))),
    bandOf: (value) =>
      Math.max(
        0,
        Math.min(
          count - 1,
          boundaries.findLastIndex((each) => each <= value),
        ),
      ),
    label: (value) => (measure === 'rdi' ? value.toFixed(places) : tickText(value)),
  };
}
