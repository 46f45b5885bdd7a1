import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { holm } from '../../../src/statistics/holm.js';
import { normalRandom } from '../../../src/statistics/random.js';
import { indices, sum } from '../../../src/util/lists.js';
import { analysed, gridOf, proceduresOf } from '../../helpers/datasets.js';

const near = (value) => expect.closeTo(value, 9);

describe('the answer', () => {
  it('gives both facts where one wins more often and the other costs far less', async () => {
    const { report, text } = await analysed(proceduresOf('A', 'B'), 40, ({ procedure }, i) =>
      procedure === 'B' ? 101 : i < 30 ? 100 : 10_000,
    );
    expect(report.comparison.winners).toEqual(['A']);
    expect(report.recommendation).toMatchObject({
      procedure: 'B',
      totalCost: 4_040,
      disagreement: {
        leastMean: { procedure: 'A', wins: 30, totalCost: 103_000 },
        other: { procedure: 'B', wins: 10 },
        aheadByRanks: 'A',
      },
    });
    expect(text()).toMatch(
      /\n\nUse B\.\nWith 95% confidence, .*\nThe measures disagree\. A has the least mean RDI and wins more often, on 30 of 40.*\nB costs far less in total: 4,040 against 103,000/,
    );
  });

  it('does so for two settings of one procedure too', async () => {
    const { report } = await analysed(gridOf('A', { x: [1, 2] }), 40, ({ x }, i) =>
      x === 2 ? 101 : i < 30 ? 100 : 10_000,
    );
    expect([report.optima[0].parameters, report.recommendation.parameters]).toEqual([{ x: 1 }, { x: 2 }]);
  });

  it('keeps the least mean where the total is only somewhat higher, and says so', async () => {
    const { report, text } = await analysed(proceduresOf('A', 'B'), 40, ({ procedure }, i) =>
      procedure === 'B' ? 101 : i < 30 ? 100 : 200,
    );
    expect(report.recommendation).toMatchObject({
      procedure: 'A',
      disagreement: { other: { procedure: 'B' } },
    });
    expect(report.recommendation.possibleLoss).toBeGreaterThan(5_000 / 4_040 - 1);
    expect(text()).toContain('B costs less in total: 4,040 against 5,000');
  });

  it.each([
    [200, 'A'],
    [101, 'B'],
  ])(
    'states that the ranks favour B though A has the least mean RDI (worst cost %i)',
    async (worst, choice) => {
      // B is a little better on 85 instances, and the worst of all on 15.
      const costsOn = (i) => (i < 85 ? { A: 101, B: 100, C: 200 } : { A: 100, B: worst, C: worst });
      const { report, text } = await analysed(
        proceduresOf('A', 'B', 'C'),
        100,
        ({ procedure }, i) => costsOn(i)[procedure],
      );
      expect(report.comparison.ranking.map(({ name, againstBest }) => [name, againstBest])).toEqual([
        ['A', null],
        ['B', 'ahead'],
        ['C', 'behind'],
      ]);
      expect(report.recommendation).toMatchObject({ procedure: choice, disagreement: { aheadByRanks: 'B' } });
      expect(text()).toContain(
        'B wins more often, on 85 of 100 instances against 15, and the signed-rank test puts B ahead.',
      );
      expect(text()).not.toContain('ahead of every other');
    },
  );

  it("opens with the setting, its gain over the paper's, and what could be lost", async () => {
    const normal = normalRandom();
    const { report, text } = await analysed(
      gridOf('N_A1', { lambda: [0.45, 0.9], mu: [0.35, 0.6] }),
      60,
      ({ lambda, mu }) => (lambda === 0.9 && mu === 0.6 ? 900 : 1_000) + 20 * normal(),
    );
    const { changeFromPaper, possibleLoss, instancesToSettle, disagreement } = report.recommendation;
    expect(changeFromPaper.estimate).toBeCloseTo(-0.1, 1.7);
    // At least twice the 1.96 standard errors of a mean of 60 differences, and not twice that again.
    const reach = (2 * 1.96 * 0.027) / Math.sqrt(60);
    const [low, high] = changeFromPaper.interval.map((end) => (end - changeFromPaper.estimate) / reach);
    expect([Math.trunc(low), Math.trunc(high)]).toEqual([-1, 1]);
    expect({ possibleLoss, instancesToSettle, disagreement }).toEqual({
      possibleLoss: 0,
      instancesToSettle: null,
      disagreement: null,
    });
    expect(text().split('\n').slice(2, 6)).toEqual([
      'Use N_A1 with λ = 0.9, μ = 0.6.',
      expect.stringMatching(/^It saves about \d+\.\d% of total tardiness over the paper's setting/),
      expect.stringMatching(/^With 95% confidence, it loses no total tardiness/),
      expect.stringMatching(/^More instances are not needed/),
    ]);
  });

  it('advises a number of instances that does settle it', async () => {
    const on = async (instances) => {
      const normal = normalRandom(instances);
      return (await analysed(gridOf('A', { x: [1, 2, 3, 4] }), instances, () => 1_000 + 100 * normal()))
        .report.recommendation;
    };
    const { possibleLoss, instancesToSettle } = await on(100);
    expect(possibleLoss).toBeGreaterThan(0.015);
    expect(instancesToSettle).toBeGreaterThan(300);
    expect(instancesToSettle).toBeLessThan(2_000);
    expect((await on(instancesToSettle)).possibleLoss).toBeLessThan(0.015);
  });

  it('names the procedures that it is not shown to beat', async () => {
    const costsOn = (i) => ({ A: 100 + (i % 5), B: 102.1, C: 120 });
    const { report, text } = await analysed(
      proceduresOf('A', 'B', 'C'),
      40,
      ({ procedure }, i) => costsOn(i)[procedure],
    );
    expect(report.recommendation).toMatchObject({ procedure: 'A', rivals: ['B'] });
    expect(text()).toContain('These instances do not show that it is better than B.');
    expect(text()).not.toContain('told from');
  });

  it('says where the instances are too few', async () => {
    const notesOn = async (instances, by) =>
      (await analysed(proceduresOf('A', 'B'), instances, () => 1, { by })).report.notes.join();
    expect(await notesOn(1)).toContain('One instance gives no');
    expect(await notesOn(10)).toContain('10 instances are few: trouble that strikes up to 26%');
    expect(await notesOn(31)).toBe('');
    expect(await notesOn(89, ['jobs'])).toContain('1 group has fewer than 30');
  });
});

describe('the pairs', () => {
  const normal = normalRandom(4);
  const noise = indices(200).map(normal);

  it("carry Holm's p, into the ranking too", async () => {
    const { report } = await analysed(
      proceduresOf('A', 'B', 'C'),
      25,
      ({ procedure }, i) => 100 + 'ABC'.indexOf(procedure) * 0.6 + noise[3 * i + 'ABC'.indexOf(procedure)],
    );
    const { pairs, ranking } = report.comparison;
    expect(pairs.map(({ first, second }) => first + second)).toEqual(['AB', 'AC', 'BC']);
    expect(pairs.map(({ pHolm }) => pHolm)).toEqual(holm(pairs.map(({ p }) => p)));
    expect(ranking.map(({ pAgainstBest }) => pAgainstBest)).toEqual([null, pairs[0].pHolm, pairs[1].pHolm]);
    expect(pairs[1]).toMatchObject({ ahead: 'A', pHolm: expect.closeTo(0, 2) });
    expect(sum(ranking.map(({ wins }) => wins))).toBe(25);
    expect(sum(ranking.map(({ meanRank }) => meanRank))).toBeCloseTo(6, 9);
  });

  it('allow for a setting that was picked from many', async () => {
    const columns = [...gridOf('A', { x: [1, 2, 3] }), ...proceduresOf('B')];
    const { report } = await analysed(columns, 12, ({ procedure }, i) =>
      (procedure === 'A') === i < 11 ? 1 : 2,
    );
    expect(report.comparison.pairs).toMatchObject([
      { firstWins: 11, secondWins: 1, pHolm: near(26 / 4_096), pAdjusted: near((3 * 26) / 4_096) },
    ]);
  });

  it('take the exact sign test where the normal approximation would flatter', async () => {
    const { report } = await analysed(proceduresOf('A', 'B'), 16, ({ procedure }, i) =>
      (procedure === 'A') === i < 12 ? 1 : 2,
    );
    expect(report.comparison.pairs).toMatchObject([
      { p: expect.closeTo(0.0455, 4), pAdjusted: expect.closeTo(0.0768, 4), ahead: null },
    ]);
  });

  it('are only those with the first among very many, corrected for all', async () => {
    const names = indices(31).map((at) => `P${at + 10}`);
    const { pairs } = (
      await analysed(proceduresOf(...names), 12, ({ procedure }) => names.indexOf(procedure))
    ).report.comparison;
    expect(pairs).toHaveLength(30);
    expect(pairs[0].pHolm).toBeCloseTo((465 * 2) / 4_096, 9);
  });
});

describe('held-out figures', () => {
  it('score each instance by the choice of the others', async () => {
    // Without any one instance, the setting that is bad on it wins.
    const rows = [
      [0, 4, 10],
      [0, 4, 10],
      [5, 0, 10],
      [5, 0, 10],
    ];
    const { optima } = (await analysed(gridOf('A', { x: [0, 1, 2] }), 4, ({ x }, i) => rows[i][x])).report;
    expect(optima[0]).toMatchObject({
      parameters: { x: 1 },
      meanRdi: near(0.2),
      crossValidatedRdi: near(mean([0.4, 0.4, 0.5, 0.5])),
    });
  });

  it("widen the optimum's interval for its having been picked", async () => {
    const normal = normalRandom();
    const { report, surfaces } = await analysed(gridOf('A', { x: indices(100) }), 200, normal);
    const { intervals, best } = surfaces[0].overall;
    expect(report.optima[0].interval[0]).toBe(intervals[best][0]);
    expect(intervals[best][1]).toBeLessThan(0.5);
    expect(report.optima[0].interval[1]).toBeGreaterThan(0.5);
  });
});

describe('a setting per group', () => {
  const columns = gridOf('A', { x: [0, 1, 2] });

  it('pays where each group has its own best', async () => {
    const { report, text } = await analysed(columns, 60, ({ x }, i) => (x === i % 3 ? 70 : 100), {
      by: ['jobs'],
    });
    expect(report.groups.map(({ jobs, optima }) => [jobs, optima[0].parameters.x])).toEqual([
      [10, 0],
      [20, 1],
      [30, 2],
    ]);
    expect(report.groupGains).toMatchObject([
      {
        perGroupIsBetter: true,
        p: 0.005,
        perGroupRdi: 0,
        oneSettingRdi: near(2 / 3),
        costChange: near(70 / 90 - 1),
      },
    ]);
    expect(text()).toContain('A setting per group pays: it changes total tardiness by a further -22.2%');
  });

  it('does not pay where they share it', async () => {
    const normal = normalRandom();
    const { report, text } = await analysed(columns, 60, ({ x }) => 100 + x + normal(), { by: ['jobs'] });
    expect(report.groupGains).toMatchObject([{ perGroupIsBetter: false }]);
    expect(text()).toContain('do not show that a setting per group would pay');
  });
});

it('finds no effect of a parameter whose levels only share their noise', async () => {
  const normal = normalRandom(9);
  const alarms = [];
  for (let trial = 0; trial < 100; trial++) {
    const shared = indices(160).map(normal);
    const cost = ({ a }, i) => 1_000 + 50 * shared[4 * i + a] + 5 * normal();
    const { anova, means } = (await analysed(gridOf('A', { a: [0, 1, 2, 3], b: [0, 1, 2] }), 40, cost))
      .report;
    expect(means[0].tukey.p).toBeCloseTo(anova[0].terms[0].p, 9);
    alarms.push(Number(anova[0].terms[0].p < 0.05));
  }
  expect(mean(alarms)).toBeLessThan(0.1);
});
