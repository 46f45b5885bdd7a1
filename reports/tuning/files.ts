import type { Control } from '../../src/util/control.js';
import type { Press } from '../figures/render/press.js';
import type { NamedFigure } from '../figures/sheet.js';
import { writeFiles } from '../folder.js';
import { makeExhibits, type Exhibits } from '../page/exhibits.js';
import { pageHtml } from '../page/frame.js';
import { command, definitionPart, gallery, list, tablePart } from '../page/parts.js';
import { latexDocument } from '../tables/latex.js';
import { failuresTable, sweepsTable } from '../tables/provenance.js';
import type { Table } from '../tables/table.js';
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
  press: Press,
  control: Control,
): Promise<void> {
  const { report, definition } = analysis;
  const tables = tablesOf(analysis);
  const exhibits = await makeExhibits(
    Object.values(tables).flat(),
    tuningFigures(analysis, press.style),
    press,
    control,
  );
  const { files, latexFigures } = exhibits;
  const sentences = [...tuningFindings(report), ...report.notes];
  files.set(
    'report.tex',
    latexDocument(tuningHeadline(report), sentences, [...tables.test, ...tables.parameters], latexFigures),
  );
  files.set('report.json', `${JSON.stringify(report)}\n`);
  files.set('experiment.json', `${definition}\n`);
  files.set('index.html', tuningPage(analysis, tables, exhibits, press));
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
  { figures, files, notes }: Exhibits<NamedFigure>,
  press: Press,
): string {
  const [{ line }] = report.optima;
  const drawn = (...names: string[]) =>
    gallery(
      figures.filter(({ name }) => names.includes(name)),
      files,
    );
  const tabled = (some: readonly Table[]) => some.map((table) => tablePart(table, files));
  return pageHtml(
    {
      name: report.name,
      heading: tuningHeadline(report),
      answer: [
        ...(line === null ? [] : [command(line)]),
        ...list('findings', tuningFindings(report)),
        ...list('warnings', [...report.notes, ...notes]),
      ],
      sections: [
        ['The test', tabled(tables.test)],
        ['The race', [...drawn('progress', 'survivors'), ...tabled(tables.race)]],
        ['Parameters', [...drawn('importance', 'ablation'), ...tabled(tables.parameters)]],
        ['Provenance', [...tabled(tables.provenance), definitionPart(definition)]],
      ],
    },
    press,
  );
}
