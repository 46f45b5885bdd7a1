import { expect, it } from 'vitest';
import { drawDueDates, estimateScenario } from '../../generators/due-dates.js';
import { lowerBound, taillardRandom, taillardTimes } from '../../generators/taillard.js';
import { sum } from '../../src/util/lists.js';
import { instanceNamed, reference } from '../helpers/reference.js';

it("gives Taillard's 120 published lower bounds", () => {
  const rows = reference('taillard');
  expect(rows).toHaveLength(120);
  for (const { name, n, m, seed, lower } of rows) {
    const times = taillardTimes(n, m, seed);
    expect([name, lowerBound(times)]).toEqual([name, lower]);
    expect(instanceNamed(`${name}_T0.2_R0.6`).processingTimes[n - 1]).toEqual(times[n - 1]);
  }
});

it('gives the 960 reference instances', () => {
  const rows = reference('instances');
  expect(rows).toHaveLength(960);
  for (const row of rows) {
    const { name, processingTimes, dueDates } = instanceNamed(row.instance);
    expect({
      instance: name,
      lower_bound: lowerBound(processingTimes),
      sum_of_processing_times: sum(processingTimes.map(sum)),
      sum_of_due_dates: sum(dueDates),
      first_due_date: dueDates[0],
    }).toEqual(row);
  }
});

it.each([99, 4_194_305, 1e9, 1e12])('draws from a range of %i as exact integers would', (width) => {
  const draw = taillardRandom(12_345);
  for (let state = 12_345n, turn = 0; turn < 2_000; turn++) {
    state = (16_807n * state) % 2_147_483_647n;
    expect(draw(1, width)).toBe(1 + Number((state * BigInt(width)) / 2_147_483_647n));
  }
});

it('takes the upper integer for an empty range of due dates, and 0 for a negative draw', () => {
  expect(drawDueDates([[3], [4]], { tardinessFactor: 0.5, dueDateRange: 0 }, 1)).toEqual([4, 4]);
  expect(Math.min(...drawDueDates(taillardTimes(50, 2, 1), { tardinessFactor: 1, dueDateRange: 1 }, 1))).toBe(
    0,
  );
});

it('estimates the T and R that due dates were drawn with', () => {
  expect(estimateScenario(instanceNamed('n200_m5_T0.4_R0.6_r1'))).toEqual({
    tardinessFactor: 0.4,
    dueDateRange: 0.6,
  });
  expect(estimateScenario(instanceNamed('n200_m5_T0.2_R1.2_r1'))).toEqual({
    tardinessFactor: 0.2,
    dueDateRange: 1.2,
  });
});
