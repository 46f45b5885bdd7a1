import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explained } from '../db/faults.js';
import { breather } from '../src/util/breather.js';
import { csvText } from '../src/util/csv.js';
import type { Analysis } from './analysis/analyse.js';
import { reportFigures } from './figures/all.js';
import { render } from './figures/render.js';
import type { Figure } from './figures/sheet.js';
import type { FigureFormat, FigureStyle } from './figures/style.js';
import { answer } from './findings/answer.js';
import { findings, headline } from './findings/findings.js';
import { reportPage } from './page/page.js';
import { pageData } from './page/views.js';
import { reportTables } from './tables/all.js';
import { markdownTable } from './tables/formats.js';
import { latexDocument, latexTable } from './tables/latex.js';
import { surfacesCsv } from './tables/surfaces.js';
import type { Table } from './tables/table.js';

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
  writeFiles(folder, await reportFiles(analysis, style, formats, breather(signal)));
}

/** Contents by their paths inside a report's folder. */
export type Files = Map<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files): void {
  try {
    replaceFiles(folder, files);
  } catch (error) {
    throw explained(error, folder);
  }
}

function replaceFiles(folder: string, files: Files): void {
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

/** Each table and figure in each of its formats. */
export async function exhibitFiles(
  tables: readonly Table[],
  figures: readonly (Figure & { readonly name: string })[],
  formats: readonly FigureFormat[],
  breathe: () => Promise<void>,
): Promise<Files> {
  const files: Files = new Map();
  for (const table of tables) {
    await breathe();
    files.set(`tables/${table.name}.csv`, csvText(table.csv));
    files.set(`tables/${table.name}.md`, markdownTable(table));
    files.set(`tables/${table.name}.tex`, latexTable(table));
  }
  for (const figure of figures) {
    for (const format of formats) {
      await breathe();
      files.set(`figures/${figure.name}.${format}`, await render(figure, format));
    }
  }
  return files;
}

async function reportFiles(
  analysis: Analysis,
  style: FigureStyle,
  formats: readonly FigureFormat[],
  breathe: () => Promise<void>,
): Promise<Files> {
  const { report, dataset } = analysis;
  const sections = reportTables(analysis);
  const tables = Object.values(sections).flat();
  const figures = await reportFigures(analysis, style, breathe);
  const files = await exhibitFiles(tables, figures, formats, breathe);
  for (const [name, perGroup] of [
    ['surfaces', false],
    ['group-surfaces', true],
  ] as const) {
    await breathe();
    const csv = surfacesCsv(analysis, perGroup);
    if (csv !== undefined) files.set(`tables/${name}.csv`, csv);
  }

  const latexFormat = (['pdf', 'png'] as const).find((format) => formats.includes(format));
  const latexFigures = latexFormat ? figures.map(({ name }) => `${name}.${latexFormat}`) : [];
  // A failed run's command may be too wide for any page.
  const latexTables = tables.filter(({ name }) => name !== 'failures');
  files.set(
    'report.tex',
    latexDocument(
      headline(report),
      [...answer(analysis), ...findings(analysis), ...report.notes],
      latexTables,
      latexFigures,
    ),
  );
  files.set('report.json', `${JSON.stringify(report)}\n`);
  files.set('experiment.json', `${dataset.definition}\n`);
  files.set('index.html', reportPage(analysis, sections, figures, await pageData(analysis, style, breathe)));
  return files;
}
