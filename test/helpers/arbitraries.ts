import fc from 'fast-check';
import { uniformRandom } from '../../src/statistics/random.js';

export const SEED = Number(process.env.PROPERTY_SEED ?? 20261221);
export const check = (property, numRuns) =>
  fc.assert(property, { seed: SEED, numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1) });

const TIMES = {
  uniform: (random, longest) => Math.floor(random() * (longest + 1)),
  identical: (_, longest) => longest,
  extremes: (random, longest) => (random() < 0.5 ? 0 : longest),
  nearlyLongest: (random, longest) => Math.max(0, longest - Math.floor(random() * 3)),
  // A long job among empty ones delays the line by the most that it can.
  allOrNothing: (_, longest, luck) => (luck < 0.2 ? longest : 0),
  mostlyZero: (random, longest) => (random() < 0.85 ? 0 : Math.floor(random() * (longest + 1))),
};

const DUE_DATES = {
  spread: (random, horizon) => Math.floor(random() * horizon),
  fewValues: (random, horizon) => Math.floor((Math.floor(random() * 3) * horizon) / 3),
  nobodyTardy: (random) => 1e12 - Math.floor(random() * 5),
  everybodyTardy: () => 0,
  negative: (random, horizon) => Math.floor((random() - 0.5) * 2 * horizon),
  farApart: (random) => Math.floor((random() - 0.5) * 2e12),
};

/** What the kernel's bounds are in units of the longest time, so that times can be put on either side of a lane's end. */
const boundsOf = (n, m) => [n + m - 1, (m * (m + 1)) / 2, m * m, n + m - 1 + n * m];

export function instances(jobs = fc.integer({ min: 1, max: 26 }), machines = fc.integer({ min: 1, max: 7 })) {
  const longest = fc.oneof(
    fc.constantFrom(0, 1, 2, 9, 99, 1e6, 1e9).map((time) => () => time),
    fc
      .tuple(fc.constantFrom(2 ** 15, 2 ** 16, 2 ** 31, 2 ** 32), fc.nat(3), fc.integer({ min: -2, max: 1 }))
      .map(
        ([end, bound, offset]) =>
          (n, m) =>
            Math.floor((end - 1) / boundsOf(n, m)[bound]) + offset,
      ),
  );
  return fc
    .tuple(
      jobs,
      machines,
      longest,
      fc.constantFrom(...Object.values(TIMES)),
      fc.constantFrom(...Object.values(DUE_DATES)),
      fc.integer(),
    )
    .map(([n, m, longestFor, time, dueDate, seed]) => {
      const random = uniformRandom(seed);
      const most = Math.max(0, Math.min(1e9, longestFor(n, m), Math.floor(5e11 / n / m)));
      const lucks = Array.from({ length: n }, random);
      const processingTimes = lucks.map((luck) => Array.from({ length: m }, () => time(random, most, luck)));
      return { processingTimes, dueDates: processingTimes.map(() => dueDate(random, (n + m) * most + 1)) };
    });
}

export const weights = fc.oneof(
  fc.constantFrom(0, 0.25, 0.5, 1),
  fc.nat(10_000).map((units) => units / 10_000),
);

export function withOrder(arbitrary) {
  return arbitrary.chain((instance) => {
    const jobs = [...instance.dueDates.keys()];
    return fc.tuple(fc.constant(instance), fc.shuffledSubarray(jobs, { minLength: jobs.length }));
  });
}
