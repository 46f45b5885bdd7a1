import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fastSolver } from '../../../src/kernel/fast-solver.js';
import { totalTardiness } from '../../../src/schedule.js';
import { nodeSeconds } from '../../../src/search/seconds.js';
import { Pacer } from '../../../src/search/timed/paced-widths.js';
import { TimedSearch } from '../../../src/search/timed/timed-search.js';
import { permutationFault } from '../../../src/sequence.js';
import { costed } from '../../../src/solver.js';
import { check, instances } from '../../helpers/arbitraries.js';
import { optimumOf } from '../../helpers/optimum.js';
import { instanceNamed } from '../../helpers/reference.js';

/** Under a clock that ticks each time that it is read. */
function searchFor(ticks, instance) {
  let [now, best] = [0, costed(instance, [...instance.dueDates.keys()])];
  const procedures = new Set();
  const search = new TimedSearch(fastSolver(instance), {
    clock: () => now++ * 1e-5,
    deadline: ticks * 1e-5,
    seed: 1,
    bytes: 1e4,
    best: () => best,
    report(found, procedure) {
      expect(permutationFault(found.sequence, instance.dueDates.length)).toBeUndefined();
      expect(found.tardiness).toBe(totalTardiness(instance, found.sequence));
      procedures.add(procedure);
      if (found.tardiness < best.tardiness) best = found;
    },
  });
  search.probe();
  search.finish();
  return { best, now, procedures };
}

it('finds the optimum of full enumeration on up to nine jobs', () => {
  check(
    fc.property(instances(fc.integer({ min: 1, max: 9 })), (instance) => {
      expect(searchFor(3000, instance).best.tardiness).toBe(optimumOf(instance));
    }),
    25,
  );
});

it('uses both searches, and all of its time but no more', () => {
  const { now, procedures } = searchFor(10_000, instanceNamed('n100_m5_T0.4_R0.6_r1'));
  expect([...procedures]).toEqual(['beam', 'ig']);
  expect(now).toBeGreaterThanOrEqual(10_000);
  expect(now).toBeLessThan(10_100);
});

it('stops at zero tardiness', () => {
  const { best, now } = searchFor(1e9, { processingTimes: [[5], [1], [2]], dueDates: [8, 1, 3] });
  expect(best.sequence).toEqual([1, 2, 0]);
  expect(now).toBeLessThan(1000);
});

it.each([
  ['an idle machine', () => 1],
  ['a slow one', () => 30],
  ['one that gets busy half-way', (placed) => (placed < 100 ? 1 : 5)],
  ['one that gets free half-way', (placed) => (placed < 100 ? 5 : 1)],
])('paces a beam to end on time on %s', (_, slowdown) => {
  const instance = instanceNamed('n200_m10_T0.4_R0.6_r1');
  let [now, nodes] = [0, 1];
  const widths = new Pacer(instance, () => now, 500_000).widthsUntil(2, 200);
  for (let placed = 0; placed < 200; placed++) {
    const width = widths(placed);
    now += nodes * nodeSeconds(instance, 200 - placed) * slowdown(placed);
    nodes = width;
  }
  expect(now).toBeCloseTo(2, 1);
});
