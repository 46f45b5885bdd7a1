import type { Control } from '../src/util/control.js';
import type { Analysis } from './analysis/analyse.js';
import { reportFigures } from './figures/all.js';
import type { Press } from './figures/render/press.js';
import { answer } from './findings/answer.js';
import { findings, headline } from './findings/findings.js';
import { writeFiles } from './folder.js';
import { makeExhibits } from './page/exhibits.js';
import { reportPage } from './page/report-page.js';
import { reportTables } from './tables/all.js';
import { latexDocument } from './tables/latex.js';
import { surfacesCsv } from './tables/surfaces.js';

export async function writeReport(
  analysis: Analysis,
  folder: string,
  press: Press,
  control: Control,
): Promise<void> {
  const { report, dataset } = analysis;
  const sections = reportTables(analysis);
  const tables = Object.values(sections).flat();
  const exhibits = await makeExhibits(tables, reportFigures(analysis, press.style), press, control);
  const { files, latexFigures } = exhibits;
  for (const [name, perGroup] of [
    ['surfaces', false],
    ['group-surfaces', true],
  ] as const) {
    const csv = surfacesCsv(analysis, perGroup);
    if (csv !== undefined) files.set(`tables/${name}.csv`, csv);
  }

  // A failed run's command may be too wide for any page.
  const latexTables = tables.filter(({ name }) => name !== 'failures');
  const sentences = [...answer(analysis), ...findings(analysis), ...report.notes];
  files.set('report.tex', latexDocument(headline(report), sentences, latexTables, latexFigures));
  files.set('report.json', `${JSON.stringify(report)}\n`);
  files.set('experiment.json', `${dataset.definition}\n`);
  files.set('index.html', reportPage(analysis, sections, exhibits, press));
  control.signal?.throwIfAborted();
  writeFiles(folder, files);
}
