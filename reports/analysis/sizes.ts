import { mean } from 'simple-statistics';
import { column, columnMeans, pickRows, type Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import type { Dataset } from './data/dataset.js';
import { groupInstances } from './groups.js';
import type { SizeRow } from './result.js';
import type { Surface } from './surface.js';

/** `scores` has a column for each surface's optimum. The setting is the same for all sizes. */
export function sizeRows({ instances }: Dataset, surfaces: readonly Surface[], scores: Matrix): SizeRow[] {
  if (surfaces.length === 0) return [];
  const hasSizes = instances.some(({ jobs, machines }) => jobs !== null || machines !== null);
  const times = surfaces.map(({ procedure: { seconds }, best }) => seconds && column(seconds, best));
  const all = { key: { label: 'average' }, members: indices(instances.length) };
  return [...groupInstances(instances, hasSizes ? ['jobs', 'machines'] : []), all].map(({ key, members }) => {
    const means = columnMeans(pickRows(scores, members));
    return {
      ...key,
      instances: members.length,
      procedures: surfaces.map(({ procedure }, index) => {
        const own = times[index];
        const seconds = own ? mean(members.map((instance) => item(own, instance))) : null;
        return { procedure: procedure.name, mean: item(means, index), seconds };
      }),
    };
  });
}
