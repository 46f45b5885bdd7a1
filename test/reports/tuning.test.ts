import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NOISES, ratesOf, testVerdicts } from '../../bench/tuning/verdicts.js';
import { report } from '../../index.js';
import { changeBetween } from '../../reports/tuning/change.js';
import { testTrial } from '../../reports/tuning/trials.js';
import { indices } from '../../src/util/lists.js';
import { workspace } from '../helpers/cli.js';

it.each(Object.keys(NOISES))('compares settings on a test set truly, with %s noise', async (noise) => {
  for (const instances of [10, 30]) {
    const equal = await ratesOf(300, (seed) => testVerdicts(noise, instances, 0, seed));
    expect(equal('anyVerdict')).toBeLessThanOrEqual(0.06);
    expect(equal('covers')).toBeGreaterThanOrEqual(0.93);
  }
  expect((await ratesOf(50, (seed) => testVerdicts(noise, 200, 1, seed)))('isBetter')).toBeGreaterThan(0.7);
});

it('gives the change in the total, whatever its sign, and none from a total of 0', () => {
  const costs = (cost) => indices(12).map((index) => cost * (10 + index));
  expect(changeBetween(costs(10), costs(8), 1)).toMatchObject({ share: -0.2, better: 12, verdict: 'better' });
  expect(changeBetween(costs(-10), costs(-8), 1)).toMatchObject({ share: 0.2, worse: 12, verdict: 'worse' });
  expect(changeBetween(costs(0), costs(1), 1)).toMatchObject({
    share: null,
    interval: null,
    verdict: 'worse',
  });
  expect(changeBetween(costs(0), costs(0), 1)).toMatchObject({ share: null, equal: 12, verdict: 'unclear' });
});

it('calls no setting better that wins more often but costs far more in total', () => {
  const after = indices(40).map((index) => (index < 30 ? 100 : 10_000));
  expect(changeBetween(Array(40).fill(101), after, 1)).toMatchObject({ better: 30, verdict: 'unclear' });
});

it('averages every setting over the same instances, or not at all', () => {
  const settings = [{ x: 1 }, { x: 2 }, { x: 3 }];
  const record = { initial: [{ x: 3 }, { x: 1 }], conclusions: { survivors: settings.slice(0, 2) } };
  const costs = [
    [1, 5, null],
    [3, 9, null],
    [0, null, null],
  ];
  expect(testTrial(record, { settings, instances: ['a', 'b', 'c'] }, costs)).toMatchObject({
    instances: 2,
    setAside: 1,
    settings: [
      { label: 'winner, initial 2', meanCost: 3 },
      { label: 'survivor 2', meanCost: 6, toWinner: { share: -0.5 } },
      { label: 'initial 1', meanCost: null, failedInstances: 1, toWinner: null },
    ],
  });
});

it('reports a tuning as it was stored, with the figures that SQL gives', async () => {
  const { write, path, query, read } = workspace();
  write('a/runs.sqlite', readFileSync(new URL('../fixtures/tuning.sqlite', import.meta.url)));
  const { optima, tuning } = await report(path('a'), { out: path('r'), formats: ['svg'] });
  const [{ cost }] = query(
    'a',
    `SELECT avg(cost) AS cost FROM runs WHERE instance LIKE 'test/%' AND parameters = '${JSON.stringify(optima[0].parameters)}'`,
  );
  expect(tuning.test.settings[0].meanCost).toBeCloseTo(cost, 9);
  expect(tuning).toMatchObject({ isFinished: true, spent: { race: 60 }, ablation: { instances: 12 } });
  for (const name of ['progress', 'survivors', 'importance', 'ablation']) {
    expect(read(`r/figures/${name}.svg`)).not.toMatch(/NaN|undefined/);
  }
  expect(read('r/index.html')).toContain('&#60;b&#62;&#38; 50%');
  await expect(report(path('a'), { by: ['jobs'] })).rejects.toThrow('holds a tuning');
});
