import { readingAsync } from '../db/open.js';
import { leftOutNote } from '../experiments/plan/differences.js';
import { analyse, type Analysis, type AnalysisOptions } from '../reports/analysis/analyse.js';
import { datasetOf } from '../reports/analysis/data/dataset.js';
import { closeRunTable, readRunTable } from '../reports/analysis/data/run-table.js';
import { withPress } from '../reports/figures/render/press.js';
import { breather } from '../src/util/breather.js';
import type { Control } from '../src/util/control.js';
import type { ReportSettings } from './options/report.js';

export async function analyseFolder(
  folder: string,
  options: AnalysisOptions,
  { signal }: Pick<Control, 'signal'>,
): Promise<Analysis> {
  const breathe = breather(signal);
  const table = await readingAsync(folder, (database) => readRunTable(database, breathe));
  try {
    return await analyse(datasetOf(table), options, breathe);
  } finally {
    closeRunTable(table);
  }
}

/** Analyses a results folder, and writes tables, figures and the page to `out` if that is given. */
export async function makeReport(
  folder: string,
  out: string | undefined,
  settings: ReportSettings,
  control: Control,
): Promise<Analysis> {
  const { bestKnownFile } = settings;
  const bestKnown = bestKnownFile
    ? await (await import('../experiments/import/best-known.js')).readBestKnown(bestKnownFile, control.note)
    : undefined;
  const analysed = async () => {
    const analysis = await analyseFolder(folder, { ...settings, bestKnown }, control);
    const { leftOut } = analysis.report.runs;
    if (leftOut > 0) control.note(leftOutNote(leftOut));
    return analysis;
  };
  if (out === undefined) return analysed();
  return withPress(settings.style, settings.formats, async (press) => {
    const [analysis, { writeReport }] = await Promise.all([analysed(), import('../reports/files.js')]);
    await writeReport(analysis, out, press, control);
    return analysis;
  });
}
