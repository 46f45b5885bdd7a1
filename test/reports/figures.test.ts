import { expect, it } from 'vitest';
import { axisOf } from '../../reports/figures/axis.js';
import { boxSummary } from '../../reports/figures/comparison/boxes.js';
import { contourLines } from '../../reports/figures/geometry.js';
import { render } from '../../reports/figures/render.js';
import { Sheet } from '../../reports/figures/sheet.js';
import { DEFAULT_STYLE } from '../../reports/figures/style.js';
import { bandsFor } from '../../reports/figures/surface/bands.js';
import { reference } from '../helpers/reference.js';

it('draws λ and μ in a PNG with its own font, not as blanks or boxes', async () => {
  const pngOf = async (text) =>
    Buffer.from(await render(new Sheet(DEFAULT_STYLE, text).finish(), 'png')).toString('base64');
  const images = await Promise.all(['λ', 'μ', '\u{10FFFD}', ' '].map(pngOf));
  expect(new Set(images).size).toBe(4);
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

it('draws no contour past the measured cells, or beside a hole', () => {
  const axis = axisOf({ name: 'x', values: [0, 1, 2, 3], isNumeric: true });
  const grid = [0, 1, 2, 3].map((row) => [0, row === 3 ? undefined : 0, 1, 1]);
  const points = contourLines(grid, axis, axis, 0.5).flat();
  expect(points.toSorted()).toEqual([0, 1, 2].map((row) => [1.5, row]));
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
