import type { Setting } from '../../src/setting.js';
import { csvFields } from '../../src/util/csv.js';
import { distinct, item } from '../../src/util/lists.js';
import type { Analysis } from '../analysis/analyse.js';
import { cellRanks, type Surface } from '../analysis/surface.js';
import { isReconstruction } from '../text/wording.js';

/** Every cell of every surface, over all instances or per group. A hole has its setting and no figures. */
export function surfacesCsv({ report, surfaces }: Analysis, perGroup: boolean): string {
  const names = distinct(
    surfaces.flatMap(({ overall }) => Object.keys(item(overall.surface.procedure.cells, 0))),
  );
  const linesOf = (group: readonly string[], { procedure, means, intervals, inBestSet }: Surface) => {
    const ranks = cellRanks(means);
    const line = (setting: Setting, cell: number) => {
      const values = new Map(Object.entries(setting));
      const figures = [
        means[cell],
        intervals[cell]?.[0],
        intervals[cell]?.[1],
        ranks[cell],
        inBestSet?.[cell],
      ];
      return csvFields([
        ...group,
        procedure.name,
        ...names.map((name) => values.get(name)),
        ...figures,
        isReconstruction(procedure.name),
      ]);
    };
    return [...procedure.cells.map(line), ...procedure.holes.map((hole) => line(hole, -1))];
  };
  const header = [
    ...(perGroup ? ['group'] : []),
    'procedure',
    ...names,
    'mean_rdi',
    'low',
    'high',
    'rank',
    'in_best_set',
    'reconstruction',
  ];
  const lines = surfaces.flatMap((each) =>
    perGroup
      ? each.perGroup.flatMap(({ surface }, index) => linesOf([item(report.groups, index).label], surface))
      : linesOf([], each.overall.surface),
  );
  return `${[csvFields(header), ...lines].join('\n')}\n`;
}
