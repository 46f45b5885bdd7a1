// The table in docs/statistics.md: how often each verdict is wrong, and how often it finds what is there.

import { greatest, item, least } from '../src/util/lists.js';
import { show } from './measure.js';
import { SCENARIOS, simulate, type Kind } from './simulation/verdicts.js';
import { NOISES, type NoiseKind } from './simulation/worlds.js';

const SIZES = [10, 30, 480];
const TRIALS = 1_000;

/** Power has no promise to keep, so it need not be known as closely. */
const POWER_TRIALS = 200;

const [MOST_FALSE_ALARMS, LEAST_COVERAGE] = [0.06, 0.93];

/** The methods were developed with other seeds. */
const FIRST_SEED = 100;

/** Whether the share misses its target by more than two standard errors. */
function isMissed(kind: Kind, share: number): boolean {
  const slack = (target: number) => 2 * Math.sqrt((target * (1 - target)) / TRIALS);
  if (kind === 'false alarms') return share > MOST_FALSE_ALARMS + slack(MOST_FALSE_ALARMS);
  return kind === 'coverage' && share < LEAST_COVERAGE - slack(LEAST_COVERAGE);
}

export async function verdicts(): Promise<void> {
  const noises = Object.keys(NOISES) as NoiseKind[];
  console.log(
    `Percent of trials, from the least to the most over these kinds of noise: ${noises.join(', ')}.\n`,
  );
  console.log(`| Kind | Verdict | ${SIZES.map((size) => `${size} instances`).join(' | ')} |`);
  console.log(`| --- | --- |${' --- |'.repeat(SIZES.length)}`);
  const missed: string[] = [];
  let seed = FIRST_SEED;
  for (const scenario of SCENARIOS) {
    const trials = scenario.claims.every(([kind]) => kind === 'power') ? POWER_TRIALS : TRIALS;
    const bySize: number[][][] = [];
    for (const size of SIZES) {
      const byNoise = [];
      for (const noise of noises) byNoise.push(await simulate(scenario, noise, size, trials, seed++));
      bySize.push(byNoise);
    }
    scenario.claims.forEach(([kind, name], claim) => {
      const shares = bySize.map((byNoise) => byNoise.map((each) => item(each, claim)));
      const spans = shares.map((some) =>
        [least(some), greatest(some)].map((share) => (100 * share).toFixed(1)).join('–'),
      );
      console.log(`| ${kind} | ${name} | ${spans.join(' | ')} |`);
      if (shares.flat().some((share) => isMissed(kind, share))) missed.push(`${kind}: ${name}`);
    });
  }
  console.log('');
  show(
    'False alarms ≤ 6% and coverage ≥ 93%',
    missed.length === 0 ? 'met' : `missed by ${missed.join('; ')}`,
  );
}
