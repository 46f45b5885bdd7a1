import { readFileSync } from 'node:fs';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { repeatedMeasuresAnova } from '../../reports/statistics/anova.js';
import {
  heldOutChoices,
  heldOutValues,
  stratifiedSplits,
} from '../../reports/statistics/cross-validation.js';
import { groupTest } from '../../reports/statistics/group-test.js';
import { tukeyIntervals } from '../../reports/statistics/tukey.js';
import { columnMeans, extent } from '../../src/statistics/matrix.js';
import { normalRandom } from '../../src/statistics/random.js';
import { distinct, indices, sum } from '../../src/util/lists.js';
import { matrixOf, noPause } from '../helpers/datasets.js';

const { r, designs } = JSON.parse(
  readFileSync(new URL('../fixtures/statistics-r.json', import.meta.url), 'utf8'),
);
const near = (value) => expect.toSatisfy((actual) => Math.abs(actual / value - 1) < 1e-5, `near ${value}`);

function meansOfA({ rows, levels }) {
  return matrixOf(
    rows.map((row) => distinct(levels.a).map((level) => mean(row.filter((_, at) => levels.a[at] === level)))),
  );
}

describe(`against R ${r}`, () => {
  it.each(designs)(
    "aov with Error(instance/…), and Greenhouse and Geisser's p %#",
    ({ rows, levels, terms }) => {
      const factors = Object.entries(levels).map(([name, own]) => ({ name, levels: own }));
      const ours = repeatedMeasuresAnova(matrixOf(rows), factors);
      expect(ours.slice(0, -2)).toMatchObject(
        terms.map(({ source, freedoms, squares, f, p }) => ({
          source: source.replace('a:b:c', '(higher interactions)'),
          degreesOfFreedom: freedoms[0],
          sumOfSquares: near(squares[0]),
          error: { degreesOfFreedom: freedoms[1], sumOfSquares: near(squares[1]) },
          shareOfSettings: near(squares[0] / sum(terms.map((term) => term.squares[0]))),
          f: near(f),
          p: near(p),
        })),
      );
      const grandMean = mean(rows.flat());
      const total = sum(rows.flat().map((value) => (value - grandMean) ** 2));
      expect(ours.map(({ shareOfTotal }) => shareOfTotal)).toEqual(
        ours.map(({ sumOfSquares }) => near(sumOfSquares / total)),
      );
      expect(sum(ours.map(({ degreesOfFreedom }) => degreesOfFreedom))).toBe(rows.flat().length - 1);
    },
  );

  it.each(designs)('TukeyHSD %#', (design) => {
    expect(tukeyIntervals(meansOfA(design))).toMatchObject({
      tukeyHalfWidth: near(design.honestDifference / 2),
      p: near(design.terms[0].p),
    });
  });
});

it("widens Tukey's intervals only where some pairs vary more than others", () => {
  const [spherical, drifting] = designs.map((design) => tukeyIntervals(meansOfA(design)));
  expect(spherical.halfWidth).toBe(spherical.tukeyHalfWidth);
  expect(drifting.halfWidth / drifting.tukeyHalfWidth).toBeGreaterThan(1.3);
  expect(drifting.halfWidth / drifting.tukeyHalfWidth).toBeLessThan(2);
});

it("lets Tukey's intervals overlap whenever the test finds no difference", () => {
  const normal = normalRandom(2);
  const unequal = indices(400).flatMap(() => {
    const matrix = indices(15).map(() => Float64Array.from({ length: 8 }, normal));
    const { p, halfWidth, tukeyHalfWidth } = tukeyIntervals(matrix);
    const [low, high] = extent(columnMeans(matrix));
    if (p >= 0.05) expect(high - low).toBeLessThan(2 * halfWidth);
    return p >= 0.05 && high - low > 2 * tukeyHalfWidth ? [p] : [];
  });
  expect(unequal.length).toBeGreaterThan(0);
});

it('tests nothing where there is no error to test against', () => {
  const factors = [{ name: 'a', levels: [0, 1, 2] }];
  const steady = matrixOf([
    [0.1, 0.2, 0.7],
    [1.1, 1.2, 1.7],
  ]);
  expect(repeatedMeasuresAnova(steady, factors)[0]).toMatchObject({
    f: null,
    p: null,
    error: { sumOfSquares: 0 },
  });
  expect(repeatedMeasuresAnova(steady.slice(1), factors)).toMatchObject([
    { source: 'a', error: null, p: null },
  ]);
  expect(tukeyIntervals(steady)).toBeNull();
});

it('cross-validation finds no gain in pure noise, where the least mean does', () => {
  const normal = normalRandom(5);
  const trials = indices(30).map(() => {
    const matrix = indices(60).map(() => Float64Array.from({ length: 50 }, normal));
    const choices = heldOutChoices(matrix, indices(60), stratifiedSplits(matrix.map(() => 'all')));
    return { picked: Math.min(...columnMeans(matrix)), heldOut: mean(heldOutValues(matrix, choices)) };
  });
  expect(mean(trials.map(({ picked }) => picked))).toBeLessThan(-0.25);
  expect(Math.abs(mean(trials.map(({ heldOut }) => heldOut)))).toBeLessThan(0.08);
});

it('deals rounds that differ, also where every stratum has one instance', () => {
  const rounds = stratifiedSplits(indices(30).map(String));
  const companions = rounds.map((folds) => folds.map((fold) => folds.indexOf(fold)).join());
  expect(distinct(companions)).toHaveLength(10);
});

it('gives each fold a like mix of the strata', () => {
  const strata = indices(40).map((instance) => String(instance % 4));
  for (const folds of stratifiedSplits(strata)) {
    expect(distinct(folds.map((fold, instance) => `${fold} ${strata[instance]}`))).toHaveLength(40);
  }
});

it('gives groups the p-value of their permutations', async () => {
  const [mixed, apart] = [
    [
      [0, 1],
      [2, 3],
    ],
    [
      [0, 2],
      [1, 3],
    ],
  ];
  const matrix = matrixOf(indices(4).map((instance) => (instance % 2 ? [0, 1] : [1, 0])));
  expect(await groupTest(matrix, mixed, noPause)).toBe(1);
  // Two of the six ways to deal the instances keep like with like.
  expect(await groupTest(matrix, apart, noPause)).toBeCloseTo(1 / 3, 0.5);
  const many = matrixOf(indices(40).map((instance) => (instance < 20 ? [0, 1] : [1, 0])));
  expect(await groupTest(many, [indices(20), indices(20).map((at) => 20 + at)], noPause)).toBe(1 / 200);
});
