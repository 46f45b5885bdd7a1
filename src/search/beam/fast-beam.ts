import { instantiate } from '../../util/built-files.js';
import { item } from '../../util/lists.js';
import type { Beam } from './plain-beam.js';

type Table = 'SEQUENCE' | 'DUE_DATES' | 'SIZES' | 'WEIGHTS' | 'TIMES';

/** What assembly/index.ts exports. */
interface Exports extends Readonly<Record<Table, { readonly value: number }>> {
  readonly memory: WebAssembly.Memory;
  setSize(jobs: number, machines: number, widest: number): void;
  begin(start: number): void;
  advance(width: number, reach: number, tail: number, rounding: number, farSlope: number): number;
  finish(): void;
}

let loaded: Exports | undefined;

/** The plain beam's sequence from WebAssembly SIMD. `widest` must have passed checkWidth. */
export const fastBeam: Beam = (forecast, widths, widest) => {
  const { order, weights, reach, tail, start } = forecast;
  const kernel = (loaded ??= instantiate('src/search/beam/beam.wasm') as Exports);
  kernel.setSize(order.length, weights.length, widest);
  const floats = new Float32Array(kernel.memory.buffer);
  const indexOf = (table: Table) => kernel[table].value / Float32Array.BYTES_PER_ELEMENT;
  floats.set(forecast.dueDates, indexOf('DUE_DATES'));
  floats.set(forecast.sizes, indexOf('SIZES'));
  floats.set(weights, indexOf('WEIGHTS'));
  floats.set(forecast.times, indexOf('TIMES'));

  kernel.begin(start);
  for (let placed = 0, lag = start; placed < order.length; placed++) {
    const farSlope = forecast.farSlope(placed, lag);
    lag = kernel.advance(widths(placed), reach, tail, forecast.rounding(placed), farSlope);
  }
  kernel.finish();
  const ranks = new Int32Array(kernel.memory.buffer, kernel.SEQUENCE.value, order.length);
  return Array.from(ranks, (rank) => item(order, rank));
};
