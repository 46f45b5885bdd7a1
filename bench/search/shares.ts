import { TABLE_1 } from '../../reports/analysis/paper.js';
import { jobCount, type Instance } from '../../src/instance.js';
import { solve } from '../../src/library.js';
import { groupBy, item, sum } from '../../src/util/lists.js';
import type { Result } from './baselines.js';

export const verdict = (isMet: boolean) => (isMet ? 'met' : 'MISSED');
export const totalOf = (results: readonly Result[]) => sum(results.map(({ tardiness }) => tardiness));

/** What every total is a share of: that of N_A1 at the paper's setting. */
export function paperTotal(instances: readonly Instance[]): number {
  return sum(instances.map((instance) => solve(instance, 'N_A1', TABLE_1.get('N_A1')).tardiness));
}

/** The share of N_A1's total tardiness, in all and by number of jobs. */
export function sharesText(instances: readonly Instance[], results: readonly Result[]): string {
  const shareAmong = (places: number[]) =>
    (
      totalOf(places.map((place) => item(results, place))) /
      paperTotal(places.map((place) => item(instances, place)))
    ).toFixed(3);
  const groups = groupBy(instances.keys(), (place) => jobCount(item(instances, place)));
  const bySize = [...groups].map(([jobs, places]) => `n=${jobs} ${shareAmong(places)}`);
  return `${shareAmong([...instances.keys()])} (${bySize.join(', ')})`;
}
