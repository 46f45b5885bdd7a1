import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { mean, sampleVariance } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { contestOf } from '../../src/statistics/contest.js';
import { friedman } from '../../src/statistics/friedman.js';
import { holm } from '../../src/statistics/holm.js';
import { guardedInterval, guardedIntervals, meanInterval } from '../../src/statistics/interval.js';
import { column, columnMeans, firstLeast } from '../../src/statistics/matrix.js';
import { product, transposed } from '../../src/statistics/product.js';
import { normalRandom } from '../../src/statistics/random.js';
import { resample } from '../../src/statistics/resampling.js';
import { chiSquareTail, fTail, twoSidedBinomialTail } from '../../src/statistics/tails.js';
import { wilcoxon } from '../../src/statistics/wilcoxon.js';
import { indices } from '../../src/util/lists.js';
import { matrixOf } from '../helpers/datasets.js';

const scipy = JSON.parse(readFileSync(new URL('../fixtures/statistics.json', import.meta.url), 'utf8'));
const expectRatio = (actual, expected, digits = 6) =>
  expect(actual / expected, `${actual} against ${expected}`).toBeCloseTo(1, digits);

describe(`against SciPy ${scipy.scipy}`, () => {
  it.each(scipy.wilcoxon)("Wilcoxon's test %#", ({ differences, statistic, p }) => {
    expect(wilcoxon(differences).statistic).toBe(statistic);
    expectRatio(wilcoxon(differences).p, p);
  });

  it.each(scipy.friedman)("Friedman's test %#", ({ rows, statistic, p }) => {
    expectRatio(friedman(matrixOf(rows)).statistic, statistic);
    expectRatio(friedman(matrixOf(rows)).p, p);
  });

  it.each(scipy.intervals)("Student's interval %#", ({ values, interval }) => {
    meanInterval(values).forEach((end, index) => expectRatio(end, interval[index]));
  });

  it('tails, down to tiny ones and up to millions of degrees of freedom', () => {
    for (const [f, a, b, p] of scipy.fTails) expectRatio(fTail(f, a, b), p, 4);
    for (const [x, freedom, p] of scipy.chiSquareTails) expectRatio(chiSquareTail(x, freedom), p);
  });
});

it("corrects as R's p.adjust(c(0.01, 0.04, 0.03, 0.005, 0.6, 0.6), 'holm')", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005, 0.6, 0.6])).toEqual(
    [0.05, 0.12, 0.12, 0.03, 1, 1].map((p) => expect.closeTo(p, 12)),
  );
  expect(holm([0.01, 0.02], 10)).toEqual([0.1, 0.18]);
});

it('gives the exact sign test, and the side that the ranks lean to', () => {
  expectRatio(twoSidedBinomialTail(9, 1), 22 / 1024);
  expect(twoSidedBinomialTail(0, 0)).toBe(1);
  expect(wilcoxon([1, -2, -3, 0]).rankBiserial).toBeCloseTo(-4 / 6, 12);
});

it('invents nothing where the data say nothing', () => {
  expect(wilcoxon([0, 0, 0]).p).toBe(1);
  expect(
    friedman(
      matrixOf([
        [1, 1, 1],
        [2, 2, 2],
      ]),
    ),
  ).toBeNull();
  expect([meanInterval([0.5]), guardedInterval([0.5]), contestOf(matrixOf([[0, 1]]), 1)]).toEqual([
    null,
    null,
    null,
  ]);
  expect(
    contestOf(
      matrixOf([
        [0, 0],
        [0, 0],
      ]),
      0,
    ),
  ).toMatchObject({ inBestSet: [true, true], possibleLoss: 0 });
});

it('ties means that differ by rounding, whatever their size', () => {
  for (const size of [1e-20, 1, 1e20]) {
    expect(firstLeast(Float64Array.of(0.1 + 0.2, 0.3, 1).map((value) => size * value))).toBe(0);
    expect(firstLeast(Float64Array.of(0.3001, 0.3, 1).map((value) => size * value))).toBe(1);
  }
});

describe('the guarded interval', () => {
  it.each([
    [0, 10, [0, 0.3085]],
    [3, 10, [0.0667, 0.6525]],
    [27, 30, [0.7347, 0.9789]],
  ])("is close to R's binom.test(%i, %i) on zeros and ones", (ones, count, exact) => {
    const interval = guardedInterval(
      indices(count).map((at) => Number(at < ones)),
      [0, 1],
    );
    interval.forEach((end, at) => expect(Math.abs(end - exact[at])).toBeLessThan(0.012));
  });

  it("becomes Student's with many values", () => {
    const values = indices(20_000).map(normalRandom());
    const [guarded, student] = [guardedInterval(values), meanInterval(values)];
    expectRatio(guarded[1] - guarded[0], student[1] - student[0], 1);
  });

  it('without a range, imagines values twice as far out, of the same sign', () => {
    expect(guardedInterval([10, 11, 15])).toEqual(guardedInterval([10, 11, 15], [8, 18]));
    expect(guardedInterval([0, 1, 8])).toEqual(guardedInterval([0, 1, 8], [0, 13]));
    expect(guardedInterval([-1, -2, -9])).toEqual(guardedInterval([-1, -2, -9], [-14, 0]));
  });
});

/** Instances differ far more than settings do, and neighbouring settings share noise, as on a real surface. */
function simulated(normal, instances, trueMeans) {
  return indices(instances).map(() => {
    const level = 10 * normal();
    let drift = normal();
    return Float64Array.from(
      trueMeans,
      (trueMean) => level + trueMean + (drift = 0.6 * drift + 0.8 * normal()),
    );
  });
}

it.each([7, 96, 1_000])('resamples the means of %i instances with their standard error', (instances) => {
  const matrix = simulated(normalRandom(), instances, [0, 0]);
  const { visit, unseenWeights } = resample(matrix, columnMeans(matrix));
  const errors = [];
  visit([1], (each) => errors.push(...each));
  const ratio = (instances * sampleVariance(errors)) / sampleVariance(column(matrix, 1));
  expect(Math.abs(ratio - 1)).toBeLessThan(instances > 96 ? 0.3 : 0.1);
  expect(Math.abs(instances * mean([...unseenWeights]) - 1.05)).toBeLessThan(0.2);
});

it('gives a column of a grid too large to keep the errors that it has alone', () => {
  const matrix = simulated(normalRandom(), 5, Array(12_001).fill(0));
  const errorsOf = (rows, place) => {
    const errors = [];
    resample(rows, columnMeans(rows)).visit([0, place], (each) => errors.push(each));
    return errors;
  };
  expect(errorsOf(matrix, 12_000)).toEqual(
    errorsOf(
      matrix.map((row) => Float64Array.of(row[0], row[12_000])),
      1,
    ),
  );
});

describe('the contest', () => {
  it('holds the true best about 95 times in 100 where all are equal, and bounds the loss as often', () => {
    const normal = normalRandom(7);
    const trueMeans = indices(10).map((at) => (at === 0 ? 0 : 0.01));
    const contests = indices(300).map(() => contestOf(simulated(normal, 60, trueMeans), 0));
    const share = mean(contests.map(({ inBestSet }) => Number(inBestSet[0])));
    expect(share).toBeGreaterThan(0.92);
    expect(share).toBeLessThan(0.995);
    expect(
      mean(contests.map(({ possibleLoss, means }) => Number(possibleLoss >= trueMeans[firstLeast(means)]))),
    ).toBeGreaterThan(0.92);
  });

  it('pairs by instance, and so drops settings that are only a little worse', () => {
    expect(contestOf(simulated(normalRandom(3), 200, [0, 0, 0.6, 0.6]), 1).inBestSet).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  it('keeps a column that always trailed, until a rare lead could no longer make up for that', () => {
    const setOn = (instances) => contestOf(matrixOf(indices(instances).map(() => [0, 0.05, 1])), 1).inBestSet;
    // The odds of a kind that 95% of samples of n would show are 20^(1/n) − 1.
    expect([4, 50, 80].map(setOn)).toEqual([
      [true, true, true],
      [true, true, false],
      [true, false, false],
    ]);
  });

  it('counts the whole gap as a loss where the choice is not the leader', () => {
    const { possibleLoss, means } = contestOf(simulated(normalRandom(3), 400, [0, 2]), 0, 1);
    // The difference has a standard error of 0.045, and one side of it counts.
    expect(possibleLoss - (means[1] - means[0])).toBeCloseTo(0.085, 1.5);
  });
});

describe('the fast forms', () => {
  const side = fc.integer({ min: 1, max: 13 });
  const randomRows = (height, width, normal) =>
    indices(height).map(() => Float64Array.from(indices(width), normal));

  it('multiplies matrices as three plain loops do, to the last bit', () => {
    const property = fc.property(side, side, side, fc.nat(), (height, inner, width, seed) => {
      const normal = normalRandom(seed + 1);
      const [left, right] = [randomRows(height, inner, normal), randomRows(inner, width, normal)];
      const plain = left.map((row) =>
        Float64Array.from(indices(width), (at) =>
          row.reduce((total, value, k) => total + value * right[k][at], 0),
        ),
      );
      expect(product(left, right)).toEqual(plain);
      expect(transposed(right)).toEqual(indices(width).map((at) => Float64Array.from(column(right, at))));
    });
    fc.assert(property, { seed: 1 });
  });

  it("gives all columns' intervals at once as it gives each", () => {
    const property = fc.property(side, side, fc.nat(), (height, width, seed) => {
      const rows = randomRows(height, width, normalRandom(seed + 1));
      expect(guardedIntervals(rows)).toEqual(indices(width).map((at) => guardedInterval(column(rows, at))));
    });
    fc.assert(property, { seed: 1 });
  });
});
