import { ALPHA, guardedInterval } from '../../src/statistics/interval.js';
import { signTail } from '../../src/statistics/sign-test.js';
import { item, sum } from '../../src/util/lists.js';
import type { Change } from './result.js';

/** With fewer, no interval keeps its promise under skewed costs. */
export const LEAST_INSTANCES = 10;

/** Nor does it where the total is as good as that of fewer instances than this, since the others are small. */
const LEAST_EFFECTIVE_INSTANCES = 6;

/**
 * From the costs `before` to those `after`, instance by instance. A verdict needs both the interval of the
 * total and the sign test, with Bonferroni's correction for a table of so many `comparisons`.
 */
export function changeBetween(
  before: readonly number[],
  after: readonly number[],
  comparisons: number,
): Change {
  const differences = after.map((cost, index) => cost - item(before, index));
  const better = differences.filter((difference) => difference < 0).length;
  const worse = differences.filter((difference) => difference > 0).length;
  const counts = { better, equal: differences.length - better - worse, worse };

  const { share, terms } = relativeChange(before, differences) ?? { share: null, terms: differences };
  const sizes = after.map((cost, index) => Math.abs(cost) + Math.abs(item(before, index)));
  // Kish's effective sample size.
  const effective = sum(sizes) ** 2 / sum(sizes.map((size) => size ** 2));
  const isEnough = before.length >= LEAST_INSTANCES && effective >= LEAST_EFFECTIVE_INSTANCES;
  const reach = isEnough ? guardedInterval(terms) : null;
  const interval = reach?.every(Number.isFinite) ? reach : null;

  const isShown = (often: number, seldom: number) => 2 * signTail(often, seldom) < ALPHA / comparisons;
  const [low, high] = interval ?? [0, 0];
  const verdict =
    high < 0 && isShown(better, worse) ? 'better' : low > 0 && isShown(worse, better) ? 'worse' : 'unclear';
  return { share, interval: share === null ? null : interval, ...counts, verdict };
}

/**
 * The change in the total, and terms whose mean has its error: the jackknife's pseudo-values, which allow for
 * a few large instances making up most of the total. Undefined where the costs are all 0, or all but one.
 */
function relativeChange(before: readonly number[], differences: readonly number[]) {
  const [total, change] = [sum(before), sum(differences)];
  const share = change / Math.abs(total);
  const terms = differences.map((difference, index) => {
    const without = (change - difference) / Math.abs(total - item(before, index));
    return share + (before.length - 1) * (share - without);
  });
  return terms.every(Number.isFinite) ? { share, terms } : undefined;
}
