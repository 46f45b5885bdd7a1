import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { axisOf } from '../../reports/figures/axis.js';
import { boxSummary } from '../../reports/figures/comparison/boxes.js';
import { outline } from '../../reports/figures/geometry.js';
import { withPress } from '../../reports/figures/render/press.js';
import { Sheet } from '../../reports/figures/sheet.js';
import { DEFAULT_STYLE } from '../../reports/figures/style.js';
import { bandsFor } from '../../reports/figures/surface/bands.js';
import { reference } from '../helpers/reference.js';

const titled = (text) => new Sheet(DEFAULT_STYLE, text).finish();
const pngsOf = (...texts) =>
  withPress(DEFAULT_STYLE, ['png'], (press) =>
    Promise.all(texts.map(async (text) => Buffer.from(await press.render(titled(text), 'png')))),
  );

it('draws λ and μ in a PNG with its own font, not as blanks or boxes', async () => {
  const images = await pngsOf('λ', 'μ', '\u{10FFFD}', ' ');
  expect(new Set(images.map((png) => png.toString('base64'))).size).toBe(4);
});

it('marks a PNG as 300 dpi, in a chunk whose checksum holds', async () => {
  const [png] = await pngsOf('λ');
  const at = png.indexOf('pHYs');
  expect([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8)]).toEqual([11_811, 11_811]);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});

it('names the characters that no font has, and only those', async () => {
  const notes = await withPress(DEFAULT_STYLE, ['svg'], async (press) =>
    ['λ × μ, Año, Жук', 'Año 工 한'].map((text) => press.notesOn([titled(text)])),
  );
  expect(notes).toEqual([[], [expect.stringMatching(/^The font Arimo lacks 工, 한,.*--font/)]]);
});

it('spends half its colours on the valley, however bad the worst cells are', () => {
  const means = reference('surface').flatMap(({ procedure, mean_rdi }) =>
    procedure === 'N_A1' ? [mean_rdi] : [],
  );
  const { bandOf, colours } = bandsFor(means);
  expect(new Set(means.filter((mean) => mean < 0.25).map(bandOf)).size).toBeGreaterThanOrEqual(
    colours.length / 2,
  );
});

it('draws the edge of the best set between cells, and nowhere else', () => {
  const axis = axisOf({ name: 'x', values: [0, 1, 2], isNumeric: true });
  const grid = [0, 1, 2].map((row) => [false, row === 1, undefined]);
  expect(new Set(outline(grid, axis, axis).flat().map(String))).toEqual(
    new Set(['0.5,0.5', '0.5,1.5', '1.5,0.5', '1.5,1.5']),
  );
});

it.each([
  [
    [0.001, 0.01, 0.1, 1, 10],
    [-3, -2, -1, 0, 1],
  ],
  [
    [0, 1, 10, 100],
    [-1, 0, 1, 2],
  ],
  [[0, 0.1, 0.2, 0.6, 1]],
  [[1, 50, 100]],
  [[-1, 1, 10, 100]],
])('takes a log axis for %j only if that spreads them', (values, logarithms) => {
  expect(axisOf({ name: 'x', values, isNumeric: true })).toMatchObject({
    positions: logarithms ?? values,
    label: logarithms ? 'x (log scale)' : 'x',
  });
});

it("draws the box of R's quantile(c(1:9, 30))", () => {
  expect(boxSummary([30, 1, 2, 3, 4, 5, 6, 7, 8, 9])).toEqual({
    quartiles: [3.25, 5.5, 7.75],
    whiskers: [1, 9],
    outliers: [30],
  });
});
