import { expect, it } from 'vitest';
import { noiseFor, raceOn, SYNTHETIC_TASKS } from '../../../bench/tuning/synthetic.js';
import { Space } from '../../../experiments/definition/space/space.js';
import { conclude } from '../../../experiments/tuning/conclusions/conclude.js';
import { Race } from '../../../experiments/tuning/race/race.js';
import { runRace } from '../../../experiments/tuning/race/run-race.js';

const real = (name) => ({ name, from: 0, to: 1, digits: 4 });

/** Also lists the runs that it was asked for. */
async function race(space, cost, runs, more = {}) {
  const asked = [];
  const task = {
    space: new Space(space),
    initial: [],
    instances: 20,
    isDeterministic: false,
    seed: 1,
    ...more,
  };
  const outcome = await raceOn(
    {
      ...task,
      cost(setting, heat) {
        asked.push({ setting, ...heat });
        return cost(setting, heat);
      },
    },
    runs,
  );
  return { ...outcome, asked, winner: outcome.stage.assessment.proven[0]?.setting };
}

const noisy = (setting, heat) => 100 + 50 * (setting.x - 0.3) ** 2 + noiseFor(setting, heat)();

// Half of all settings are at least 18% worse than the best on each of these.
it.each(['conditional', 'ties', 'crashes'])('comes close to the best setting with %s', async (name) => {
  const task = SYNTHETIC_TASKS[name](7);
  const { stage } = await raceOn(task, 300);
  expect(task.regret(stage.assessment.proven[0].setting)).toBeLessThan(5);
});

it('spends the budget exactly, and begins a longer race with the runs of a shorter one', async () => {
  const space = { parameters: [real('x'), real('y')] };
  const longest = await race(space, noisy, 130);
  for (const budget of [2, 19, 20, 41, 97]) {
    const { asked, ending } = await race(space, noisy, budget);
    expect(asked).toEqual(longest.asked.slice(0, budget));
    expect(ending).toBe('budget');
  }
  expect(new Set(longest.asked.map((run) => JSON.stringify(run))).size).toBe(130);
  expect((await race(space, noisy, 20, { seed: 2 })).asked).not.toEqual(longest.asked.slice(0, 20));
});

it('starts with the initial settings, and asks only for those that are allowed', async () => {
  const space = {
    parameters: [
      { name: 'kind', values: ['a', 'b'] },
      real('x'),
      { name: 'size', from: 1, to: '1 + 9 * x', digits: 0, when: 'kind == "b"' },
    ],
    forbidden: ['x > 0.2 & x < 0.4'],
  };
  const initial = [{ kind: 'b', size: 5, x: 0.91234567 }];
  const { asked, race: ended, stage } = await race(space, noisy, 120, { initial });
  expect(asked[0].setting).toEqual(initial[0]);
  const { path, survivors } = conclude(ended, stage);
  expect(path.at(-1).setting).toEqual(survivors[0]);
  for (const { setting } of [...asked, ...path]) expect(new Space(space).fault(setting)).toBeUndefined();
});

it('drops the settings that are shown worse, and ends when one is left', async () => {
  const space = { parameters: [{ name: 'kind', values: ['a', 'b', 'c'] }] };
  const cost = (setting, heat) => 100 + 10 * 'bac'.indexOf(setting.kind) + noiseFor(setting, heat)();
  const { asked, winner, ending } = await race(space, cost, 1000);
  expect({ winner, ending }).toEqual({ winner: { kind: 'b' }, ending: 'settled' });
  expect(asked.length).toBeLessThan(100);
});

it.each([1, 3])(
  'runs a deterministic algorithm once on each of %i instances, and names its exact best',
  async (instances) => {
    const space = { parameters: [{ name: 'x', from: 1, to: 30, digits: 0 }] };
    const cost = ({ x }, { instance }) => (x === 29 ? 99 : 100 + ((x * 7 + instance) % 5));
    const { asked, winner, ending } = await race(space, cost, 1000, { instances, isDeterministic: true });
    expect({ winner, ending }).toEqual({ winner: { x: 29 }, ending: 'settled' });
    expect(new Set(asked.map((run) => JSON.stringify(run))).size).toBe(asked.length);
    expect(asked.every(({ repetition }) => repetition === 1)).toBe(true);
  },
);

it('is not misled by a penalty, or by an instance on which every run fails', async () => {
  const cost = (setting, heat) =>
    heat.instance === 3 ? null : setting.x > 0.7 ? Number.MAX_VALUE : noisy(setting, heat);
  const { winner, race: ended } = await race({ parameters: [real('x')] }, cost, 200, { instances: 5 });
  expect(winner.x).toBeCloseTo(0.3, 0.6);
  expect([...ended.ledger.entrants.keys()].filter((key) => ended.ledger.hasFailed(key))).toEqual([]);
});

it('claims nothing where every cost is 0, and has no winner where every run fails', async () => {
  const space = { parameters: [real('x'), real('y')] };
  const flat = await race(space, () => 0, 100);
  const conclusions = conclude(flat.race, flat.stage);
  expect(conclusions.rivals).toHaveLength(flat.race.ledger.entrants.size - 1);
  expect(conclusions.importance.map(({ matters }) => matters)).toEqual([false, false]);
  expect(JSON.stringify(conclusions)).not.toContain('null');

  const failing = await race(space, () => null, 100);
  expect(conclude(failing.race, failing.stage)).toBeUndefined();
});

const taskOf = () => ({
  space: new Space({ parameters: [real('x')] }),
  initial: [],
  instances: 9,
  isDeterministic: false,
  seed: 1,
});

it('has a second round under way while it waits for the first', async () => {
  let [underWay, most] = [0, 0];
  await runRace(new Race(taskOf()), { runs: 100 }, async (starts) => {
    most = Math.max(most, (underWay += starts.length));
    await new Promise((resolve) => setImmediate(resolve));
    underWay -= starts.length;
    return starts.map(() => ({ cost: 1, seconds: 0 }));
  });
  expect(most).toBe(40);
});

it("stops at a total of the runs' own times", async () => {
  const { stage, ending } = await runRace(new Race(taskOf()), { runSeconds: 185 }, async (starts) =>
    starts.map(({ candidate, heat }) => ({ cost: noisy(candidate.setting, heat), seconds: 2 })),
  );
  expect({ runs: stage.runs, ending }).toEqual({ runs: 92, ending: 'budget' });
});

it.each([
  ['relative', 0.2],
  ['total', 0.8],
])('weighs small and large instances as the aim %s asks', async (aim, best) => {
  const cost = (setting, heat) => {
    const [scale, floor] = heat.instance % 5 === 0 ? [1000, 0.8] : [1, 0.1];
    return scale * (100 + 50 * (setting.x - floor) ** 2 + 0.2 * noiseFor(setting, heat)());
  };
  const { winner } = await race({ parameters: [real('x')] }, cost, 400, { aim });
  expect(Math.abs(winner.x - best)).toBeLessThan(0.15);
});

it('blames the settings, where all of a round crash on an instance that others can do', async () => {
  const task = SYNTHETIC_TASKS.crashes(6);
  const [winner] = (await raceOn(task, 500)).stage.assessment.proven;
  expect(task.regret(winner.setting)).toBeLessThan(5);
});
