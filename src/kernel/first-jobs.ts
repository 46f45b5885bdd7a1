import type { Instance } from '../instance.js';
import { firstJob, firstJobMeasures, type FirstJobRule } from '../phases/first-job.js';
import type { Solver } from '../solver.js';
import { ONE, tenThousandths } from '../util/decimal.js';
import { cached, greatest } from '../util/lists.js';

/** Phase 1 for many values of λ: it measures the jobs once, and scores in doubles where those are exact. */
export function firstJobFinder(instance: Instance): Solver['firstJob'] {
  const finders = new Map<FirstJobRule, (lambda: number) => number>();
  return (rule, lambda) => cached(finders, rule, () => finderFor(instance, rule))(lambda);
}

function finderFor(instance: Instance, rule: FirstJobRule): (lambda: number) => number {
  const { first, second, firstScale, secondScale } = firstJobMeasures(instance, rule);
  const largestScore =
    ONE * Math.max(firstScale * greatest(first), secondScale * greatest(second.map(Math.abs)));
  if (largestScore > Number.MAX_SAFE_INTEGER) return (lambda) => firstJob(instance, rule, lambda);

  const { dueDates } = instance;
  return (lambda) => {
    const weight = tenThousandths(lambda, 'lambda');
    const firstWeight = weight * firstScale;
    const secondWeight = (ONE - weight) * secondScale;
    let best = 0;
    let bestScore = Infinity;
    for (let job = 0; job < first.length; job++) {
      const score = firstWeight * (first[job] ?? 0) + secondWeight * (second[job] ?? 0);
      if (score < bestScore || (score === bestScore && (dueDates[job] ?? 0) < (dueDates[best] ?? 0))) {
        best = job;
        bestScore = score;
      }
    }
    return best;
  };
}
