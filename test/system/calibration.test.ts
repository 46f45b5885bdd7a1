import { statSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { workspace } from '../helpers/cli.js';
import { reference } from '../helpers/reference.js';

it('gives every cell of the reference surfaces, in at most 50 bytes a run', async () => {
  const { json, read, path } = workspace();
  const { optima } = await json('run');
  expect(optima.map(({ parameters: { lambda, mu } }) => [lambda, mu])).toEqual([
    [0.95, 0.6],
    [0.95, 0.6],
    [0.6, 0.6],
    [0.35, 0.1],
  ]);

  const cells = parse(read('results/calibration/report/tables/surfaces.csv'), { columns: true, cast: true });
  expect(cells).toHaveLength(1_764);
  reference('surface').forEach(({ mean_rdi, ...cell }, index) => {
    expect(cells[index]).toMatchObject(cell);
    expect(Math.abs(cells[index].mean_rdi - mean_rdi)).toBeLessThan(1e-9);
  });
  expect(await json('verify')).toMatchObject({ ok: true, checked: 846_720 });
  expect(statSync(path('results/calibration/runs.sqlite')).size / 846_720).toBeLessThanOrEqual(50);
});

it('runs the other presets', async () => {
  const { ok } = workspace();
  expect((await ok('run comparison --formats svg')).stdout).toMatch(
    /all +0\.44 \(0\.41\) +0\.46 \(0\.40\) .* 0\.57 \(0\.62\)/,
  );
  expect((await ok('run tie-breaks --formats svg')).stdout).toMatch(
    /Mean RDI by tieBreak[^]*Mean RDI by jobTieBreak[^]*n = 200/,
  );
  expect((await ok('run rules --replicates 1 --formats svg')).stdout).toMatch(/B\d wins/);
});
