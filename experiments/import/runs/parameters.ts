// Tells parameters from columns that record what a run gave, whatever their headings: a setting is tried on
// many instances, where an outcome is different on each.

import { item, sum } from '../../../src/util/lists.js';
import { crossed, groupsBy, membersOf, type Groups } from './groups.js';

export interface Candidate {
  readonly groups: Groups;
}

/** A parameter's value is found on more than this share of its procedure's instances, in the mean over the rows. */
const LEAST_COVERAGE = 0.5;

export async function trueParameters<T extends Candidate>(
  candidates: readonly T[],
  instances: Groups,
  procedures: Groups,
  breathe: () => Promise<void>,
): Promise<T[]> {
  if (candidates.length === 0) return [];
  const instancesWith = instanceCounter(instances);
  const ofProcedure = instancesWith(procedures);
  const coverage = new Map<T, number>();
  for (const candidate of candidates) {
    await breathe();
    const values = crossed(procedures, candidate.groups);
    const ofValue = instancesWith(values);
    const shareAt = (id: number, row: number) =>
      item(ofValue, id) / item(ofProcedure, item(procedures.ids, row));
    coverage.set(
      candidate,
      values.ids.reduce((total, id, row) => total + shareAt(id, row), 0) / values.ids.length,
    );
  }
  const coverageOf = (candidate: T) => coverage.get(candidate) ?? 0;
  const common = candidates.filter((candidate) => coverageOf(candidate) > LEAST_COVERAGE);

  // Of those, one that is not needed to tell any instance's runs apart must not split a setting: that would only make holes.
  const settings = crossed(procedures, ...common.map(({ groups }) => groups));
  const settingsBy = (columns: readonly T[]) =>
    coarsened(settings, [procedures, ...columns.map(({ groups }) => groups)]);
  const cells = sum(instancesWith(settings));
  let needed = common;
  for (const candidate of common.toSorted((a, b) => coverageOf(a) - coverageOf(b))) {
    await breathe();
    const others = needed.filter((other) => other !== candidate);
    if (sum(instancesWith(settingsBy(others))) === cells) needed = others;
  }
  const count = settingsBy(needed).firsts.length;
  return common.filter(
    (candidate) => needed.includes(candidate) || settingsBy([...needed, candidate]).firsts.length === count,
  );
}

/** The same as crossing the groupings, each of which is coarser than `fine`, but by way of its few groups. */
function coarsened(fine: Groups, groupings: readonly Groups[]): Groups {
  const { ids, firsts } = groupsBy(fine.firsts.length, (id) =>
    groupings.map((each) => each.ids[item(fine.firsts, id)]).join(),
  );
  return { ids: fine.ids.map((id) => item(ids, id)), firsts: firsts.map((id) => item(fine.firsts, id)) };
}

/** Returns a function that counts the instances on which each group has a row. */
function instanceCounter(instances: Groups): (groups: Groups) => number[] {
  const rowsOn = membersOf(instances.ids, instances.firsts.length);
  return ({ ids, firsts }) => {
    const [counts, lastSeen] = [firsts.map(() => 0), new Int32Array(firsts.length).fill(-1)];
    for (let instance = 0; instance < instances.firsts.length; instance++) {
      for (const row of rowsOn(instance)) {
        const id = item(ids, row);
        if (lastSeen[id] !== instance) counts[id] = item(counts, id) + 1;
        lastSeen[id] = instance;
      }
    }
    return counts;
  };
}
