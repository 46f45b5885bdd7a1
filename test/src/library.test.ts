import { expect, it } from 'vitest';
import * as library from '../../index.js';
import { instanceNamed } from '../helpers/reference.js';

const { construct, firstJob, InputError, insert, solve, totalTardiness } = library;
const instance = instanceNamed('ta001_T0.2_R0.6');

it('builds N_A1 from its three phases', () => {
  const sequence = insert(instance, construct(instance, firstJob(instance, 'A1', 0.45), 'B2', 0.35));
  expect(totalTardiness(instance, sequence)).toBe(622);
  expect(solve(instance, 'N_A1', { lambda: 0.45, mu: 0.35 })).toMatchObject({ sequence, tardiness: 622 });
});

it('inserts into a sequence without reordering it', () => {
  expect(insert(instance, [7], { into: [5, 4, 3, 2] }).filter((job) => job !== 7)).toEqual([5, 4, 3, 2]);
  expect(insert(instance, [])).toEqual([]);
});

it('sees a change to the instance between calls', () => {
  const shop = { processingTimes: [[1], [1]], dueDates: [1, 2] };
  expect(solve(shop, 'N_EDD').sequence).toEqual([0, 1]);
  shop.dueDates.reverse();
  expect(solve(shop, 'N_EDD').sequence).toEqual([1, 0]);
});

it.each([
  [() => totalTardiness(instance, [0, 0]), 'job 0 appears twice'],
  [() => insert(instance, [20]), '20 is not a job from 0 to 19'],
  [() => insert(instance, [1], { into: [1] }), 'appears twice'],
  [() => construct(instance, 0.5, 'B2', 0), '0.5 is not a job'],
  [() => construct(instance, 0, 'B4', 0), 'Unknown rule'],
  [() => firstJob(instance, 'A1', 0.1 + 0.2), 'four decimal places'],
  [() => solve(instance, 'N_A1', { lambda: 0.5 }), 'mu must be a number'],
  [() => solve(instance, 'N_A1', { lamda: 0.5 }), 'Did you mean lambda?'],
  [() => solve({ processingTimes: [[1.5]], dueDates: [1] }, 'N_EDD'), 'times are integers'],
  [() => solve({ processingTimes: [[1], [1, 2]], dueDates: [1, 1] }, 'N_EDD'), 'Job 2 has 2 times'],
  [() => solve({ processingTimes: [], dueDates: [] }, 'N_EDD'), 'at least one job'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
