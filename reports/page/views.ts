import { item } from '../../src/util/lists.js';
import { counted, formatCount } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Optimum } from '../analysis/result.js';
import type { Slice } from '../analysis/slice.js';
import { cellRanks } from '../analysis/surface.js';
import { singleSurface } from '../figures/all.js';
import { along, axisOf } from '../figures/axis.js';
import type { FigureStyle } from '../figures/style.js';
import { fixed, intervalText, parameterLabel, procedureLabel, settingText } from '../text/wording.js';

/** A surface as the page's script needs it. */
export interface View {
  readonly svg: string;
  readonly summary: string;
  /** The cells' edges, in the SVG's units. */
  readonly xEdges: readonly number[];
  readonly yEdges: readonly number[];
  readonly xLabels: readonly string[];
  readonly yLabels: readonly string[];
  /** Row by row: mean RDI, interval, rank and a verdict; null for a hole. */
  readonly cells: readonly (readonly (
    [mean: string, interval: string, rank: number, asGood: 0 | 1 | null] | null
  )[])[];
  readonly cellCount: number;
}

export interface PageData {
  readonly procedures: readonly string[];
  readonly groups: readonly string[];
  /** By procedure, then by group, where the first group is all instances. */
  readonly views: readonly (readonly View[])[];
}

export function pageData({ report, surfaces }: Analysis, style: FigureStyle): PageData {
  const scopes = [{ ...report, label: 'all instances' }, ...report.groups];
  return {
    procedures: surfaces.map(({ overall }) => procedureLabel(overall.surface.procedure.name)),
    groups: scopes.map(({ label }) => label),
    views: surfaces.map(({ overall, perGroup }) =>
      [overall, ...perGroup].map((slice, index) => {
        const { label, instances, optima } = item(scopes, index);
        const optimum = optima.find(({ procedure }) => procedure === slice.surface.procedure.name);
        return viewOf(
          slice,
          `${index > 0 ? `${label}, ` : ''}${counted(instances, 'instance')}`,
          optimum,
          style,
        );
      }),
    ),
  };
}

function viewOf(slice: Slice, scope: string, optimum: Optimum | undefined, style: FigureStyle): View {
  const { svg, frame } = singleSurface(slice, scope, style);
  const { means, intervals, inBestSet } = slice.surface;
  const ranks = cellRanks(means);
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
              fixed(means[cell], 4),
              intervals[cell] ? intervalText(intervals[cell]) : '',
              item(ranks, cell),
              inBestSet && (inBestSet[cell] ? 1 : 0),
            ],
      ),
    ),
    cellCount: means.length,
  };
}

function summaryOf(
  { parameters, meanRdi, bestSet, cells, crossValidatedRdi }: Optimum,
  { surface }: Slice,
): string {
  const setting = settingText(
    parameters ?? {},
    surface.procedure.varied.map(({ name }) => name),
  );
  const heldOut = crossValidatedRdi === null ? '' : ` (${fixed(crossValidatedRdi)} cross-validated)`;
  const set = bestSet
    ? ` ${formatCount(bestSet.length)} of ${formatCount(cells)} cells cannot be told from the best.`
    : '';
  return `The optimum is ${setting}, with mean RDI ${fixed(meanRdi)}${heldOut}.${set}`;
}
