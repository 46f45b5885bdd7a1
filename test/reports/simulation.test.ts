// A quick form of `npm run bench -- verdicts`.

import { expect, it } from 'vitest';
import { SCENARIOS, simulate } from '../../bench/simulation/verdicts.js';

const NOISES = ['normal', 'skewed', 'tied', 'outliers', 'shared'];
const TRIALS = 24;

it.each(SCENARIOS.map((scenario) => [scenario.claims.map(([, name]) => name).join('; '), scenario]))(
  '%s',
  async (_, scenario) => {
    const isPower = scenario.claims.every(([kind]) => kind === 'power');
    const shares = scenario.claims.map(() => 0);
    for (const [at, noise] of NOISES.entries()) {
      const instances = isPower ? 90 : [10, 30][at % 2];
      const own = await simulate(scenario, noise, instances, isPower ? 4 : TRIALS, 1 + at);
      own.forEach((share, claim) => (shares[claim] += share / NOISES.length));
    }
    // The targets of 6% and 93%, with two standard errors of these 120 trials.
    const [least, most] = [{ 'false alarms': 0, coverage: 0.885, power: 0.7 }, { 'false alarms': 0.105 }];
    scenario.claims.forEach(([kind, name], claim) => {
      expect(shares[claim], name).toBeGreaterThanOrEqual(least[kind]);
      expect(shares[claim], name).toBeLessThanOrEqual(most[kind] ?? 1.001);
    });
  },
);
