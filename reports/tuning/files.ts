import { breather } from '../../src/util/breather.js';
import type { FigureFormat, FigureStyle } from '../figures/style.js';
import { exhibitFiles, writeFiles } from '../files.js';
import { gallery, list, pageOf, section } from '../page/page.js';
import { htmlTable } from '../tables/formats.js';
import { latexDocument } from '../tables/latex.js';
import { failuresTable, sweepsTable } from '../tables/provenance.js';
import type { Table } from '../tables/table.js';
import { escapeMarkup } from '../text/markup.js';
import { tuningFigures } from './figures.js';
import type { TuningAnalysis } from './read.js';
import {
  ablationTable,
  importanceTable,
  progressTable,
  rivalsTable,
  testedSettingsTable,
  testTable,
} from './tables.js';
import { tuningFindings, tuningHeadline } from './wording.js';

const MOST_SHOWN_RIVALS = 12;

const withRows = (...tables: Table[]) => tables.filter(({ rows }) => rows.length > 0);

export async function writeTuningReport(
  analysis: TuningAnalysis,
  folder: string,
  style: FigureStyle,
  formats: readonly FigureFormat[],
  signal?: AbortSignal,
): Promise<void> {
  const { report, definition } = analysis;
  const tables = tablesOf(analysis);
  const figures = tuningFigures(report.tuning, style);
  const files = await exhibitFiles(Object.values(tables).flat(), figures, formats, breather(signal));

  const latexFormat = (['pdf', 'png'] as const).find((format) => formats.includes(format));
  const latexFigures = latexFormat ? figures.map(({ name }) => `${name}.${latexFormat}`) : [];
  const sentences = [...tuningFindings(report), ...report.notes];
  files.set(
    'report.tex',
    latexDocument(tuningHeadline(report), sentences, [...tables.test, ...tables.parameters], latexFigures),
  );
  files.set('report.json', `${JSON.stringify(report)}\n`);
  files.set('experiment.json', `${definition}\n`);
  files.set('index.html', tuningPage(analysis, tables, figures));
  writeFiles(folder, files);
}

function tablesOf({ report: { tuning, failures, runs }, sweeps }: TuningAnalysis) {
  return {
    test: withRows(testTable(tuning), testedSettingsTable(tuning)),
    parameters: withRows(importanceTable(tuning), ablationTable(tuning)),
    race: withRows(rivalsTable(tuning, MOST_SHOWN_RIVALS), progressTable(tuning)),
    provenance: withRows(failuresTable(failures, runs.failed), sweepsTable(sweeps)),
  };
}

function tuningPage(
  { report, definition }: TuningAnalysis,
  tables: ReturnType<typeof tablesOf>,
  figures: ReturnType<typeof tuningFigures>,
): string {
  const [{ line }] = report.optima;
  const shown = (...names: string[]) => gallery(figures.filter(({ name }) => names.includes(name)));
  return pageOf(report.name, tuningHeadline(report), [
    ...(line === null ? [] : [`<p><code>${escapeMarkup(line)}</code></p>`]),
    ...list('findings', tuningFindings(report)),
    ...list('warnings', report.notes),
    ...tables.test.map(htmlTable),
    ...section('Parameters', [...shown('importance', 'ablation'), ...tables.parameters.map(htmlTable)]),
    ...section('The race', [...shown('progress'), ...tables.race.map(htmlTable)]),
    ...section('Provenance', [
      ...tables.provenance.map(htmlTable),
      `<details><summary>The experiment, as resolved</summary><pre>${escapeMarkup(definition)}</pre></details>`,
    ]),
  ]);
}
