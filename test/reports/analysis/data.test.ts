import { describe, expect, it } from 'vitest';
import { normalRandom } from '../../../src/statistics/random.js';
import { indices } from '../../../src/util/lists.js';
import { analysed, gridOf, proceduresOf } from '../../helpers/datasets.js';

const near = (value) => expect.closeTo(value, 9);
const noise = indices(2_000).map(normalRandom());

describe('a penalty', () => {
  const cost = ({ x }, i) => 1_000 + 10 * (3 - x) + noise[5 * i + x];

  it.each([999_999, 1e9 + 7, 1e15, 2 ** 63, Number.MAX_VALUE, -1e300])(
    'of %d leaves the others as without it',
    async (penalty) => {
      const without = await analysed(gridOf('A', { x: [1, 2, 3] }), 12, cost);
      for (const instances of [12, 1]) {
        const { report, text } = await analysed(gridOf('A', { x: [1, 2, 3, 4] }), 12, (run, i) =>
          run.x === 4 && i < instances ? penalty : cost(run, i),
        );
        expect(report.optima).toEqual([{ ...without.report.optima[0], holes: [{ x: 4 }] }]);
        expect(report.outliers).toEqual([{ procedure: 'A', parameters: { x: 4 }, cost: penalty, instances }]);
        expect(text()).toMatch(/Outliers: A with x = 4 returned/);
        expect(text()).not.toMatch(/NaN|Infinity/);
      }
    },
  );

  it('is found where it is most of the costs, or all of an instance', async () => {
    const { report } = await analysed(gridOf('A', { x: [0, 1, 2] }), 6, (run, i) =>
      run.x > 0 || i === 5 ? 1e15 : cost(run, i),
    );
    expect(report).toMatchObject({ instancesSetAside: ['i5'], optima: [{ parameters: { x: 0 }, cells: 1 }] });
  });

  it.each([
    ['costs that are all large', ({ x }, i) => 1e12 * (1 + x + i)],
    ['instances of very different sizes', ({ x }, i) => 10 ** (2 * i) * (1 + x)],
    ['a zero beside a large cost', ({ x }) => x * 2_345_678],
    ['a setting that is merely bad', ({ x }) => (x === 2 ? 1_234_567 : 1_000)],
  ])('is not seen in %s', async (_, ordinary) => {
    expect((await analysed(gridOf('A', { x: [0, 1, 2] }), 6, ordinary)).report.outliers).toEqual([]);
  });
});

describe('failed runs', () => {
  const columns = gridOf('A', { kind: ['a', 'b', 'c'], x: [1, 2, 3] });
  const cost = ({ kind, x }, i) =>
    100 + x - (kind === 'b' ? 5 : 0) + 0.1 * noise[9 * i + 3 * 'abc'.indexOf(kind) + x];

  it('make a hole of one setting, and analyse the full grid that remains', async () => {
    const { report } = await analysed(columns, 8, (run, i) =>
      run.kind === 'b' && run.x === 3 && i === 2 ? NaN : cost(run, i),
    );
    expect(report.optima[0]).toMatchObject({
      parameters: { kind: 'b', x: 1 },
      holes: [{ kind: 'b', x: 3 }],
      cells: 8,
    });
    expect(report.parameterComparisons[0].winners).toEqual(['b']);
    expect(report.means.map(({ levels }) => levels.map(({ mean }) => mean !== null))).toEqual([
      [true, true, true],
      [true, true, true],
    ]);
    expect(report.anova[0].leftOut).toEqual([{ parameter: 'x', values: [3] }]);
    expect(report.notes.join()).toContain('needs a full grid, so it leaves out x = 3');
  });

  it('never enter an analysis of variance or a mean', async () => {
    const options = { measure: 'cost' };
    const holed = await analysed(
      columns,
      8,
      (run, i) => (run.kind === 'b' && run.x === 3 ? NaN : cost(run, i)),
      options,
    );
    const smaller = await analysed(
      columns.filter(({ setting }) => setting.x < 3),
      8,
      cost,
      options,
    );
    expect(holed.report.anova[0].terms).toEqual(smaller.report.anova[0].terms);
    expect(holed.report.means[0]).toEqual(smaller.report.means[0]);
  });

  it('leave no analysis of variance where they are all over the grid', async () => {
    const { report } = await analysed(columns, 8, (run, i) =>
      'abc'.indexOf(run.kind) === run.x - 1 ? NaN : cost(run, i),
    );
    expect(report.anova).toEqual([]);
    expect(report.notes.join()).toContain('its grid has too many holes');
  });

  it('set aside an instance that fails under every setting', async () => {
    const { report } = await analysed(columns, 8, (run, i) => (i === 3 ? NaN : cost(run, i)));
    expect(report).toMatchObject({
      instances: 7,
      instancesSetAside: ['i3'],
      optima: [{ cells: 9, holes: [] }],
    });
    expect(report.notes[0]).toBe('1 instance is set aside, since no setting has a result there: i3.');
  });

  it.each([
    [2, 8, 9],
    [3, 10, 0],
  ])(
    'excuse a procedure that fails outright on %i of 10 instances only if that is few',
    async (failing, instances, cells) => {
      const { report } = await analysed([...columns, ...proceduresOf('B')], 10, (run, i) =>
        run.procedure === 'B' ? 1 : i < failing ? NaN : cost(run, i),
      );
      expect(report).toMatchObject({ instances, optima: [{ cells }, { cells: 1 }] });
      expect(report.notes.join().includes('which flatters A')).toBe(cells > 0);
    },
  );

  it('keep a lone setting from winning by skipping its hardest instance', async () => {
    const { report, text } = await analysed(
      proceduresOf('A', 'B', 'C'),
      5,
      ({ procedure }, i) => ({ A: i === 0 ? NaN : 1, B: 2, C: 3 })[procedure],
    );
    expect(report).toMatchObject({ instances: 5, recommendation: { procedure: 'B' } });
    expect(text()).toContain('Not compared, for lack of a result on some instance: A.');
  });

  it('fall back on the shared instances where every setting has one', async () => {
    const { report } = await analysed(
      proceduresOf('A', 'B', 'C'),
      6,
      ({ procedure }, i) => ({ A: i === 0 ? NaN : 1, B: i === 1 ? NaN : 2, C: NaN })[procedure],
    );
    expect(report).toMatchObject({
      instancesSetAside: ['i0', 'i1'],
      optima: [{ cells: 1 }, { cells: 1 }, { cells: 0 }],
    });
  });

  it('give no answer where nothing ran', async () => {
    const { report, text } = await analysed(columns, 3, () => NaN);
    expect(report).toMatchObject({ recommendation: null, optima: [{ parameters: null, cells: 0 }] });
    expect(text()).toContain('There is nothing to recommend');
  });
});

describe('settings that are no full grid', () => {
  const conditional = [
    ...gridOf('A', { move: ['swap', 'insert'], reach: [1, 2] }),
    ...gridOf('A', { move: ['mixed'], reach: [1, 2], swaps: [0.1, 0.5, 0.9] }),
  ];

  it('are compared only where they match, when a parameter is conditional', async () => {
    const { report, slices, text, table } = await analysed(
      conditional,
      9,
      ({ reach, swaps = 2 }, i) => 10 * swaps + reach + noise[i] * swaps * reach * 0.1,
      { by: ['jobs'] },
    );
    expect(report.anova).toEqual([]);
    expect(report.means.map(({ parameter }) => parameter)).toEqual(['reach', 'swaps']);
    expect(slices[0].overall).toMatchObject({
      x: { name: 'reach' },
      y: { name: 'swaps' },
      held: { move: 'mixed' },
    });
    expect(slices[0].overall.grid.flat()).not.toContain(undefined);
    expect(table('leading-settings').rows).toHaveLength(10);
    expect(text()).toContain('Use A with move = mixed, reach = 1, swaps = 0.1.');
    expect(text()).not.toMatch(/undefined|NaN/);
  });

  it("keep a group's surface on the same axes, though its optimum lacks one", async () => {
    const cost = ({ move, reach, swaps = 2 }, i) => (i % 3 === 0 && move === 'swap' ? 0 : 10 * swaps) + reach;
    const { slices, text } = await analysed(conditional, 9, cost, { by: ['jobs'] });
    expect(slices[0].perGroup.map(({ held }) => held.move)).toEqual(['mixed', 'mixed', 'mixed']);
    expect(text()).toMatch(/n = 10 +3 +swap, 1, –/);
  });

  it('get no surface, means or analysis of variance when drawn at random', async () => {
    const columns = indices(30).map((at) => ({
      procedure: 'A',
      setting: { x: noise[at], y: noise[at + 30] },
    }));
    const { report, slices, table } = await analysed(columns, 5, ({ x }) => x);
    expect([report.anova, report.means, slices]).toEqual([[], [], []]);
    expect(report.notes.join()).toContain('its settings are not a full grid');
    expect(table('leading-settings').csv[1].slice(0, 3)).toEqual(['A', 1, Math.min(...noise.slice(0, 30))]);
  });
});

describe('measures', () => {
  const COSTS = { A: [100, 220, 0, -50], B: [110, 200, 5, -40] };
  const on = (options) =>
    analysed(proceduresOf('A', 'B'), 4, ({ procedure }, i) => COSTS[procedure][i], options);
  const means = ({ comparison }) =>
    Object.fromEntries(comparison.ranking.map(({ name, mean }) => [name, mean]));

  it('rank by the RDI or the cost, with zero and negative costs', async () => {
    expect(means((await on({})).report)).toEqual({ A: 0.25, B: 0.75 });
    const { report } = await on({ measure: 'cost' });
    expect(report.comparison.ranking).toMatchObject([
      { name: 'A', mean: 67.5, meanRdi: 0.25 },
      { name: 'B', mean: 68.75, meanRdi: 0.75 },
    ]);
  });

  it('say on which instances there is no RPD', async () => {
    const { report, text } = await on({ measure: 'rpd' });
    expect(means(report)).toEqual({ A: near(10 / 3), B: near(30 / 3) });
    expect(report).toMatchObject({ instances: 3, instancesWithoutRpd: ['i2'] });
    expect(text()).toContain('RPD is not defined on 1 instance of 4');
  });

  it('take the RPD from best known costs, and list the new bests', async () => {
    const bestKnown = new Map([
      ['set/I0.txt', 80],
      ['i1', 250],
      ['i2', 0],
    ]);
    const { report, table } = await on({ measure: 'rpd', bestKnown, by: ['jobs'] });
    expect(means(report)).toEqual({ A: near((25 - 12 + 0) / 3), B: near((37.5 - 20 + 20) / 3) });
    expect(means(report.groups[1])).toEqual({ A: near(-12), B: near(-20) });
    expect(report.bestKnown.unlisted).toEqual(['i3']);
    expect(table('new-bests').csv.slice(1)).toEqual([['i1', 250, 200, 'B', '']]);
    await expect(on({ bestKnown: new Map([['other', 1]]) })).rejects.toThrow(/name none of these instances/);
  });

  it('give a row for each size and one of averages', async () => {
    const { report } = await on({ measure: 'cost' });
    expect(
      report.sizes.map(({ label, instances, procedures }) => [
        label,
        instances,
        ...procedures.map(({ mean }) => mean),
      ]),
    ).toEqual([
      ['10 × 5', 2, 25, 35],
      ['20 × 5', 1, 220, 200],
      ['30 × 5', 1, 0, 5],
      ['average', 4, 67.5, 68.75],
    ]);
  });
});
