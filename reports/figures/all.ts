import { column } from '../../src/statistics/matrix.js';
import { hashOf } from '../../src/util/hashes.js';
import { groupBy, item } from '../../src/util/lists.js';
import { counted } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Slice } from '../analysis/slice.js';
import { measureDefinition } from '../text/measures.js';
import { parameterLabel, procedureLabel, procedureNotes } from '../text/wording.js';
import { boxesFigure } from './comparison/boxes.js';
import { interactionFigure, sizeInteractionFigure } from './comparison/interactions.js';
import { meansFigure, procedureMeansFigure } from './comparison/means.js';
import { ranksFigure } from './comparison/ranks.js';
import { timeFigure } from './comparison/time.js';
import { inPages } from './panels.js';
import type { Figure, NamedFigure } from './sheet.js';
import { layoutWidth, type FigureStyle } from './style.js';
import { singleSurface, surfaceFigure, surfaceTitle, type SurfacePanel } from './surface/surfaces.js';

export interface ReportFigure extends NamedFigure {
  readonly kind: 'surface' | 'surfaces' | 'groups' | 'means' | 'interaction' | 'ranks' | 'boxes' | 'time';
}

/** A figure on one page or several, with the words that name its files. */
type Drawn = [kind: ReportFigure['kind'], subjects: readonly string[], pages: readonly Figure[]];

const nameOf = ({ surface }: Slice) => surface.procedure.name;

/** Draws each figure when it is asked for, so that those before it can be rendered meanwhile. */
export function* reportFigures(analysis: Analysis, style: FigureStyle): Generator<ReportFigure> {
  const { measure, instances } = analysis.report;
  const taken = new Set<string>();
  for (const draw of [surfaceFigures, parameterFigures, comparisonFigures]) {
    for (const [kind, subjects, pages] of draw(analysis, style)) {
      for (const [page, figure] of pages.entries()) {
        const wanted = [kind, ...subjects.map(fileWord), ...(pages.length > 1 ? [page + 1] : [])].join('-');
        let name = wanted;
        for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted}-${copy}`;
        taken.add(name.toLowerCase());
        const caption = [
          figure.caption,
          kind === 'time' ? '' : measureDefinition(measure),
          kind === 'surface' ? '' : `The figure rests on ${counted(instances, 'instance')}.`,
        ];
        yield { ...figure, caption: caption.filter(Boolean).join(' '), kind, name };
      }
    }
  }
}

function* surfaceFigures({ report, slices }: Analysis, style: FigureStyle): Generator<Drawn> {
  const paged = (title: string, panels: readonly SurfacePanel[]) =>
    inPages(panels, layoutWidth(style)).map((page) => surfaceFigure(title, page, style, panels));
  const overall = slices.map((each) => each.overall);
  for (const slice of overall) {
    yield ['surface', [nameOf(slice)], [singleSurface(slice, counted(report.instances, 'instance'), style)]];
  }
  for (const alike of groupBy(overall, ({ x, y }) => JSON.stringify([x, y])).values()) {
    const panels = alike.map((slice) => ({ heading: procedureLabel(nameOf(slice)), slice }));
    if (panels.length > 1) {
      yield ['surfaces', [], paged(`${surfaceTitle(item(alike, 0))}s on one scale`, panels)];
    }
  }
  for (const { overall: slice, perGroup } of slices.filter((each) => each.perGroup.length > 0)) {
    const panels = perGroup.map((each, index) => ({
      heading: item(report.groups, index).label,
      slice: each,
    }));
    yield [
      'groups',
      [nameOf(slice)],
      paged(`${surfaceTitle(slice)} of ${procedureLabel(nameOf(slice))} per group`, panels),
    ];
  }
}

function* parameterFigures(
  { report, effects, interactions, dataset }: Analysis,
  style: FigureStyle,
): Generator<Drawn> {
  const { measure } = report;
  for (const alike of groupBy(effects, ({ parameter }) => JSON.stringify(parameter)).values()) {
    const pages = inPages(alike, layoutWidth(style)).map((page) => meansFigure(page, measure, style, alike));
    yield ['means', [item(alike, 0).parameter.name], pages];
  }
  for (const alike of groupBy(interactions, ({ x, by }) => JSON.stringify([x, by])).values()) {
    const { x, by } = item(alike, 0);
    const pages = inPages(alike, layoutWidth(style)).map((page) => interactionFigure(page, measure, style));
    yield ['interaction', [x.name, by.name], pages];
  }
  for (const comparison of report.parameterComparisons) {
    const { procedure, parameter } = comparison;
    const subject = `${parameterLabel(parameter)} of ${procedureLabel(procedure)}`;
    const notes = procedureNotes(dataset.procedures.filter(({ name }) => name === procedure));
    yield ['ranks', [procedure, parameter], [ranksFigure(subject, comparison, measure, style, notes)]];
  }
}

function* comparisonFigures(analysis: Analysis, style: FigureStyle): Generator<Drawn> {
  const { report, surfaces, scoresAtOptima } = analysis;
  const { comparison, measure, tradeOffs, means, instances } = report;
  const procedures = surfaces.map(({ overall }) => overall.procedure);
  const notes = procedureNotes(procedures);
  if (tradeOffs.length > 1) yield ['time', [], [timeFigure(tradeOffs, style, notes)]];
  if (!comparison) return;
  yield ['ranks', [], [ranksFigure('Procedures', comparison, measure, style, notes)]];
  if (instances < 2) return;

  const { levels = [] } = means.find(({ procedure }) => procedure === null) ?? {};
  const isPicked = procedures.some(({ settings }) => settings.length > 1);
  const picked = isPicked
    ? ['Each has the setting that did best here, which the intervals do not allow for.']
    : [];
  yield ['means', ['procedures'], [procedureMeansFigure(levels, measure, style, [...picked, ...notes])]];
  const spreads = procedures.map(({ name }, at) => ({ name, scores: column(scoresAtOptima, at) }));
  yield ['boxes', [], [boxesFigure(spreads, measure, style, notes)]];
  for (const size of ['jobs', 'machines'] as const) {
    const figure = sizeInteractionFigure(analysis, size, style);
    if (figure) yield ['interaction', ['procedures', size], [figure]];
  }
}

function fileWord(name: string): string {
  const safe = name.replace(/[^\w-]+/g, '-').slice(0, 60);
  return safe === name ? name : `${safe}-${hashOf(name).slice(0, 6)}`;
}
