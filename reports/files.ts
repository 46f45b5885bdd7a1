import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explained } from '../db/faults.js';
import { breather } from '../src/util/breather.js';
import { csvText } from '../src/util/csv.js';
import type { Analysis } from './analysis/analyse.js';
import { reportFigures } from './figures/all.js';
import { render } from './figures/render.js';
import type { FigureFormat, FigureStyle } from './figures/style.js';
import { findings, headline } from './findings.js';
import { reportPage } from './page/page.js';
import { reportTables } from './tables/all.js';
import { markdownTable } from './tables/formats.js';
import { latexDocument, latexTable } from './tables/latex.js';
import { surfacesCsv } from './tables/surfaces.js';

/** Lists what the last report wrote, so that the next removes its stale files and nothing of the user's. */
const MANIFEST = '.files';
const OWN_FILE = /^(figures|tables)\/[\w-]+\.\w+$/;

export async function writeReport(
  analysis: Analysis,
  folder: string,
  style: FigureStyle,
  formats: readonly FigureFormat[],
  signal?: AbortSignal,
): Promise<void> {
  const files = await reportFiles(analysis, style, formats, breather(signal));
  try {
    replaceFiles(folder, files);
  } catch (error) {
    throw explained(error, folder);
  }
}

function replaceFiles(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  const manifest = join(folder, MANIFEST);
  const earlier = existsSync(manifest) ? readFileSync(manifest, 'utf8').split('\n') : [];
  for (const stale of earlier.filter((path) => OWN_FILE.test(path) && !files.has(path))) {
    rmSync(join(folder, stale), { force: true });
  }
  for (const [path, content] of [[MANIFEST, [...files.keys()].join('\n')] as const, ...files]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

async function reportFiles(
  analysis: Analysis,
  style: FigureStyle,
  formats: readonly FigureFormat[],
  breathe: () => Promise<void>,
): Promise<Map<string, string | Uint8Array>> {
  const { report, dataset, surfaces } = analysis;
  const files = new Map<string, string | Uint8Array>();
  const sections = reportTables(analysis);
  const tables = Object.values(sections).flat();
  for (const table of tables) {
    files.set(`tables/${table.name}.csv`, csvText(table.csv));
    files.set(`tables/${table.name}.md`, markdownTable(table));
    files.set(`tables/${table.name}.tex`, latexTable(table));
  }
  if (surfaces.length > 0) files.set('tables/surfaces.csv', surfacesCsv(analysis, false));
  if (surfaces.length > 0 && report.groups.length > 0) {
    files.set('tables/group-surfaces.csv', surfacesCsv(analysis, true));
  }

  const figures = reportFigures(analysis, style);
  for (const figure of figures) {
    for (const format of formats) {
      await breathe();
      files.set(`figures/${figure.name}.${format}`, await render(figure, format));
    }
  }

  const latexFormat = (['pdf', 'png'] as const).find((format) => formats.includes(format));
  const latexFigures = latexFormat ? figures.map(({ name }) => `${name}.${latexFormat}`) : [];
  // A failed run's command may be too wide for any page.
  const latexTables = tables.filter(({ name }) => name !== 'failures');
  files.set(
    'report.tex',
    latexDocument(headline(report), [...findings(analysis), ...report.notes], latexTables, latexFigures),
  );
  files.set('report.json', `${JSON.stringify(report)}\n`);
  files.set('experiment.json', `${dataset.definition}\n`);
  files.set('index.html', reportPage(analysis, sections, figures, style));
  return files;
}
