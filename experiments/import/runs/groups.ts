// Numbers the distinct values of long columns, so that rows can be compared without their text.

import { item } from '../../../src/util/lists.js';

export interface Groups {
  /** Each row's group. They are numbered in the order in which they first appear. */
  readonly ids: Int32Array;
  /** Each group's first row. */
  readonly firsts: readonly number[];
}

export function groupsBy(rows: number, keyOf: (row: number) => unknown): Groups {
  const [ids, firsts, known] = [new Int32Array(rows), new Array<number>(), new Map<unknown, number>()];
  for (let row = 0; row < rows; row++) {
    const key = keyOf(row);
    let id = known.get(key);
    if (id === undefined) known.set(key, (id = firsts.push(row) - 1));
    ids[row] = id;
  }
  return { ids, firsts };
}

export const groupsOf = (values: readonly unknown[]) => groupsBy(values.length, (row) => values[row]);

/** The rows that agree in all of the groupings. */
export function crossed(first: Groups, ...others: readonly Groups[]): Groups {
  return others
    .filter(({ firsts }) => firsts.length > 1)
    .reduce(
      (a, b) => groupsBy(a.ids.length, (row) => item(a.ids, row) * b.firsts.length + item(b.ids, row)),
      first,
    );
}

/** The rows of each group, in their order. */
export function membersOf(ids: Int32Array, count: number): (group: number) => Int32Array {
  const starts = new Int32Array(count + 1);
  for (const id of ids) starts[id + 1] = item(starts, id + 1) + 1;
  for (let id = 0; id < count; id++) starts[id + 1] = item(starts, id + 1) + item(starts, id);
  const [next, order] = [starts.slice(), new Int32Array(ids.length)];
  ids.forEach((id, row) => {
    order[item(next, id)] = row;
    next[id] = item(next, id) + 1;
  });
  return (group) => order.subarray(starts[group], starts[group + 1]);
}
