// Interaction plots: lines that are not parallel show that one factor's effect depends on the other.

import * as Plot from '@observablehq/plot';
import { mean } from 'simple-statistics';
import { column } from '../../../src/statistics/matrix.js';
import { ascending, distinct, groupBy, indices, item } from '../../../src/util/lists.js';
import type { Analysis } from '../../analysis/analyse.js';
import type { GridParameter } from '../../analysis/grid.js';
import type { Interaction } from '../../analysis/parameters/anova.js';
import { meanLabel, measureName, type Measure } from '../../text/measures.js';
import { parameterLabel, procedureLabel, procedureNotes } from '../../text/wording.js';
import { axisOf, PLAIN_AXIS, scaleOf, tickText } from '../axis.js';
import type { Point } from '../geometry.js';
import { FRAME } from '../marks.js';
import { drawPanels, lineGrid } from '../panels.js';
import { Sheet, type Figure } from '../sheet.js';
import type { FigureStyle } from '../style.js';
import { domainOf } from '../surface/profile.js';
import { MOST_SERIES, seriesLegend, seriesMarks } from './series.js';

interface LinesPanel {
  readonly heading: string;
  /** A row per line, with a mean for each value of x. */
  readonly lines: readonly (readonly number[])[];
}

/** Of a numeric parameter with more values than there are series, so many are drawn, evenly spread. */
const SAMPLED_LINES = 5;

/** Two parameters, with a panel per procedure. */
export function interactionFigure(
  interactions: readonly Interaction[],
  measure: Measure,
  style: FigureStyle,
): Figure {
  const { x, by } = item(interactions, 0);
  const count = by.values.length;
  const shown =
    count <= MOST_SERIES
      ? indices(count)
      : indices(SAMPLED_LINES).map((step) => Math.round((step * (count - 1)) / (SAMPLED_LINES - 1)));
  const [xName, byName] = [parameterLabel(x.name), parameterLabel(by.name)];
  const sheet = new Sheet(style, `Interaction of ${xName} and ${byName}`);
  const panels = interactions.map(({ procedure, means }) => ({
    heading: procedureLabel(procedure.name),
    lines: shown.map((line) => item(means, line)),
  }));
  drawLines(sheet, x, panels, measure);
  sheet.legend(seriesLegend(shown.map((line) => `${byName} = ${String(by.values[line])}`)));
  return sheet.finish(
    [
      ...(shown.length < count ? [`${shown.length} of the ${count} values of ${byName} are shown.`] : []),
      ...procedureNotes(interactions.map(({ procedure }) => procedure)),
    ],
    `Each line is the ${meanLabel(measure)} at one value of ${byName}. Lines that are not parallel suggest an interaction.`,
  );
}

/** The procedures against the number of jobs or of machines. Undefined where that does not vary. */
export function sizeInteractionFigure(
  { dataset, report, surfaces, scoresAtOptima }: Analysis,
  size: 'jobs' | 'machines',
  style: FigureStyle,
): Figure | undefined {
  const { instances } = dataset;
  const values = distinct(instances.flatMap((instance) => instance[size] ?? [])).sort(ascending);
  if (values.length < 2 || !report.comparison) return undefined;
  const bySize = groupBy(indices(instances.length), (instance) => item(instances, instance)[size]);
  const rowsOf = (value: number) =>
    (bySize.get(value) ?? []).map((instance) => item(scoresAtOptima, instance));
  const procedures = surfaces.map(({ overall }) => overall.procedure);
  const leading = report.comparison.ranking
    .slice(0, MOST_SERIES)
    .map(({ name }) => procedures.findIndex((each) => each.name === name));
  const lines = leading.map((at) => values.map((value) => mean(column(rowsOf(value), at))));

  const sheet = new Sheet(
    style,
    `Mean ${measureName(report.measure)} of the procedures by the number of ${size}`,
  );
  drawLines(sheet, { name: size, values, isNumeric: true }, [{ heading: '', lines }], report.measure);
  const shown = leading.map((at) => item(procedures, at));
  sheet.legend(seriesLegend(shown.map(({ name }) => procedureLabel(name))));
  return sheet.finish(
    [
      ...(shown.length < procedures.length
        ? [`The best ${shown.length} of ${procedures.length} are shown.`]
        : []),
      ...procedureNotes(shown),
    ],
    'Each procedure keeps the setting that is best over all sizes.',
  );
}

function drawLines(
  sheet: Sheet,
  parameter: GridParameter,
  panels: readonly LinesPanel[],
  measure: Measure,
): void {
  const x = axisOf(parameter);
  const domain = domainOf(
    panels.flatMap(({ lines }) => lines.flat()).map((value) => ({ mean: value, interval: null })),
  );
  const grid = lineGrid(panels.length, x.label, meanLabel(measure));
  drawPanels(sheet, grid, (index, { width }) => {
    const { heading, lines } = item(panels, index);
    // Where shapes would crowd, each line marks other points.
    const stride =
      Math.ceil((14 * x.positions.length) / width) > 1
        ? Math.max(lines.length, Math.ceil(x.positions.length / 6))
        : 1;
    const marks = lines.map((means, series) => {
      const points = means.map((value, at): Point => [item(x.positions, at), value]);
      return seriesMarks(
        series,
        points,
        points.filter((_, at) => at % stride === series % stride),
      );
    });
    return {
      heading,
      x: scaleOf(x, width, 'x'),
      y: { domain, ticks: 4, tickFormat: tickText, ...PLAIN_AXIS },
      marks: [Plot.gridY({ strokeOpacity: 0.12, ticks: 4 }), FRAME, marks],
    };
  });
}
