import { jobCount, machineCount, type Instance } from '../../instance.js';
import { DOMAINS } from '../../parameters.js';
import { InputError } from '../../util/errors.js';
import { formatCount } from '../../util/words.js';

/** What one beam search may take. */
const MOST_BYTES = 400e6;

/** The widest beam that fits. A node takes its history, two copies of its state, and its share of the shortlist. */
export function widestBeam(instance: Instance, bytes = MOST_BYTES): number {
  const jobs = jobCount(instance);
  const state = 48 + 4 * machineCount(instance) + jobs / 8;
  return Math.min(DOMAINS.width.most, Math.floor(Math.min(bytes, MOST_BYTES) / (4 * jobs + 2 * state + 80)));
}

export function checkWidth(instance: Instance, width: number): void {
  const widest = widestBeam(instance);
  if (width <= widest) return;
  throw new InputError(
    `A beam of width ${formatCount(width)} on ${formatCount(jobCount(instance))} jobs and ${machineCount(instance)} machines ` +
      `needs more than the limit of ${MOST_BYTES / 1e6} MB. Use a width of up to ${formatCount(widest)}.`,
  );
}
