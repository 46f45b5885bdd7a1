import type { GroupKey } from '../../reports/analysis/result.js';
import type { Scenario } from '../../src/instance.js';

export interface InstanceTraits {
  readonly jobs: number;
  readonly machines: number;
  readonly scenario: Scenario;
  /** Whether T and R are only what the instance's own due dates look like. */
  readonly isEstimated: boolean;
}

/** Estimates of T and R come in steps of 0.2, and may be one step off. */
const ESTIMATE_ERROR = 0.2 + 1e-9;

/** The group that an instance would be in: of its size, and of its scenario or, for an estimate, the nearest. */
export function ownGroup<G extends GroupKey>(
  groups: readonly G[],
  { jobs, machines, scenario, isEstimated }: InstanceTraits,
): G | undefined {
  const gap = (ofGroup: number | null | undefined, own: number) =>
    ofGroup === undefined ? 0 : Math.abs((ofGroup ?? Infinity) - own);
  const gaps = (group: G) => [
    gap(group.tardinessFactor, scenario.tardinessFactor),
    gap(group.dueDateRange, scenario.dueDateRange),
  ];
  return groups
    .filter((group) => gap(group.jobs, jobs) + gap(group.machines, machines) === 0)
    .filter((group) => Math.max(...gaps(group)) <= (isEstimated || group.estimated ? ESTIMATE_ERROR : 0))
    .sort((a, b) => Math.hypot(...gaps(a)) - Math.hypot(...gaps(b)))[0];
}
