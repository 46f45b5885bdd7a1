// Most of a report's arithmetic is products of matrices, so they are made in WebAssembly SIMD.

import { instantiate } from '../util/built-files.js';

/** What assembly/index.ts exports. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly FREE: { readonly value: number };
  multiply(left: number, right: number, out: number, rows: number, inner: number, columns: number): void;
}

type Rows = readonly Float64Array[];

const [BYTES, PAGE] = [Float64Array.BYTES_PER_ELEMENT, 65_536];

let loaded: Exports | undefined;

const padded = (count: number) => 4 * Math.ceil(count / 4);

/** Equal to the last bit to the three plain loops. The rows of `left` have a value for each row of `right`. */
export function product(left: Rows, right: Rows): Float64Array[] {
  const kernel = (loaded ??= instantiate('src/statistics/product.wasm') as Exports);
  const width = right[0]?.length ?? 0;
  const [rows, inner, columns] = [padded(left.length), right.length, padded(width)];
  const leftAt = kernel.FREE.value / BYTES;
  const rightAt = leftAt + rows * inner;
  const outAt = rightAt + inner * columns;
  const lacking = BYTES * (outAt + rows * columns) - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE));

  // What lies in the padding reaches only the padding of the result.
  const memory = new Float64Array(kernel.memory.buffer);
  left.forEach((row, index) => memory.set(row, leftAt + index * inner));
  right.forEach((row, index) => memory.set(row, rightAt + index * columns));
  kernel.multiply(BYTES * leftAt, BYTES * rightAt, BYTES * outAt, rows, inner, columns);
  const out = memory.slice(outAt, outAt + left.length * columns);
  return left.map((_, index) => out.subarray(index * columns, index * columns + width));
}

export function transposed(rows: Rows): Float64Array[] {
  const [height, width] = [rows.length, rows[0]?.length ?? 0];
  const values = new Float64Array(height * width);
  rows.forEach((row, line) => {
    for (let at = 0; at < width; at++) values[at * height + line] = row[at] ?? 0;
  });
  return Array.from({ length: width }, (_, at) => values.subarray(at * height, (at + 1) * height));
}
