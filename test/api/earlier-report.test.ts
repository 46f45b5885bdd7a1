import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SMALL, workspace } from '../helpers/cli.js';

const REPORT = 'results/calibration/report/report.json';

it('keeps the report that another experiment is about to replace, and says how to go back', async () => {
  const { ok, sweep, write, read, path } = workspace();
  await ok(`run ${SMALL} --formats svg`);
  const first = read(REPORT);
  await sweep(SMALL.replace('--replicates 1', '--replicates 2'));
  expect(existsSync(path('results/calibration/earlier-reports'))).toBe(false);

  write('orders/week.csv', 'M1,M2,due\n1,2,3\n4,5,6\n');
  const { stderr } = await ok('run --instances orders --procedures N_EDD --formats svg');
  const [, copy, wayBack] = /a copy is kept in (\S+)\. To go back to it: flowcal (.*)/.exec(stderr);
  expect(read(REPORT)).not.toBe(first);
  expect(read(`${copy}/report.json`)).toBe(first);

  expect((await ok(`${wayBack} --formats svg`)).stderr).toContain('Nothing to compute');
  expect(JSON.parse(read(REPORT)).optima).toEqual(JSON.parse(first).optima);
});
