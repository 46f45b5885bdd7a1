import { AIMS } from '../../db/tuning-record.js';
import { show } from '../measure.js';
import { NOISES, RACE_RUNS, raceVerdicts, ratesOf, testVerdicts, type NoiseName } from './verdicts.js';

const TRIALS = 1_000;
const INSTANCES = [10, 30, 480];

const inPercent = (rates: readonly number[]) =>
  rates.map((rate) => `${(100 * rate).toFixed(1)}%`.padStart(8)).join('');

/** The targets are false alarms in at most 6% of the trials, and coverage in at least 93%. */
export async function tuningVerdicts(): Promise<void> {
  const noises = Object.keys(NOISES) as NoiseName[];
  console.log(`The test, in ${TRIALS} trials: false alarms; coverage without and with a difference; power.`);
  for (const noise of noises) {
    for (const instances of INSTANCES) {
      const rates = (effect: number) =>
        ratesOf(TRIALS, (seed) => testVerdicts(noise, instances, effect, seed));
      const [equal, unequal] = [await rates(0), await rates(1)];
      show(
        `${noise}, ${instances} instances`,
        inPercent([equal('anyVerdict'), equal('covers'), unequal('covers'), unequal('isBetter')]),
      );
    }
  }

  console.log(
    `\nWhole tunings of ${RACE_RUNS} runs, ${TRIALS} with equal settings and ${TRIALS} with unequal ones, on 10, 30 and 480 instances in turn.\n` +
      'Equal: any called worse; any parameter said to matter. Unequal: the best is in the set; an idle parameter\n' +
      'said to matter; the share of poor settings that are out of the set; both real parameters are found.',
  );
  for (const aim of AIMS) {
    for (const noise of noises) {
      const rates = (effect: 0 | 1) =>
        ratesOf(TRIALS, (seed) => raceVerdicts(noise, INSTANCES[seed % 3] ?? 0, effect, seed, aim));
      const [equal, unequal] = [await rates(0), await rates(1)];
      const ofUnequal = (['holdsBest', 'idleMatters', 'poorExcluded', 'bothMatter'] as const).map(unequal);
      show(`${aim}, ${noise}`, inPercent([1 - equal('holdsBest'), equal('idleMatters'), ...ofUnequal]));
    }
  }
}
