import { resolveGroupings } from '../experiments/definition/resolve.js';
import type { AnalysisOptions } from '../reports/analysis/analyse.js';
import { FIGURE_FORMATS, type FigureFormat, type FigureStyle } from '../reports/figures/style.js';
import { distinct } from '../src/lists.js';
import type { Given } from './given.js';
import { figureStyle } from './style.js';

export interface ReportOptions extends AnalysisOptions {
  readonly style: FigureStyle;
  readonly formats: readonly FigureFormat[];
}

export function reportOptions(given: Given): ReportOptions {
  const formats = given.field('formats')?.list();
  return {
    by: resolveGroupings(given.field('by')),
    axes: given
      .field('axes')
      ?.list()
      .map((axis) => axis.text()),
    style: figureStyle(given),
    formats: formats
      ? distinct(formats.map((format) => format.choice('format', FIGURE_FORMATS)))
      : FIGURE_FORMATS,
  };
}
