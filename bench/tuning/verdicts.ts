// The verdicts of a tuning's report, on simulated costs whose truth is known.

import { mean } from 'simple-statistics';
import type { Aim } from '../../db/tuning-record.js';
import { Space } from '../../experiments/definition/space/space.js';
import { conclude } from '../../experiments/tuning/conclusions/conclude.js';
import { changeBetween } from '../../reports/tuning/change.js';
import type { Setting } from '../../src/setting.js';
import { indices, item, least } from '../../src/util/lists.js';
import { noiseFor, raceOn } from './synthetic.js';

/** `own` draws for one run alone, and `shared` is what neighbouring settings have in common on the instance. */
type Noise = (own: () => number, shared: number) => number;

/** Each has a mean of 0, and a standard deviation near 1. */
export const NOISES = {
  normal: (own) => own(),
  skewed: (own) => (Math.exp(own()) - Math.exp(0.5)) / 2.16,
  tied: (own) => own(),
  outliers: (own) => own() * (Math.abs(own()) > 1.96 ? 4 : 0.5),
  shared: (own, shared) => 0.95 * shared + 0.3 * own(),
} satisfies Record<string, Noise>;

export type NoiseName = keyof typeof NOISES;

/** One standard deviation of noise, as a share of the cost. */
const UNIT = 0.04;

/** Tied costs are rounded to two standard deviations, at a level that differs by instance. */
function costOf(name: NoiseName, deviations: number, instance: number, scales = 100): number {
  const phase = (instance * 0.618) % 1;
  const seen = name === 'tied' ? 2 * (Math.round(deviations / 2 + phase) - phase) : deviations;
  return 100 * scales ** ((instance % 3) / 2) * (1 + UNIT * seen);
}

const SPACE = new Space({
  parameters: [
    { name: 'x', from: 0, to: 1, digits: 4 },
    { name: 'kind', values: ['a', 'b', 'c'] },
    { name: 'idle', from: 0, to: 1, digits: 4 },
    { name: 'idleChild', values: ['p', 'q'], when: 'kind == "a"' },
  ],
});

export const RACE_RUNS = 160;

/** One whole tuning. With `effect` 0, all settings are equal. Otherwise x and kind matter, and the idle ones do not. */
export async function raceVerdicts(
  name: NoiseName,
  instances: number,
  effect: 0 | 1,
  seed: number,
  aim: Aim,
) {
  const truth = ({ x, kind }: Setting) =>
    effect * (12 * (Number(x) - 0.3) ** 2 + 1.5 * 'abc'.indexOf(String(kind)));
  const { race, stage } = await raceOn(
    {
      space: SPACE,
      initial: [],
      instances,
      isDeterministic: false,
      seed,
      aim,
      cost(setting, heat) {
        const wave = noiseFor(seed, heat);
        const [x, idle] = [4 * Number(setting.x), 4 * Number(setting.idle)];
        const shared =
          (wave() * Math.sin(x) + wave() * Math.cos(x) + wave() * Math.sin(idle) + wave() * Math.cos(idle)) /
          Math.SQRT2;
        return costOf(
          name,
          truth(setting) + NOISES[name](noiseFor(seed, heat, setting), shared),
          heat.instance,
        );
      },
    },
    RACE_RUNS,
  );
  const { survivors = [], rivals = [], importance = [] } = (stage && conclude(race, stage)) ?? {};
  const tried = [...race.ledger.entrants.values()].map(({ setting }) => truth(setting));
  const kept = [item(survivors, 0), ...rivals.map(({ setting }) => setting)].map(truth);
  const isPoor = (value: number) => value > least(tried) + 3;
  const shown = importance.filter(({ matters }) => matters).map(({ parameter }) => parameter);
  return {
    /** With equal settings, every one of them is a best. */
    holdsBest: effect === 0 ? kept.length === tried.length : least(kept) === least(tried),
    poorExcluded: 1 - kept.filter(isPoor).length / Math.max(1, tried.filter(isPoor).length),
    idleMatters: shown.some((parameter) => effect === 0 || parameter.startsWith('idle')),
    bothMatter: shown.includes('x') && shown.includes('kind'),
  };
}

/** The rows that a test with three survivors and one initial setting compares with the winner. */
const COMPARISONS = 3;

/** One test table, in which the winner costs `effect` standard deviations less than each other row. */
export function testVerdicts(name: NoiseName, instances: number, effect: number, seed: number) {
  // With hundredfold scales, ten instances get no interval at all.
  const scales = instances > 10 ? 100 : 3;
  const own = noiseFor(name, instances, seed);
  const shared = indices(instances).map(own);
  // Only the winner has the awkward noise, since two alike would cancel each other's skew.
  const winner = shared.map((common, instance) =>
    costOf(name, NOISES[name](own, common) - effect, instance, scales),
  );
  const changes = indices(COMPARISONS).map(() => {
    const rival = name === 'tied' || name === 'shared' ? name : 'normal';
    const costs = shared.map((common, instance) =>
      costOf(name, (rival === 'normal' ? 0.5 : 1) * NOISES[rival](own, common), instance, scales),
    );
    return changeBetween(costs, winner, COMPARISONS);
  });
  const { interval, verdict } = item(changes, 0);
  const truth = -UNIT * effect;
  return {
    covers: interval !== null && interval[0] <= truth && truth <= interval[1],
    anyVerdict: changes.some((change) => change.verdict !== 'unclear'),
    isBetter: verdict === 'better',
  };
}

/** The share of the trials in which each thing held, or the mean of a share. */
export async function ratesOf<K extends string>(
  trials: number,
  trial: (seed: number) => Record<K, boolean | number> | Promise<Record<K, boolean | number>>,
): Promise<(key: K) => number> {
  const outcomes: Record<K, boolean | number>[] = [];
  for (const seed of indices(trials)) outcomes.push(await trial(seed + 1));
  return (key) => mean(outcomes.map((outcome) => Number(outcome[key])));
}
