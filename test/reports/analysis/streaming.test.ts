import { expect, it } from 'vitest';
import { readingAsync } from '../../../db/open.js';
import { importResults, runExperiment } from '../../../index.js';
import { analyse } from '../../../reports/analysis/analyse.js';
import { datasetOf } from '../../../reports/analysis/data/dataset.js';
import { closeRunTable, readRunTable } from '../../../reports/analysis/data/run-table.js';
import { surfacesCsv } from '../../../reports/tables/surfaces.js';
import { normalRandom } from '../../../src/statistics/random.js';
import { indices } from '../../../src/util/lists.js';
import { workspace } from '../../helpers/cli.js';
import { gridOf, noPause } from '../../helpers/datasets.js';

async function answers(folder, options, mostHeld) {
  const table = await readingAsync(folder, (database) => readRunTable(database, noPause, mostHeld));
  try {
    const analysis = await analyse(datasetOf(table), options, noPause);
    expect(Array.isArray(table.costs.matrix())).toBe(mostHeld === undefined);
    return [analysis.report, surfacesCsv(analysis, false), surfacesCsv(analysis, true)];
  } finally {
    closeRunTable(table);
  }
}

/** With 100 values held, the parts of a matrix fit where the whole does not. */
async function expectSameFromDisk(folder, options) {
  const held = await answers(folder, options);
  for (const mostHeld of [1, 100]) expect(await answers(folder, options, mostHeld)).toEqual(held);
  return held[0];
}

it('reports a calibration from disk exactly as from memory', async () => {
  const { path } = workspace();
  const instances = { jobs: [8, 12], machines: 3, replicates: 3 };
  await runExperiment({ instances, parameters: { lambda: '0..1:0.5', mu: '0..1:0.25' } }, { out: path('a') });
  expect((await expectSameFromDisk(path('a'), { by: ['jobs'] })).groupGains).toHaveLength(4);
});

it.each(['rdi', 'rpd', 'cost'])(
  'does so by %s with holes, a penalty, repetitions and times',
  async (measure) => {
    const { path, write } = workspace();
    const normal = normalRandom(3);
    const columns = ['A', 'B'].flatMap((name) => gridOf(name, { x: [1, 2, 3], kind: ['p', 'q'] }));
    const rows = indices(24).flatMap((instance) =>
      columns.flatMap(({ procedure, setting: { x, kind } }, place) =>
        (instance === 5 && place === 2 ? [] : [1, 2]).map((repetition) => {
          const cost = instance === 7 && place === 9 ? 1e15 : 1000 + 20 * x + 30 * normal();
          return [
            `i${instance}`,
            10 + 10 * (instance % 2),
            5,
            procedure,
            x,
            kind,
            repetition,
            cost,
            x,
          ].join();
        }),
      ),
    );
    write('r.csv', ['instance,jobs,machines,procedure,x,kind,repetition,cost,seconds', ...rows].join('\n'));
    await importResults(path('r.csv'), { out: path('a') });
    const report = await expectSameFromDisk(path('a'), { by: ['jobs'], measure });
    expect(report).toMatchObject({
      optima: [{ cells: 5 }, { cells: 5 }],
      outliers: [{}],
      tradeOffs: expect.any(Array),
    });
  },
);
