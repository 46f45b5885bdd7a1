import { readFileSync } from 'node:fs';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { repeatedMeasuresAnova } from '../../reports/statistics/anova.js';
import {
  heldOutChoices,
  heldOutValues,
  stratifiedSplits,
} from '../../reports/statistics/cross-validation.js';
import { contestOf } from '../../src/statistics/contest.js';
import { friedman } from '../../src/statistics/friedman.js';
import { holm } from '../../src/statistics/holm.js';
import { meanInterval } from '../../src/statistics/interval.js';
import { columnMeans } from '../../src/statistics/matrix.js';
import { normalRandom } from '../../src/statistics/random.js';
import { chiSquareTail, fTail } from '../../src/statistics/tails.js';
import { wilcoxon } from '../../src/statistics/wilcoxon.js';
import { indices } from '../../src/util/lists.js';

const scipy = JSON.parse(readFileSync(new URL('../fixtures/statistics.json', import.meta.url), 'utf8'));
const matrixOf = (rows) => rows.map((row) => Float64Array.from(row));
const bestSet = (matrix, unseenLead = 1) => contestOf(matrix, unseenLead)?.inBestSet ?? null;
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

  it('the analysis of variance', () => {
    const { rows, a, b, sums, freedoms } = scipy.anova;
    const factors = [
      { name: 'a', levels: indices(a * b).map((cell) => Math.floor(cell / b)) },
      { name: 'b', levels: indices(a * b).map((cell) => cell % b) },
    ];
    const terms = repeatedMeasuresAnova(matrixOf(rows), factors);
    expect(terms.map(({ source }) => source)).toEqual(['a', 'b', 'a:b', '(instances)', '(residual)']);
    expect(terms.map(({ degreesOfFreedom }) => degreesOfFreedom)).toEqual(freedoms);
    sums.forEach((squares, index) => expectRatio(terms[index].sumOfSquares, squares));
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
  expect(meanInterval([0.5])).toBeNull();
  expect(bestSet(matrixOf([[0, 1]]))).toBeNull();
  expect(
    bestSet(
      matrixOf([
        [0, 0],
        [0, 0],
      ]),
    ),
  ).toEqual([true, true]);
});

/** Instances differ far more than cells do, and neighbouring cells share noise, as on a real surface. */
function simulated(normal, instances, trueMeans, noise = normal) {
  return indices(instances).map(() => {
    const level = 10 * normal();
    let drift = noise();
    return Float64Array.from(
      trueMeans,
      (trueMean) => level + trueMean + (drift = 0.6 * drift + 0.8 * noise()),
    );
  });
}

describe('the set that cannot be told from the best', () => {
  const skewed = (normal) => () => (normal() ** 2 - 1) / Math.SQRT2;
  it.each([
    ['all cells are equal', 30, indices(20).fill(0)],
    ['there are five instances', 5, indices(10).fill(0)],
    ['the valley is shallow', 30, indices(20).map((cell) => cell / 100)],
    ['half the cells are far worse', 30, indices(20).map((cell) => (cell < 10 ? 0 : 5))],
    ['the noise is skewed', 30, indices(20).fill(0), skewed],
  ])('holds the true best 95 times in 100 when %s', (situation, instances, trueMeans, noise) => {
    const normal = normalRandom(7);
    const covered = indices(400).map(() =>
      Number(bestSet(simulated(normal, instances, trueMeans, noise?.(normal)))[0]),
    );
    // Three standard errors of 400 trials.
    expect(mean(covered)).toBeGreaterThan(0.95 - 0.033);
    if (situation === 'all cells are equal') expect(mean(covered)).toBeLessThan(0.99);
  });

  it('pairs by instance, and so drops cells that are only a little worse', () => {
    expect(bestSet(simulated(normalRandom(3), 200, [0, 0, 0.6, 0.6]))).toEqual([true, true, false, false]);
  });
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
