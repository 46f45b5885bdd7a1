import { item } from '../../src/util/lists.js';
import { counted, formatCount } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Optimum } from '../analysis/result.js';
import type { Slice } from '../analysis/slice.js';
import { ranksOf } from '../analysis/surface.js';
import { singleSurface } from '../figures/all.js';
import { along, axisOf } from '../figures/axis.js';
import type { FigureStyle } from '../figures/style.js';
import { meanLabel, scoreIntervalText, scoreText } from '../text/measures.js';
import { fixed, parameterLabel, procedureLabel, settingText } from '../text/wording.js';

/** A surface as the page's script needs it. */
export interface View {
  readonly svg: string;
  readonly summary: string;
  /** The cells' edges, in the SVG's units. */
  readonly xEdges: readonly number[];
  readonly yEdges: readonly number[];
  readonly xLabels: readonly string[];
  readonly yLabels: readonly string[];
  /** Row by row: mean, interval, rank and a verdict; null for a hole. */
  readonly cells: readonly (readonly (
    [mean: string, interval: string, rank: number, mayBeBest: 0 | 1 | null] | null
  )[])[];
  readonly settingCount: number;
}

export interface PageData {
  readonly meanLabel: string;
  readonly procedures: readonly string[];
  readonly groups: readonly string[];
  /** By procedure, then by group, where the first group is all instances. */
  readonly views: readonly (readonly View[])[];
}

export async function pageData(
  { report, slices }: Analysis,
  style: FigureStyle,
  breathe: () => Promise<void>,
): Promise<PageData> {
  const scopes = [{ ...report, label: 'all instances' }, ...report.groups];
  const views: View[][] = [];
  for (const { overall, perGroup } of slices) {
    const own: View[] = [];
    for (const [index, slice] of [overall, ...perGroup].entries()) {
      await breathe();
      const { label, instances, optima } = item(scopes, index);
      const optimum = optima.find(({ procedure }) => procedure === slice.surface.procedure.name);
      own.push(
        viewOf(slice, `${index > 0 ? `${label}, ` : ''}${counted(instances, 'instance')}`, optimum, style),
      );
    }
    views.push(own);
  }
  return {
    meanLabel: meanLabel(report.measure),
    procedures: slices.map(({ overall }) => procedureLabel(overall.surface.procedure.name)),
    groups: scopes.map(({ label }) => label),
    views,
  };
}

function viewOf(slice: Slice, scope: string, optimum: Optimum | undefined, style: FigureStyle): View {
  const { svg, frame } = singleSurface(slice, scope, style);
  const { means, intervals, inBestSet, measure } = slice.surface;
  const ranks = ranksOf(means);
  const [x, y] = [axisOf(slice.x), slice.y && axisOf(slice.y)];
  const labelsOf = ({ name, values }: Slice['x']) =>
    values.map((value) => `${parameterLabel(name)} = ${String(value)}`);
  const bottom = frame.top + frame.height;
  return {
    svg,
    summary: optimum ? summaryOf(optimum, slice) : '',
    xEdges: x.edges.map((edge) => Number((frame.left + along(x, edge, frame.width)).toFixed(2))),
    yEdges: y?.edges.map((edge) => Number((bottom - along(y, edge, frame.height)).toFixed(2))) ?? [
      bottom,
      frame.top,
    ],
    xLabels: labelsOf(slice.x),
    yLabels: slice.y ? labelsOf(slice.y) : [],
    cells: slice.grid.map((row) =>
      row.map((cell) =>
        cell === undefined
          ? null
          : [
              measure === 'rdi' ? fixed(means[cell], 4) : scoreText(means[cell], measure),
              intervals[cell] ? scoreIntervalText(intervals[cell], measure) : '',
              item(ranks, cell),
              inBestSet && (inBestSet[cell] ? 1 : 0),
            ],
      ),
    ),
    settingCount: means.length,
  };
}

function summaryOf(
  { parameters, mean, bestSet, cells, crossValidatedMean }: Optimum,
  { surface }: Slice,
): string {
  const { procedure, measure } = surface;
  const names = procedure.varied
    .map(({ name }) => name)
    .filter((name) => Object.hasOwn(parameters ?? {}, name));
  const heldOut =
    crossValidatedMean === null ? '' : ` (${scoreText(crossValidatedMean, measure)} cross-validated)`;
  const set = bestSet
    ? ` The runs leave ${formatCount(bestSet.length)} of ${formatCount(cells)} settings that may be the best.`
    : '';
  return `The optimum is ${settingText(parameters ?? {}, names)}, with ${meanLabel(measure)} ${scoreText(mean, measure)}${heldOut}.${set}`;
}
