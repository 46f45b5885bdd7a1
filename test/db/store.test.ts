import { expect, it, onTestFinished } from 'vitest';
import { openForReading, openForWriting, reading } from '../../db/open.js';
import { loadInstance, readInstances } from '../../db/planned.js';
import { countRuns, readFailures } from '../../db/read/counts.js';
import { inventoryOf } from '../../db/read/inventory.js';
import { beginSweep, readSweeps } from '../../db/sweeps.js';
import { addSomeInstances, registerPlan } from '../../db/write/register.js';
import { outcomeWriter } from '../../db/write/store.js';
import { folders } from './folders.js';

const SHOP = { name: '', decimals: 0, processingTimes: [[1, 2]], dueDates: [3] };
const MACHINE = { host: 'here', pid: 1, flowcal: '0', node: '0', cpu: '', workers: 1 };
const FAILED = { failure: 'crashed', command: 'again' };

const instance = (name, shopHash, labels = {}) => ({
  name,
  shopHash,
  fingerprint: name,
  size: { jobs: 1, machines: 2 },
  load: () => ({ ...SHOP, ...labels }),
});
const setting = (name, version, x, repetitions = 1) => ({
  procedure: { name, version, repetitions },
  setting: { x },
  parameters: JSON.stringify({ x }),
});

// The first two instances are one shop, and the settings differ in one thing at a time.
const [P, TWIN, Q] = [
  instance('p', 'one'),
  instance('twin', 'one'),
  instance('q', 'two', { jobNames: ['J'] }),
];
const SETTINGS = [
  setting('A', '7', 1, 2),
  setting('A', '7', 2, 2),
  setting('B', '7', 3),
  setting('A', '8', 4),
];

/** An open database with a plan, filled without a sweep. */
function planned(space = folders(), name = 'a', shard?) {
  const { database, close } = openForWriting(space.path(name));
  onTestFinished(() => void (database.open && close()));
  const plan = (instances, settings) => {
    for (let next = 0; next < instances.length;) next = addSomeInstances(database, instances, next);
    registerPlan(database, { definition: '{"name":"e"}', hash: 'h', instances, settings }, shard);
  };
  plan([P, TWIN, Q], SETTINGS);
  const write = outcomeWriter(database, SETTINGS);
  const store = (on, key, outcome, settingIndex = 0, repetition = 1) =>
    write(on, [{ key, outcome, slots: [{ settingIndex, repetition }] }]);
  const column = (sql) => database.prepare(sql).pluck().all();
  return { ...space, database, close, plan, store, column };
}

it('registers each shop, instance and setting once, with its labels', () => {
  const { database, plan, column } = planned();
  plan([Q, instance('r', 'two'), P], SETTINGS.toReversed());
  expect(column('SELECT name || shop_id FROM instance ORDER BY id')).toEqual(['p1', 'twin1', 'q2', 'r2']);
  expect(
    column(
      'SELECT name || version || parameters FROM configuration JOIN procedure p ON p.id = procedure_id ORDER BY parameters',
    ),
  ).toEqual(['A7{"x":1}', 'A7{"x":2}', 'B7{"x":3}', 'A8{"x":4}']);
  expect(column('SELECT labels FROM instance ORDER BY id')).toEqual([null, null, '{"jobNames":["J"]}', null]);
  expect(readInstances(database).map((stored) => loadInstance(database, stored))).toEqual([
    { ...SHOP, name: 'q', jobNames: ['J'] },
    { ...SHOP, name: 'r', jobNames: undefined },
    { ...SHOP, name: 'p' },
  ]);
});

it('replaces a failed result, and never a done one or its neighbours', () => {
  const { database, store, column } = planned();
  store(P, 'done', { cost: 5 });
  store(P, 'retried', FAILED, 1);
  store(P, 'failed', FAILED, 2);
  store(P, 'done', { cost: 6 });
  store(P, 'done', FAILED);
  store(P, 'retried', { cost: 7 }, 1);
  expect(column('SELECT coalesce(cost, failure) FROM result ORDER BY id')).toEqual([5, 7, 'crashed']);
  expect(countRuns(database)).toEqual({ planned: 18, done: 2, failed: 1, leftOut: 0 });
  expect(readFailures(database)).toEqual([
    {
      instance: 'p',
      procedure: 'B',
      parameters: { x: 3 },
      repetition: 1,
      reason: 'crashed',
      command: 'again',
    },
  ]);
});

it('tells what it holds of another plan', () => {
  const { database, store } = planned();
  store(P, 'a', { cost: 5, seconds: 1 });
  store(P, 'b', { cost: 5, seconds: 3 }, 0, 2);
  store(P, 'c', { ...FAILED, seconds: 99 }, 1);
  store(P, 'd', { cost: 5, seconds: 99 }, 3);
  const inventory = inventoryOf(database, [setting('C', '7', 1), setting('A', '7', 2), setting('A', '7', 1)]);
  expect(inventory.runs(P)).toEqual([
    { settingIndex: 2, repetition: 1, failed: false },
    { settingIndex: 1, repetition: 1, failed: true },
  ]);
  expect([inventory.runs(TWIN), inventory.runs(instance('new', 'one'))]).toEqual([[], []]);
  expect([...inventory.results(TWIN)].map(([key, { failed }]) => [key, failed])).toEqual([
    ['a', false],
    ['b', false],
    ['c', true],
    ['d', false],
  ]);
  expect(inventory.results(Q).size).toBe(0);
  expect([SETTINGS[0], SETTINGS[2]].map(({ procedure }) => inventory.pace(procedure))).toEqual([
    { seconds: 2, size: 2 },
    undefined,
  ]);
});

it('exports and counts only the runs of the last plan, in its order', () => {
  const { database, plan, store, exported } = planned();
  store(P, 'a', { cost: 1 });
  store(P, 'b', { cost: 2 }, 0, 2);
  store(P, 'c', { cost: 3 }, 1);
  store(P, 'd', { cost: 4 }, 2);
  store(P, 'e', FAILED, 3);
  store(Q, 'f', { cost: 6 });
  plan([P], [SETTINGS[3], setting('A', '7', 2), setting('A', '7', 1)]);
  const costs = (all) =>
    exported('a', all)
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',').at(-5)));
  expect([costs(false), costs(true)]).toEqual([
    [3, 1],
    [3, 1, 2, 4, 6],
  ]);
  expect(countRuns(database)).toEqual({ planned: 3, done: 2, failed: 1, leftOut: 3 });
});

it("counts a shard's runs once, whether they are merged, new, or done since they were merged as failed", async () => {
  const { store, merge, status, ...space } = planned(undefined, 'a/shards/1-of-2', { name: '1/2', runs: 9 });
  store(P, 'a', { cost: 1 });
  store(P, 'b', FAILED, 1);
  store(P, 'c', FAILED, 2);
  await merge(['a'], 'a');
  store(P, 'b', { cost: 2 }, 1);
  store(Q, 'd', { cost: 3 });
  store(Q, 'e', { cost: 4 }, 1);
  store(Q, 'f', FAILED, 2);
  space.close();
  expect(status('a')).toMatchObject({ planned: 18, done: 4, failed: 2, pending: 12, missingShards: ['2/2'] });
});

it('follows a sweep through merges, and never back to an earlier state', async () => {
  const { database, merge, path } = planned();
  beginSweep(database, MACHINE);
  const mergedAfter = async (second, runs, ended = null) => {
    database
      .prepare('UPDATE sweep SET updated_at = ?, runs = ?, ended_at = ?')
      .run(`2020-01-01T00:00:0${second}Z`, runs, ended);
    await merge(['a'], 'b');
    return reading(path('b'), readSweeps).map((sweep) => sweep.runs);
  };
  expect(await mergedAfter(2, 20)).toEqual([20]);
  expect(await mergedAfter(1, 10)).toEqual([20]);
  expect(await mergedAfter(3, 30, 'then')).toEqual([30]);
  expect(await mergedAfter(4, 40)).toEqual([30]);
});

it('keeps its settings, and the later experiment, when an earlier folder is merged in', async () => {
  const earlier = planned();
  earlier.store(P, 'a', { cost: 1 });
  earlier.database.exec("UPDATE experiment SET planned_at = '2020'");
  const later = planned(earlier, 'b');
  later.store(Q, 'b', { cost: 2 }, 1);
  later.plan([Q], [SETTINGS[1]]);
  later.close();
  expect(await later.merge(['a'], 'b')).toMatchObject({ added: 1, planned: 2, done: 1, leftOut: 1 });
  expect(later.runs('b', 'all_runs').map(({ instance, cost }) => instance + cost)).toEqual(['p1', 'q2']);
});

it('takes the rest of a folder that disagrees only when told to keep the first result', async () => {
  const first = planned();
  first.store(P, 'a', { cost: 1 });
  first.close();
  const second = planned(first, 'b');
  second.store(P, 'a', { cost: 9 });
  second.store(Q, 'b', { cost: 2 });
  const costs = () => first.runs('a').map(({ cost }) => cost);
  expect(await first.merge(['b'], 'a')).toMatchObject({
    added: 0,
    conflicts: [{ storedCost: 1, otherCost: 9 }],
  });
  expect(costs()).toEqual([1]);
  expect(await first.merge(['b'], 'a', { keepFirst: true })).toMatchObject({
    added: 1,
    conflicts: [{ instance: 'p' }],
  });
  expect(costs()).toEqual([1, 2]);
});

it("does not trust the functions that a file's own views call", () => {
  const { path, close } = planned();
  close();
  const reader = openForReading(path('a'));
  expect(reader.database.pragma('trusted_schema', { simple: true })).toBe(0);
  reader.close();
});
