import { mean } from 'simple-statistics';
import { columnMeans, pickRows, type Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import type { Dataset } from './data/dataset.js';
import { groupInstances } from './groups.js';
import type { ProcedureAnalysis } from './procedure.js';
import type { SizeRow } from './result.js';

/** `scores` has a column for each procedure's optimum. The setting is the same for all sizes. */
export function sizeRows(
  { instances }: Dataset,
  analysed: readonly ProcedureAnalysis[],
  scores: Matrix,
): SizeRow[] {
  if (analysed.length === 0) return [];
  const hasSizes = instances.some(({ jobs, machines }) => jobs !== null || machines !== null);
  const all = { key: { label: 'average' }, members: indices(instances.length) };
  return [...groupInstances(instances, hasSizes ? ['jobs', 'machines'] : []), all].map(({ key, members }) => {
    const means = columnMeans(pickRows(scores, members));
    return {
      ...key,
      instances: members.length,
      procedures: analysed.map(({ overall, seconds }, index) => ({
        procedure: overall.optimum.procedure,
        mean: item(means, index),
        seconds: seconds && mean(members.map((instance) => item(seconds, instance))),
      })),
    };
  });
}
