import fc from 'fast-check';
import { expect, it } from 'vitest';
import { factorise, inverse, solve, triangle } from '../../../experiments/tuning/model/cholesky.js';
import { GaussianProcess } from '../../../experiments/tuning/model/gaussian-process.js';
import { INACTIVE, Kernel } from '../../../experiments/tuning/model/kernel.js';
import { gapsOf, responsesOf } from '../../../experiments/tuning/model/responses.js';
import { spreadOrder } from '../../../experiments/tuning/race/heats.js';
import { uniformRandom } from '../../../src/statistics/random.js';
import { signTail } from '../../../src/statistics/sign-test.js';
import { indices, sum } from '../../../src/util/lists.js';

const seeded = { seed: 1, numRuns: 30 };

it('solves and inverts symmetric systems', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 13 }), fc.nat(), (size, seed) => {
      const uniform = uniformRandom(seed);
      const vectors = indices(size).map(() => indices(size).map(uniform));
      const entry = (a, b) => sum(a.map((value, at) => value * b[at])) + (a === b ? 1 : 0);
      const factor = factorise(triangle(vectors, entry));
      const b = Float64Array.from(vectors, uniform);
      const [x, inverted] = [solve(factor, b), inverse(factor)];
      vectors.forEach((a, row) => {
        expect(sum(vectors.map((other, at) => entry(a, other) * x[at]))).toBeCloseTo(b[row], 9);
        const product = indices(size).map((at) => inverted[Math.max(row, at)][Math.min(row, at)] * b[at]);
        expect(sum(product)).toBeCloseTo(x[row], 9);
      });
    }),
    seeded,
  );
});

function sampleModel(seed) {
  const uniform = uniformRandom(seed);
  const points = indices(8).map(() => [
    uniform(),
    uniform() < 0.5 ? 0.25 : 0.75,
    uniform() < 0.4 ? INACTIVE : uniform(),
  ]);
  const observations = indices(12).map((index) => ({
    point: points[index % 8],
    round: index >> 2,
    response: uniform(),
    runs: 1 + (index >> 2),
  }));
  const values = indices(10).map(() => -2 * uniform());
  const modelAt = (at) => new GaussianProcess(new Kernel([false, true, false], at), observations);
  return { points, values, modelAt };
}

it('has the slopes that the evidence shows under small changes', () => {
  for (const { values, modelAt } of [1, 2, 3].map(sampleModel)) {
    modelAt(values)
      .slopes()
      .forEach((slope, place) => {
        const moved = (step) => modelAt(values.with(place, values[place] + step)).evidence();
        expect(slope).toBeCloseTo((moved(1e-5) - moved(-1e-5)) / 2e-5, 4);
      });
  }
});

it('doubts a difference as its joint covariance says', () => {
  const { points, values, modelAt } = sampleModel(4);
  const model = modelAt(values);
  const [[first], [between, second]] = model.covariance(points.slice(0, 2));
  expect(model.doubtAgainst(points[0])(points[1])).toBeCloseTo(Math.sqrt(first + second - 2 * between), 8);
});

it('gives the same responses at any scale, and puts a failure last', () => {
  const responses = (costs) => responsesOf(gapsOf(costs), 0.1);
  const small = responses([10, 12, 11, null, 10]);
  expect(responses([1000, 1200, 1100, null, 1000])).toEqual(small);
  expect(small[0]).toBe(small[4]);
  expect(indices(4).sort((a, b) => small[a] - small[b])).toEqual([0, 2, 1, 3]);
  expect(responses([0, 0, 0])).toEqual([0, 0, 0]);
  for (const costs of [
    [0, 0, 3],
    [-5, -4, 7],
    [-Number.MAX_VALUE, 1, Number.MAX_VALUE],
  ]) {
    expect(responses(costs).every(Number.isFinite)).toBe(true);
    expect(responses(costs)[2]).toBeGreaterThan(responses(costs)[0]);
  }
});

it('spreads any stretch of instances evenly over their list', () => {
  for (const count of [40, 200, 480]) {
    const order = spreadOrder(count, 0.37);
    expect(order.toSorted((a, b) => a - b)).toEqual(indices(count));
    for (let start = 0; start + 16 <= count; start += 7) {
      const quarters = order.slice(start, start + 16).map((index) => Math.floor((4 * index) / count));
      for (const quarter of indices(4)) {
        expect(Math.abs(quarters.filter((each) => each === quarter).length - 4)).toBeLessThanOrEqual(2);
      }
    }
  }
});

it('has the binomial tail', () => {
  expect(signTail(10, 0)).toBeCloseTo(1 / 1024, 10);
  expect(signTail(8, 2)).toBeCloseTo(56 / 1024, 8);
  expect(signTail(0, 5)).toBe(1);
});
