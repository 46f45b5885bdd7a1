// How a cost becomes a score that can be averaged over instances.

import { mean } from 'simple-statistics';
import { guardedIntervals, type Interval } from '../../../src/statistics/interval.js';
import { extent, mapRows, type Matrix } from '../../../src/statistics/matrix.js';
import { greatest, item } from '../../../src/util/lists.js';
import type { Measure } from '../../text/measures.js';

/** A measure on certain instances. */
export interface Scale {
  readonly measure: Measure;
  /** For each instance, the cost that its RPD is relative to. */
  readonly references: readonly number[];
}

export const RDI_SCALE: Scale = { measure: 'rdi', references: [] };

export function scaleOn({ measure, references }: Scale, members: readonly number[]): Scale {
  return { measure, references: measure === 'rpd' ? members.map((member) => item(references, member)) : [] };
}

/** A score is (cost − origin) / unit. The RDI is the paper's equation 3.1, and 0 where all costs are equal. */
export function gaugeOf(
  pool: Float64Array,
  instance: number,
  scale: Scale,
): { origin: number; unit: number } {
  switch (scale.measure) {
    case 'rdi': {
      const [best, worst] = extent(pool);
      return { origin: best, unit: worst - best || 1 };
    }
    case 'rpd': {
      const reference = item(scale.references, instance);
      return { origin: reference, unit: Math.abs(reference) / 100 };
    }
    case 'cost':
      return { origin: 0, unit: 1 };
  }
}

/** The columns are the pool. */
export function scoresOf(costs: Matrix, scale: Scale): Matrix {
  if (scale.measure === 'cost') return costs;
  const gauges: ReturnType<typeof gaugeOf>[] = [];
  return mapRows(costs, (pool, instance) => {
    const { origin, unit } = (gauges[instance] ??= gaugeOf(pool, instance, scale));
    const scores = new Float64Array(pool.length);
    for (let at = 0; at < pool.length; at++) scores[at] = ((pool[at] ?? 0) - origin) / unit;
    return scores;
  });
}

/** For the mean of each column. */
export function scoreIntervals(scores: Matrix, measure: Measure): (Interval | null)[] {
  return guardedIntervals(scores, measure === 'rdi' ? [0, 1] : undefined);
}

/**
 * How far one setting might lead another on an instance that the sample missed. An RDI cannot pass 1. Costs
 * have no bound, so take the widest spread seen on one instance, up to a doubling of the best cost.
 */
export function unseenLead(scores: Matrix, measure: Measure): number {
  if (measure === 'rdi') return 1;
  const spans = Array.from(scores, extent);
  const doubling = measure === 'rpd' ? 100 : mean(spans.map(([best]) => Math.abs(best)));
  return Math.min(doubling, greatest(spans.map(([best, worst]) => worst - best)));
}

export function isFlat(costs: Float64Array): boolean {
  return costs.every((cost) => cost === costs[0]);
}
