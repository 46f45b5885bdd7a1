import { describe, expect, it } from 'vitest';
import { madeUpDataset } from '../../../bench/simulation/worlds.js';
import { analyse } from '../../../reports/analysis/analyse.js';
import { groupTest } from '../../../reports/statistics/group-test.js';
import { analysed, gridOf, matrixOf, noPause, proceduresOf } from '../../helpers/datasets.js';

const columns = gridOf('A', { kind: ['a', 'b', 'c', 'd'], x: [1, 2], y: [10, 20, 30], z: [0, 100] });
const cost = ({ kind, x, y, z }, i) => (kind === 'b' ? 1_000 * x : 0) + x + y + z + i;
const withCosts = (options) => analysed(columns, 3, cost, { measure: 'cost', ...options });

it("averages a parameter's value over the other parameters and the instances", async () => {
  const { levels } = (await withCosts()).report.means.find(({ parameter }) => parameter === 'y');
  expect(levels.map(({ mean }) => mean)).toEqual([437.5, 447.5, 457.5]);
});

it('puts the numbers of an interaction along the axis, and averages over the rest', async () => {
  const [strongest] = (await withCosts()).interactions;
  expect(strongest).toMatchObject({ x: { name: 'x' }, by: { name: 'kind' } });
  expect(strongest.means.slice(0, 2)).toEqual([
    [72, 73],
    [1_072, 2_073],
  ]);
});

describe("a surface's axes", () => {
  const axesOf = async (axes) => {
    const { x, y } = (await withCosts({ axes })).slices[0].overall;
    return [x.name, y?.name];
  };

  it('are numbers before categories, and the longest of those', async () => {
    expect(await axesOf([])).toEqual(['x', 'y']);
  });

  it('are those that the user names, in that order', async () => {
    expect(await axesOf(['z', 'kind'])).toEqual(['z', 'kind']);
    expect(await axesOf(['z'])).toEqual(['z', undefined]);
  });

  it("get one of the procedure's own in place of one that it lacks", async () => {
    const both = [...columns, ...gridOf('B', { w: [1, 2] })];
    const { slices } = await analysed(both, 3, (run, i) => run.w ?? cost(run, i), { axes: ['z', 'w'] });
    expect(slices[0].overall).toMatchObject({ x: { name: 'z' }, y: { name: 'y' } });
  });
});

it('has no trade-off with time where no run is timed', async () => {
  expect((await withCosts()).report.tradeOffs).toEqual([]);
});

it('has only the row of averages where the instances have no sizes', async () => {
  const dataset = madeUpDataset(
    proceduresOf('A', 'B'),
    matrixOf([
      [1, 2],
      [3, 5],
    ]),
  );
  const instances = dataset.instances.map((instance) => ({ ...instance, jobs: null, machines: null }));
  const { report } = await analyse({ ...dataset, instances }, {}, noPause);
  expect(report.sizes.map(({ label }) => label)).toEqual(['average']);
});

it('takes no best known cost where two names could mean the instance', async () => {
  const bestKnown = new Map(Object.entries({ 'small/i0.txt': 1, 'large/i0.txt': 2, 'I1.txt': 3 }));
  const { report } = await analysed(proceduresOf('A', 'B'), 2, () => 5, { measure: 'rpd', bestKnown });
  expect(report.bestKnown.unlisted).toEqual(['i0']);
});

it('stops trying random groups once ten have done as well as the real ones', async () => {
  let pauses = 0;
  const p = await groupTest(
    matrixOf([
      [1, 2],
      [1, 2],
    ]),
    [[0], [1]],
    async () => void pauses++,
  );
  expect({ p, pauses }).toEqual({ p: 1, pauses: 9 });
});
