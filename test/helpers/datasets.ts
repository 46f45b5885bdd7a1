import { madeUpDataset } from '../../bench/simulation/worlds.js';
import { analyse } from '../../reports/analysis/analyse.js';
import { reportTables } from '../../reports/tables/all.js';
import { reportText } from '../../reports/terminal.js';
import { indices } from '../../src/util/lists.js';

export const matrixOf = (rows) => rows.map((row) => Float64Array.from(row));

export const noPause = () => Promise.resolve();

/** A column for each combination of the values. */
export function gridOf(procedure, parameters = {}) {
  const settings = Object.entries(parameters).reduce(
    (partial, [name, values]) =>
      partial.flatMap((setting) => values.map((value) => ({ ...setting, [name]: value }))),
    [{}],
  );
  return settings.map((setting) => ({ procedure, setting }));
}

export const proceduresOf = (...names) => names.flatMap((name) => gridOf(name));

/**
 * Analyses made-up runs. `cost` is given a setting with its `procedure`, and the instance's number; NaN is a
 * failed run. Instances take turns to have 10, 20 and 30 jobs.
 */
export async function analysed(columns, instances, cost, options = {}) {
  const costs = indices(instances).map((instance) =>
    Float64Array.from(columns, ({ procedure, setting }) => cost({ procedure, ...setting }, instance)),
  );
  const analysis = await analyse(madeUpDataset(columns, costs), options, noPause);
  return {
    ...analysis,
    text: () => reportText(analysis),
    table: (name) =>
      Object.values(reportTables(analysis))
        .flat()
        .find((table) => table.name === name),
  };
}
