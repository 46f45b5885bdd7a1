import { hashOf } from '../../src/util/hashes.js';
import { groupBy, item } from '../../src/util/lists.js';
import { counted } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Slice } from '../analysis/slice.js';
import { parameterLabel, procedureLabel } from '../text/wording.js';
import { meansFigure } from './means.js';
import { inPages } from './panels.js';
import { ranksFigure } from './ranks.js';
import type { Figure } from './sheet.js';
import { layoutWidth, type FigureStyle } from './style.js';
import { surfaceFigure, type SurfacePanel } from './surfaces.js';

export interface NamedFigure extends Figure {
  readonly kind: 'surface' | 'surfaces' | 'groups' | 'means' | 'ranks';
  /** Of its files: safe on every system and in LaTeX, and unique whatever the letter case. */
  readonly name: string;
}

const nameOf = ({ surface }: Slice) => surface.procedure.name;

export function singleSurface(
  slice: Slice,
  scope: string,
  style: FigureStyle,
): ReturnType<typeof surfaceFigure> {
  return surfaceFigure(
    `RDI surface of ${procedureLabel(nameOf(slice))}, ${scope}`,
    [{ heading: '', slice }],
    style,
  );
}

export function reportFigures({ report, surfaces, effects }: Analysis, style: FigureStyle): NamedFigure[] {
  const figures: NamedFigure[] = [];
  const add = (kind: NamedFigure['kind'], subjects: readonly string[], pages: readonly Figure[]) => {
    pages.forEach((figure, page) => {
      const wanted = [kind, ...subjects.map(fileWord), ...(pages.length > 1 ? [page + 1] : [])].join('-');
      const isTaken = (candidate: string) =>
        figures.some(({ name }) => name.toLowerCase() === candidate.toLowerCase());
      let name = wanted;
      for (let copy = 2; isTaken(name); copy++) name = `${wanted}-${copy}`;
      figures.push({ ...figure, kind, name });
    });
  };
  const paged = (title: string, panels: readonly SurfacePanel[]) =>
    inPages(panels, layoutWidth(style)).map((page) => surfaceFigure(title, page, style, panels));

  const overall = surfaces.map((each) => each.overall);
  for (const slice of overall) {
    add('surface', [nameOf(slice)], [singleSurface(slice, counted(report.instances, 'instance'), style)]);
  }
  for (const alike of groupBy(overall, ({ x, y }) => JSON.stringify([x, y])).values()) {
    const panels = alike.map((slice) => ({ heading: procedureLabel(nameOf(slice)), slice }));
    if (panels.length > 1) add('surfaces', [], paged('RDI surfaces on one scale', panels));
  }
  for (const { overall: slice, perGroup } of surfaces) {
    const panels = perGroup.map((each, index) => ({
      heading: item(report.groups, index).label,
      slice: each,
    }));
    if (panels.length > 0) {
      add(
        'groups',
        [nameOf(slice)],
        paged(`RDI surface of ${procedureLabel(nameOf(slice))} per group`, panels),
      );
    }
  }
  for (const alike of groupBy(effects, ({ parameter }) => JSON.stringify(parameter)).values()) {
    const pages = inPages(alike, layoutWidth(style)).map((page) => meansFigure(page, style, alike));
    add('means', [item(alike, 0).parameter.name], pages);
  }
  if (report.comparison) add('ranks', [], [ranksFigure('Procedures', report.comparison, style)]);
  for (const comparison of report.parameterComparisons) {
    const { procedure, parameter } = comparison;
    add(
      'ranks',
      [procedure, parameter],
      [ranksFigure(`${parameterLabel(parameter)} of ${procedureLabel(procedure)}`, comparison, style)],
    );
  }
  return figures;
}

function fileWord(name: string): string {
  const safe = name.replace(/[^\w-]+/g, '-').slice(0, 60);
  return safe === name ? name : `${safe}-${hashOf(name).slice(0, 6)}`;
}
