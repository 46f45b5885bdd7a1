import type { Interval } from '../../src/statistics/interval.js';
import { fixed, NONE, significant } from './wording.js';

/** What a report can rank by. */
export const MEASURES = ['rdi', 'rpd', 'cost'] as const;
export type Measure = (typeof MEASURES)[number];

const NAMES = { rdi: 'RDI', rpd: 'RPD', cost: 'cost' } as const;

export function measureName(measure: Measure): string {
  return NAMES[measure];
}

/** For a caption. A cost needs none. */
export function measureDefinition(measure: Measure): string {
  return {
    rdi: 'The relative deviation index (RDI) is (cost − best) / (worst − best) on each instance.',
    rpd: 'The relative percentage deviation (RPD) is 100 × (cost − best) / best on each instance.',
    cost: '',
  }[measure];
}

/** For an axis or a heading, where the unit belongs too. */
export function meanLabel(measure: Measure): string {
  return `mean ${NAMES[measure]}${measure === 'rpd' ? ' (%)' : ''}`;
}

export function scoreText(score: number | null | undefined, measure: Measure): string {
  return measure === 'cost' ? significant(score, 5) : fixed(score, measure === 'rdi' ? 3 : 2);
}

export function scoreIntervalText(interval: Interval | null, measure: Measure): string {
  return interval ? `[${scoreText(interval[0], measure)}, ${scoreText(interval[1], measure)}]` : NONE;
}
