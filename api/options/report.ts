import { existsSync } from 'node:fs';
import type { Fields } from '../../experiments/definition/field.js';
import { resolveGroupings } from '../../experiments/definition/resolve.js';
import type { AnalysisOptions } from '../../reports/analysis/analyse.js';
import { FIGURE_FORMATS, type FigureFormat, type StyleRequest } from '../../reports/figures/style.js';
import { MEASURES } from '../../reports/text/measures.js';
import { distinct } from '../../src/util/lists.js';
import { resolveFigureStyle, STYLE_KEYS } from './figure-style.js';

export interface ReportSettings extends Omit<AnalysisOptions, 'bestKnown'> {
  readonly bestKnownFile?: string;
  readonly style: StyleRequest;
  readonly formats: readonly FigureFormat[];
}

/** Each is an option of the library and, with hyphens, a flag. */
export const REPORT_KEYS = ['by', 'measure', 'bestKnown', 'axes', 'formats', ...STYLE_KEYS] as const;

export function resolveReportSettings(fields: Fields<(typeof REPORT_KEYS)[number]>): ReportSettings {
  const formats = fields.formats?.list().map((format) => format.choice('format', FIGURE_FORMATS));
  const bestKnownFile = fields.bestKnown?.text();
  // A slip must not wait for the end of a sweep.
  if (bestKnownFile && !existsSync(bestKnownFile)) {
    fields.bestKnown?.fail(`There is no file ${bestKnownFile}.`);
  }
  return {
    measure: fields.measure?.choice('measure', MEASURES) ?? (bestKnownFile ? 'rpd' : 'rdi'),
    bestKnownFile,
    by: resolveGroupings(fields.by),
    axes: fields.axes?.list().map((axis) => axis.text()),
    style: resolveFigureStyle(fields),
    formats: formats ? distinct(formats) : FIGURE_FORMATS,
  };
}
