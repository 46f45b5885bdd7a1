import type { Instance, Scenario } from '../src/instance.js';
import { ONE, tenThousandths } from '../src/util/decimal.js';
import { greatest, least, sum } from '../src/util/lists.js';
import { lowerBound, taillardRandom } from './taillard.js';

export const checkedTardinessFactor = (value: number) => tenThousandths(value, 'The tardiness factor');
export const checkedDueDateRange = (value: number) => tenThousandths(value, 'The due-date range', 2);

export function scenarioName({ tardinessFactor, dueDateRange }: Scenario): string {
  return `T${tardinessFactor}_R${dueDateRange}`;
}

/** Potts and Van Wassenhove (1982): uniform on LB·(1 − T − R/2) .. LB·(1 − T + R/2), and never below 0. */
export function drawDueDates(times: Instance['processingTimes'], scenario: Scenario, seed: number): number[] {
  const bound = BigInt(lowerBound(times));
  const centre = 2 * (ONE - checkedTardinessFactor(scenario.tardinessFactor));
  const reach = checkedDueDateRange(scenario.dueDateRange);
  const low = -floorQuotient(bound * BigInt(reach - centre), 2 * ONE);
  const high = Math.max(low, floorQuotient(bound * BigInt(centre + reach), 2 * ONE));
  const draw = taillardRandom(seed);
  return times.map(() => Math.max(0, draw(low, high)));
}

function floorQuotient(dividend: bigint, divisor: number): number {
  const roundedTowardZero = Number(dividend / BigInt(divisor));
  return dividend % BigInt(divisor) < 0n ? roundedTowardZero - 1 : roundedTowardZero;
}

/**
 * The T and R that would have drawn these due dates, to the nearest 0.2, the step of the literature.
 * The range of n uniform draws covers (n − 1)/(n + 1) of their interval on average.
 */
export function estimateScenario({ processingTimes, dueDates }: Instance): Scenario {
  const bound = Math.max(1, lowerBound(processingTimes));
  const jobs = dueDates.length;
  const interval = ((greatest(dueDates) - least(dueDates)) * (jobs + 1)) / Math.max(1, jobs - 1);
  const binned = (value: number) => Math.round(value * 5) / 5 + 0;
  return {
    tardinessFactor: binned(1 - sum(dueDates) / jobs / bound),
    dueDateRange: binned(interval / bound),
  };
}
