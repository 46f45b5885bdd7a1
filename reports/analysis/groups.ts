import type { StoredInstance } from '../../db/planned.js';
import type { Grouping } from '../../src/groupings.js';
import { ascending, groupBy, indices, item } from '../../src/util/lists.js';
import type { GroupKey } from './result.js';

export interface InstanceGroup {
  readonly key: GroupKey;
  /** Indexes into the dataset's instances. */
  readonly members: readonly number[];
}

export function groupKey(instance: StoredInstance, by: readonly Grouping[]): GroupKey {
  const { jobs, machines } = instance;
  const { tardinessFactor = null, dueDateRange = null } =
    instance.scenario ?? instance.estimatedScenario ?? {};
  const estimated = !instance.scenario && instance.estimatedScenario !== undefined;
  const [byJobs, byMachines, byScenario] = [
    by.includes('jobs'),
    by.includes('machines'),
    by.includes('scenario'),
  ];

  const shown = (value: number | null) => String(value ?? '?');
  const sign = estimated ? '≈' : '=';
  const size = byJobs ? [`n = ${shown(jobs)}`] : byMachines ? [`m = ${shown(machines)}`] : [];
  const label = [
    ...(byJobs && byMachines ? [`${shown(jobs)} × ${shown(machines)}`] : size),
    ...(byScenario ? [`T ${sign} ${shown(tardinessFactor)}`, `R ${sign} ${shown(dueDateRange)}`] : []),
  ].join(', ');
  return {
    label,
    ...(byJobs && { jobs }),
    ...(byMachines && { machines }),
    ...(byScenario && { tardinessFactor, dueDateRange, estimated }),
  };
}

export function groupInstances(
  instances: readonly StoredInstance[],
  by: readonly Grouping[],
): InstanceGroup[] {
  if (by.length === 0) return [];
  const keys = instances.map((instance) => groupKey(instance, by));
  return [...groupBy(indices(keys.length), (index) => item(keys, index).label).values()]
    .map((members) => ({ key: item(keys, item(members, 0)), members }))
    .sort((a, b) => byKey(a.key, b.key));
}

function byKey(a: GroupKey, b: GroupKey): number {
  const orders = (['jobs', 'machines', 'tardinessFactor', 'dueDateRange'] as const).map((field) =>
    ascending(a[field] ?? Infinity, b[field] ?? Infinity),
  );
  return orders.find((order) => order !== 0) ?? ascending(a.label, b.label);
}
