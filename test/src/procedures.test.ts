import { expect, it } from 'vitest';
import { fastSolver } from '../../src/kernel/fast-solver.js';
import { firstJob } from '../../src/phases/first-job.js';
import { priorityOrder } from '../../src/phases/priority.js';
import { builtIn, recipeFor } from '../../src/procedures.js';
import { plainSolver, runRecipe } from '../../src/solver.js';
import { instanceNamed, reference } from '../helpers/reference.js';

it.each([
  ['kernel', fastSolver, Infinity],
  ['plain version', plainSolver, 50],
])('the %s gives the reference runs', (_, solverFor, mostJobs) => {
  const rows = reference('runs').filter(
    ({ instance }) => instanceNamed(instance).dueDates.length <= mostJobs,
  );
  expect(rows.length).toBeGreaterThan(200);
  for (const row of rows) {
    const weights = builtIn(row.procedure).parameters.includes('mu')
      ? { lambda: row.lambda, mu: row.mu }
      : {};
    const solution = runRecipe(
      solverFor(instanceNamed(row.instance)),
      recipeFor(row.procedure, { ...weights, tieBreak: row.tie_break }),
    );
    expect({
      ...row,
      tardiness_before: solution.beforeInsertion,
      tardiness_after: solution.afterInsertion,
      tardiness: solution.tardiness,
    }).toEqual(row);
  }
});

it('sees a tie that floating point would miss, and gives it to the earlier due date', () => {
  // 0.1 · 1 + 0.9 · 3 = 0.1 · 10 + 0.9 · 2, but not in doubles.
  const instance = { processingTimes: [[1], [10]], dueDates: [3, 2] };
  expect(firstJob(instance, 'A1', 0.1)).toBe(1);
  expect(firstJob(instance, 'A1', 0.1001)).toBe(0);
});

it('orders jobs of equal priority by jobTieBreak', () => {
  const instance = { processingTimes: [[2], [3], [1]], dueDates: [9, 9, 9] };
  expect(['longest', 'shortest', 'number'].map((rule) => priorityOrder(instance, 'EDD', rule))).toEqual([
    [1, 0, 2],
    [2, 0, 1],
    [0, 1, 2],
  ]);
});

it('keeps the order after insertion on a tie', () => {
  const instance = { processingTimes: [[1], [1]], dueDates: [50, 60] };
  expect(
    runRecipe(plainSolver(instance), recipeFor('N_A1', { lambda: 0, mu: 0, tieBreak: 'first' })).sequence,
  ).toEqual([1, 0]);
});
