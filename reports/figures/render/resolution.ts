// The page makes PNGs too, so this needs nothing of Node's.

const DOTS_PER_INCH = 300;

export const pixelsFor = (points: number) => Math.round((points / 72) * DOTS_PER_INCH);

/** The pHYs chunk for that resolution: its length, its name, 11,811 dots a metre both ways, and its checksum. */
const CHUNK = [
  0, 0, 0, 9, 0x70, 0x48, 0x59, 0x73, 0, 0, 0x2e, 0x23, 0, 0, 0x2e, 0x23, 1, 0x78, 0xa5, 0x3f, 0x76,
];

const HEADER_END = 33;

/** Without the chunk, a word processor assumes 72 or 96 dpi. */
export function withResolution(png: Uint8Array): Uint8Array<ArrayBuffer> {
  const marked = new Uint8Array(png.length + CHUNK.length);
  marked.set(png.subarray(0, HEADER_END));
  marked.set(CHUNK, HEADER_END);
  marked.set(png.subarray(HEADER_END), HEADER_END + CHUNK.length);
  return marked;
}
