import { setImmediate } from 'node:timers/promises';
import type { Control } from '../../src/util/control.js';
import { csvText } from '../../src/util/csv.js';
import type { Press } from '../figures/render/press.js';
import type { NamedFigure } from '../figures/sheet.js';
import { markdownTable } from '../tables/formats.js';
import { latexTable } from '../tables/latex.js';
import type { Table } from '../tables/table.js';

/** Contents by their paths inside a report's folder. */
export type Files = Map<string, string | Uint8Array>;

export interface Exhibits<Drawn extends NamedFigure> {
  /** Each table and figure, in each of its formats. */
  readonly files: Files;
  readonly figures: readonly Drawn[];
  /** The figures' files that LaTeX can include. */
  readonly latexFigures: readonly string[];
  /** On characters that the fonts lack. The user has been told. */
  readonly notes: readonly string[];
}

export async function makeExhibits<Drawn extends NamedFigure>(
  tables: readonly Table[],
  drawing: Iterable<Drawn>,
  press: Press,
  { signal, note }: Control,
): Promise<Exhibits<Drawn>> {
  const figures: Drawn[] = [];
  const rendering = new Map<string, Promise<string | Uint8Array>>();
  for (const figure of drawing) {
    figures.push(figure);
    for (const format of press.formats) {
      const content = press.render(figure, format);
      // A failure comes out when the file's turn comes.
      content.catch(() => undefined);
      rendering.set(`figures/${figure.name}.${format}`, content);
    }
    await setImmediate();
    signal?.throwIfAborted();
  }
  const files: Files = new Map();
  for (const table of tables) {
    files.set(`tables/${table.name}.csv`, csvText(table.csv));
    files.set(`tables/${table.name}.md`, markdownTable(table));
    files.set(`tables/${table.name}.tex`, latexTable(table));
  }
  for (const [path, content] of rendering) {
    files.set(path, await content);
    signal?.throwIfAborted();
  }

  const notes = press.notesOn(figures);
  for (const each of notes) note(each);
  const latexFormat = (['pdf', 'png'] as const).find((format) => press.formats.includes(format));
  const latexFigures = latexFormat ? figures.map(({ name }) => `${name}.${latexFormat}`) : [];
  return { files, figures, latexFigures, notes };
}
