import { expect, it } from 'vitest';
import { generateInstances, runExperiment, solve } from '../../index.js';
import { isOurs } from '../../src/procedures.js';
import { sequenceText } from '../../src/sequence.js';
import { expectRefusal, workspace } from '../helpers/cli.js';

const instances = { jobs: [12], machines: [3], replicates: 1, tardinessFactor: [0.4] };
const ig = { name: 'ig', parameters: { iterations: 20, width: 2 }, repetitions: 2 };
const experiment = {
  instances,
  procedures: [{ name: 'beam', parameters: { width: [1, 9] } }, ig, 'N_EDD'],
};

it('stores each run of beam and ig with its time, and computes only what is new', async () => {
  const { path, query } = workspace();
  const out = path('a');
  expect(await runExperiment(experiment, { out, workers: 2 })).toMatchObject({ added: 10 });
  const shops = new Map(generateInstances(instances).map((shop) => [shop.name, shop]));
  const runs = query('a', "SELECT * FROM runs WHERE procedure <> 'N_EDD'");
  expect(runs).toHaveLength(8);
  for (const { instance, procedure, parameters, seed, cost, sequence, seconds } of runs) {
    const expected = solve(shops.get(instance), procedure, JSON.parse(parameters), seed ?? undefined);
    expect({ cost, sequence }).toEqual({
      cost: expected.tardiness,
      sequence: sequenceText(expected.sequence),
    });
    expect(seconds).toBeGreaterThan(0);
  }
  expect(new Set(runs.flatMap(({ seed }) => seed ?? [])).size).toBe(4);

  const more = { instances, procedures: ['N_EDD', { ...ig, repetitions: 3 }] };
  expect(await runExperiment(more, { out })).toMatchObject({ added: 2 });
});

it('runs ig again under another seed, and beam not', async () => {
  const { path, write } = workspace();
  write('shop.csv', 'job,a,b,due\n1,3,4,5\n2,4,1,3\n3,2,2,4\n');
  const onFile = (seed) =>
    runExperiment(
      { seed, instances: { files: path('shop.csv') }, procedures: ['beam', ig] },
      { out: path('a') },
    );
  expect(await onFile(1)).toMatchObject({ added: 3 });
  expect(await onFile(2)).toMatchObject({ added: 2 });
});

it('gives the same runs in shards as in one piece, and verify checks their keys', async () => {
  const { write, sweep, ok, runs, path, change, flowcal } = workspace();
  write('e.json', experiment);
  await runExperiment(experiment, { out: path('whole'), workers: 1 });
  for (const shard of [1, 2]) await sweep(`e.json --shard ${shard}/2 --out parts`);
  await ok('merge parts --out merged');
  expect(runs('merged')).toEqual(runs('whole'));
  await ok('verify merged');
  change('merged', "UPDATE result SET key = replace(key, ' seed ', ' seed 1')");
  expect(await flowcal('verify merged')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('4 faults'),
  });
});

it('refuses a width that cannot fit before it computes, and repetitions that would all be alike', async () => {
  const { flowcal, path } = workspace();
  const line = 'run --procedures beam --n 1000 --m 2 --replicates 1 --set width=10,400000 --out a';
  expectRefusal(await flowcal(line), 2, 'n1000_m2', 'Use a width of up to');
  await expect(
    runExperiment({ procedures: [{ name: 'beam', repetitions: 2 }] }, { out: path('b') }),
  ).rejects.toThrow('beam draws no random numbers');
});

it('leaves the names beam and ig free for an external algorithm', async () => {
  const { write, path, query } = workspace();
  write('mine.mjs', 'export default ({ dueDates }) => [...dueDates.keys()];');
  const mine = { name: 'ig', module: path('mine.mjs'), parameters: { width: 'narrow' } };
  await runExperiment({ instances, procedures: [mine, 'beam'] }, { out: path('a') });
  expect(query('a', "SELECT DISTINCT sequence FROM runs WHERE procedure = 'ig'")).toEqual([
    { sequence: '1 2 3 4 5 6 7 8 9 10 11 12' },
  ]);
  const stored = query('a', 'SELECT name, version FROM procedure ORDER BY name');
  expect(stored.map(({ name, version }) => isOurs(name, version))).toEqual([true, false]);
});
