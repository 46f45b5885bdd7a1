import type { Setting } from '../../src/setting.js';
import { csvFields } from '../../src/util/csv.js';
import { distinct, indices, item } from '../../src/util/lists.js';
import type { Analysis } from '../analysis/analyse.js';
import { valueIn } from '../analysis/grid.js';
import { isFullGrid } from '../analysis/parameters/anova.js';
import { ranksOf, type Surface } from '../analysis/surface.js';
import { isReconstruction, yesNo } from '../text/wording.js';
import { isWorthShowing } from './optima.js';
import {
  countColumn,
  intervalColumn,
  meanColumn,
  nameGiver,
  parameterColumns,
  procedureColumn,
  tabulate,
  valueColumn,
  type Table,
} from './table.js';

const hasGrid = ({ overall }: { overall: Surface }) => overall.procedure.varied.length > 0;

/** Every setting of every surface, over all instances or per group. A hole has its values and no figures. */
export function surfacesCsv({ report, surfaces: all }: Analysis, perGroup: boolean): string | undefined {
  const surfaces = all.filter(hasGrid);
  if (surfaces.length === 0 || (perGroup && report.groups.length === 0)) return undefined;
  const planned = surfaces.flatMap(({ overall: { procedure } }) => [
    ...procedure.settings,
    ...procedure.holes,
  ]);
  const names = distinct(planned.flatMap((setting) => Object.keys(setting)));
  const linesOf = (group: readonly string[], { procedure, means, intervals, inBestSet }: Surface) => {
    const [ranks, reconstruction] = [ranksOf(means), isReconstruction(procedure.name)];
    const line = (setting: Setting, at: number) =>
      csvFields([
        ...group,
        procedure.name,
        ...names.map((name) => valueIn(setting, name)),
        ...[means[at], intervals[at]?.[0], intervals[at]?.[1], ranks[at], inBestSet?.[at], reconstruction],
      ]);
    return [...procedure.settings.map(line), ...procedure.holes.map((hole) => line(hole, -1))];
  };
  const subject = perGroup ? ['group', 'procedure'] : ['procedure'];
  const figures = [`mean_${report.measure}`, 'low', 'high', 'rank', 'in_best_set', 'reconstruction'];
  const unique = nameGiver([...subject, ...figures]);
  const header = [...subject, ...names.map((name) => unique(name, 'parameter_')), ...figures];
  const lines = surfaces.flatMap((each) =>
    perGroup
      ? each.perGroup.flatMap((surface, index) => linesOf([item(report.groups, index).label], surface))
      : linesOf([], each.overall),
  );
  return `${[csvFields(header), ...lines].join('\n')}\n`;
}

const MOST_LEADING = 10;

/** For settings that are no full grid, and so cannot all be drawn. */
export function leadingSettingsTable(analysis: Analysis): Table {
  const { measure } = analysis.report;
  const rows = analysis.surfaces
    .filter(({ overall }) => !isFullGrid(overall.procedure))
    .flatMap(({ overall: { procedure, means, intervals, inBestSet } }) => {
      const ranks = ranksOf(means);
      const leading = indices(means.length)
        .sort((a, b) => item(ranks, a) - item(ranks, b))
        .slice(0, MOST_LEADING);
      return leading.map((at) => ({
        procedure: procedure.name,
        setting: item(procedure.settings, at),
        rank: item(ranks, at),
        mean: item(means, at),
        interval: intervals[at] ?? null,
        mayBeBest: inBestSet?.[at],
      }));
    });
  return tabulate({ name: 'leading-settings', title: 'The leading settings' }, rows, [
    procedureColumn((row) => row.procedure),
    countColumn('rank', 'rank', (row) => row.rank),
    ...parameterColumns(
      rows,
      (row) => row.setting,
      (name, row) => isWorthShowing(analysis, name, row.procedure),
    ),
    meanColumn(measure),
    intervalColumn((row) => row.interval, measure),
    valueColumn('in_best_set', 'may be best', (row) => row.mayBeBest, yesNo),
  ]);
}
