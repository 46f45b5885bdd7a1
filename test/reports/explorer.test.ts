import { describe, expect, it } from 'vitest';
import { DEFAULT_STYLE } from '../../reports/figures/style.js';
import { commandFor, factsOf } from '../../reports/page/browser/facts.js';
import { compareCells } from '../../reports/page/browser/order.js';
import {
  atOptimum,
  cellOf,
  choosable,
  holding,
  picking,
  sliceFor,
  withAxis,
} from '../../reports/page/browser/view.js';
import { unpackGrid, unpackSurface } from '../../reports/page/explorer-data.js';
import { explorerData } from '../../reports/page/explorer.js';
import { CLI, workspace } from '../helpers/cli.js';
import { analysed, gridOf } from '../helpers/datasets.js';

/** `z` exists only where the kind is "deep". The best is x = 2, y = 1, z = 20, and x = 3, y = 2, z = 10 fails. */
async function opened() {
  const axes = { x: [1, 2, 3], y: [1, 2] };
  const columns = [
    ...gridOf('A', { ...axes, kind: ['deep'], z: [10, 20] }),
    ...gridOf('A', { ...axes, kind: ['flat'] }),
  ];
  const cost = ({ x, y, z }, instance) =>
    x === 3 && y === 2 && z === 10 && instance === 0
      ? NaN
      : 100 + 10 * Math.abs(x - 2) + 20 * (y - 1) + (z === 20 ? 0 : z ? 5 : 70);
  const analysis = await analysed(columns, 30, cost, { axes: ['x', 'y'] });
  const [procedure] = JSON.parse(JSON.stringify(explorerData(analysis, DEFAULT_STYLE, true))).procedures;
  const [packed] = procedure.surfaces;
  const view = atOptimum(unpackSurface(packed, unpackGrid(procedure)), procedure.axes);
  return { view, facts: (of) => Object.fromEntries(factsOf(of, packed)) };
}

const axesOf = (view) => [sliceFor(view).x.name, sliceFor(view).y?.name];

describe('the explorer', () => {
  it('opens at the optimum, and tells how a picked cell differs from it', async () => {
    const { view, facts } = await opened();
    expect(view.picked).toEqual({ x: 2, y: 1, kind: 'deep', z: 20 });
    expect(cellOf(view, sliceFor(view))).toEqual([1, 0]);
    expect(facts(picking(view, sliceFor(view), 0, 1))).toMatchObject({
      'Mean RDI': '0.300, rank 9 of 17',
      'Total cost': '3,900',
      'Against the optimum (x = 2, y = 1, kind = deep, z = 20)':
        '+0.300 in mean RDI, and +30.0% in total cost, on these instances.',
      'Verdict (95%)': expect.stringContaining('not the best'),
    });
    expect(picking(view, sliceFor(view), 3, 0)).toBe(view);
  });

  it('says why a cell is empty', async () => {
    const { view, facts } = await opened();
    const held = holding(view, 'z', 10);
    expect(facts(picking(held, sliceFor(held), 2, 1))).toEqual({ Result: expect.stringContaining('failed') });
  });

  it('swaps axes, and drops one whose parameter goes out of use', async () => {
    const { view } = await opened();
    expect(axesOf(withAxis(view, 0, 'y'))).toEqual(['y', 'x']);
    expect(axesOf(withAxis(view, 1, ''))).toEqual(['x', undefined]);
    const flat = holding(withAxis(view, 1, 'z'), 'kind', 'flat');
    expect(flat.picked).toEqual({ x: 2, y: 1, kind: 'flat' });
    expect(choosable(flat).map(({ name }) => name)).not.toContain('z');
    expect(axesOf(flat)).toEqual(['x', 'y']);
  });

  it('gives a command that repeats the runs of a cell, and none where flags would be misread', async () => {
    const { write, ok, runs, call, path } = workspace();
    write(
      'm.mjs',
      'export default ({ dueDates }, { x }) => [...dueDates.keys()].sort((a, b) => (a * x.length) % 7 - (b * x.length) % 7);',
    );
    const own = { name: "it's mine", module: './m.mjs', parameters: { x: ['a $b', 'c'], on: [true, false] } };
    write('e.json', { instances: { jobs: 8, machines: 3, replicates: 1 }, procedures: [own] });
    await ok('run e.json --formats svg --out a');
    const line = commandFor(own.name, { on: false, x: 'a $b' }).replace(/^flowcal/, '"$0" "$1"');
    await call('sh', ['-c', `${line} --no-report`, process.execPath, CLI], { cwd: path('a/report') });
    const wanted = runs('a').filter(({ parameters }) => parameters === '{"on":false,"x":"a $b"}');
    expect(wanted).toHaveLength(4);
    expect(runs('a/report/one-setting')).toEqual(wanted);
    expect(commandFor('A', { x: 'a,b' })).toBeUndefined();
  });
});

it('sorts numbers by value, then text, and blanks last either way', () => {
  const cells = ['–', 'n = 100', '1,200', '<0.001', '0.001', '-2.8%', 'n = 20', '[30, 40]', '+4.0%'];
  const numbers = ['-2.8%', '<0.001', '0.001', '+4.0%', '[30, 40]', '1,200'];
  expect(cells.toSorted((a, b) => compareCells(a, b, 1))).toEqual([...numbers, 'n = 20', 'n = 100', '–']);
  expect(cells.toSorted((a, b) => compareCells(a, b, -1))).toEqual([
    ...numbers.toReversed(),
    'n = 100',
    'n = 20',
    '–',
  ]);
});
