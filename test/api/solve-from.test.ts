import { expect, it } from 'vitest';
import { ownGroup } from '../../api/solve/own-group.js';
import { importResults, report, runExperiment } from '../../index.js';
import { expectRefusal, workspace } from '../helpers/cli.js';

const shop = (jobs) =>
  [
    'M1,M2,due',
    ...Array.from({ length: jobs }, (_, job) => `${1 + (job % 4)},${5 - (job % 3)},${2 * job}`),
    '',
  ].join('\n');

/** Results in which the best μ is 0.2 for 5 jobs and 0.8 for 6, and 0.5 is the best compromise. */
function resultsWith(procedure) {
  const costs = { 5: { 0.2: 100, 0.5: 110, 0.8: 200 }, 6: { 0.2: 200, 0.5: 110, 0.8: 100 } };
  const rows = [5, 6].flatMap((jobs) =>
    Array.from({ length: 30 }, (_, index) =>
      Object.entries(costs[jobs]).map(
        ([mu, cost]) => `i${jobs}-${index},${procedure},${jobs},2,0.5,${mu},${cost + index}`,
      ),
    ).flat(),
  );
  return ['instance,procedure,jobs,machines,lambda,mu,cost', ...rows, ''].join('\n');
}

it("uses the instance's own group where grouping pays, and the overall best elsewhere", async () => {
  const { write, path, ok } = workspace();
  write('results.csv', resultsWith('N_A3'));
  for (const jobs of [6, 7]) write(`${jobs}.csv`, shop(jobs));
  await importResults(path('results.csv'), { out: path('a') });
  const solved = async (jobs) => {
    const { stdout, stderr } = await ok(`solve ${jobs}.csv --from a --json`);
    return { ...JSON.parse(stdout), stderr };
  };
  expect(await solved(6)).toMatchObject({ procedure: 'N_A3', parameters: { lambda: 0.5, mu: 0.5 } });

  await report(path('a'), { by: ['jobs'], out: path('a/report'), formats: ['svg'] });
  expect(await solved(6)).toMatchObject({
    parameters: { mu: 0.8 },
    stderr: expect.stringContaining('μ = 0.8, the best for the group n = 6.'),
  });
  expect(await solved(7)).toMatchObject({
    parameters: { mu: 0.5 },
    stderr: expect.stringContaining('in none of its groups'),
  });
});

it('refuses what it cannot run, with the setting', async () => {
  const { write, path, flowcal } = workspace();
  write('results.csv', resultsWith('ig'));
  write('6.csv', shop(6));
  await importResults(path('results.csv'), { out: path('a') });
  expectRefusal(
    await flowcal('solve 6.csv --from a'),
    2,
    'recommends ig at λ = 0.5, μ = 0.5, whose runs were imported',
  );
  expectRefusal(await flowcal('solve 6.csv --from a --procedure N_A1'), 2, 'a has no procedure "N_A1"');
});

it("runs a folder's module only when it is named", async () => {
  const { write, path, flowcal, json } = workspace();
  write(
    'mine.mjs',
    `export default ({ dueDates }, { sign }) => dueDates.map((_, job) => job).sort((a, b) => sign * (dueDates[a] - dueDates[b]));`,
  );
  write('6.csv', shop(6));
  const procedures = [{ name: 'mine', module: path('mine.mjs'), parameters: { sign: [-1, 1] } }];
  await runExperiment(
    { instances: { jobs: 30, machines: 2, replicates: 2 }, procedures },
    { out: path('a') },
  );
  expectRefusal(await flowcal('solve 6.csv --from a'), 2, 'To run it, add --procedure mine');
  expect(await json('solve 6.csv --from a --procedure mine')).toMatchObject({
    parameters: { sign: 1 },
    sequence: ['1', '2', '3', '4', '5', '6'],
  });
});

it.each([
  [{ tardinessFactor: 0.4, dueDateRange: 1.2 }, false, 'wide'],
  [{ tardinessFactor: 0.4, dueDateRange: 1 }, false, undefined],
  [{ tardinessFactor: 0.4, dueDateRange: 1 }, true, 'wide'],
  [{ tardinessFactor: 0.2, dueDateRange: 0.6 }, true, 'narrow'],
  [{ tardinessFactor: 0.8, dueDateRange: 0.6 }, true, undefined],
])('puts %o (estimated: %s) in the group %s', (scenario, isEstimated, label) => {
  const groups = [
    { label: 'larger', jobs: 50, tardinessFactor: 0.4, dueDateRange: 1 },
    { label: 'tighter', jobs: 20, tardinessFactor: 0.4, dueDateRange: 0.6 },
    { label: 'narrow', jobs: 20, tardinessFactor: 0.2, dueDateRange: 0.6 },
    { label: 'wide', jobs: 20, tardinessFactor: 0.4, dueDateRange: 1.2 },
  ];
  expect(ownGroup(groups, { jobs: 20, machines: 5, scenario, isEstimated })?.label).toBe(label);
});
