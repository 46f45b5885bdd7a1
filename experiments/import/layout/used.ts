import type { Layout } from './layout.js';

export const present = (...columns: (number | undefined)[]) =>
  columns.filter((column) => column !== undefined);

export const traitsOf = (layout: Layout) =>
  present(layout.jobs, layout.machines, layout.size, layout.tardinessFactor, layout.dueDateRange);

/** The columns that say which run a row is. */
export const labelsOf = (layout: Layout) =>
  present(
    ...layout.instance,
    ...traitsOf(layout),
    layout.procedure,
    layout.repetition,
    layout.seed,
    layout.setting,
    ...layout.parameters,
  );

export const usedColumns = (layout: Layout) =>
  present(
    ...labelsOf(layout),
    layout.beforeInsertion,
    layout.afterInsertion,
    ...layout.series.flatMap(({ cost, seconds }) => [cost, seconds]),
  );
