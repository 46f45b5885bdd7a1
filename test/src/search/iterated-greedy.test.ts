import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TABLE_1 } from '../../../reports/analysis/paper.js';
import { fastSolver } from '../../../src/kernel/fast-solver.js';
import { solve } from '../../../src/library.js';
import { builtIn, recipeFor } from '../../../src/procedures.js';
import { totalTardiness } from '../../../src/schedule.js';
import { plainBeam } from '../../../src/search/beam/plain-beam.js';
import { PAPER_STARTS, runAny } from '../../../src/search/run.js';
import { plainSolver } from '../../../src/solver.js';
import { check, instances } from '../../helpers/arbitraries.js';
import { optimumOf } from '../../helpers/optimum.js';
import { instanceNamed } from '../../helpers/reference.js';

const between = (min, max) => fc.integer({ min, max });

it('gives the plain result, which is no worse than its start', () => {
  const settings = fc.record({
    iterations: between(0, 6),
    destroy: between(1, 20),
    temperature: fc.constantFrom(0, 0.1, 100),
    tieBreak: fc.constantFrom('idle', 'makespan', 'flowtime'),
    width: between(1, 4),
  });
  check(
    fc.property(instances(between(1, 14)), settings, fc.nat(), (instance, setting, seed) => {
      const recipe = recipeFor('ig', setting, seed);
      const fast = runAny(fastSolver(instance), recipe);
      expect(fast).toEqual(runAny(plainSolver(instance), recipe, { search: plainBeam }));
      expect(fast.tardiness).toBe(totalTardiness(instance, fast.sequence));
      expect(fast.tardiness).toBeLessThanOrEqual(solve(instance, 'beam', { width: setting.width }).tardiness);
      for (const [name, published] of TABLE_1) {
        expect(fast.tardiness).toBeLessThanOrEqual(solve(instance, name, published).tardiness);
      }
    }),
    100,
  );
});

it("starts from the paper's published settings", () => {
  expect(PAPER_STARTS).toEqual([...TABLE_1].map(([name, setting]) => recipeFor(name, setting)));
});

it('finds the optimum of full enumeration on up to nine jobs, even from the narrowest beam', () => {
  check(
    fc.property(instances(between(6, 9), between(1, 5)), (instance) => {
      expect(solve(instance, 'ig', { width: 1, iterations: 500 }).tardiness).toBe(optimumOf(instance));
    }),
    20,
  );
});

it('repeats itself under one seed, and goes other ways under others', () => {
  const instance = instanceNamed('n50_m10_T0.4_R0.6_r1');
  const under = (seed) => solve(instance, 'ig', { width: 1, iterations: 30 }, seed).sequence;
  expect(under(1)).toEqual(under(1));
  expect(under(1)).not.toEqual(under(2));
});

it('gives the results of its version, which must be raised when these change', () => {
  const instance = instanceNamed('n50_m10_T0.4_R0.6_r1');
  expect([builtIn('beam').version, solve(instance, 'beam').tardiness]).toEqual(['1', 22952]);
  const { tardiness } = solve(instance, 'ig', { width: 1, iterations: 50 }, 3);
  expect([builtIn('ig').version, tardiness]).toEqual(['1', 25212]);
});
