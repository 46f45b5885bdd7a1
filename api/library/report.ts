import { Field } from '../../experiments/definition/field.js';
import type { Report } from '../../reports/analysis/result.js';
import type { TuningReport } from '../../reports/tuning/result.js';
import type { Grouping } from '../../src/groupings.js';
import type { Listeners } from './listeners.js';
import { readOptions } from './options.js';

export interface ReportOptions extends Listeners {
  /** The folder for tables, figures and the page. Without it, nothing is written. */
  readonly out?: string;
  /** Results for each group of instances too; by default as the experiment says. */
  readonly by?: readonly Grouping[];
  /** What to rank by: the relative deviation index (the default), the relative percentage deviation, or the cost. */
  readonly measure?: 'rdi' | 'rpd' | 'cost';
  /** A table of instances and their best known costs, which the RPD is relative to. It makes `'rpd'` the default. */
  readonly bestKnown?: string;
  /** The one or two parameters that a surface shows. */
  readonly axes?: readonly string[];
  readonly formats?: readonly ('svg' | 'png' | 'pdf')[];
  /** Of a figure: millimetres, or a length such as `'3.5in'`. */
  readonly width?: number | string;
  /** In points. */
  readonly fontSize?: number;
  /** A .ttf, .otf or .ttc file to set the text in. Chinese, Japanese and Korean names need one in PNG and PDF. */
  readonly font?: string;
  /** False leaves the titles out of figures. */
  readonly titles?: boolean;
}

/**
 * The answers of a results folder: what `flowcal report --json` prints. A tuning's folder has those of
 * `tune`, so ask for them as `report<TuningReport>(folder)`.
 */
export async function report<Answers extends Report | TuningReport = Report>(
  folder: string,
  options: ReportOptions = {},
): Promise<Answers> {
  const [{ REPORT_KEYS, resolveReportSettings }, { makeReport }, { findMergedResults }, tuning] =
    await Promise.all([
      import('../options/report.js'),
      import('../report.js'),
      import('../results-folder.js'),
      import('../tuning-report.js'),
    ]);
  const { fields, control } = readOptions(options, ['out', ...REPORT_KEYS]);
  const settings = resolveReportSettings(fields);
  const found = findMergedResults(Field.argument('folder', folder).text(), control.note);
  const out = fields.out?.text();
  const answers = tuning.holdsTuning(found)
    ? await tuning.makeTuningReport(found, out, settings, control)
    : (await makeReport(found, out, settings, control)).report;
  // The same value as the JSON has, in which no key is undefined.
  return JSON.parse(JSON.stringify(answers)) as Answers;
}
