// The pieces of a page, as HTML. What has the class `scripted` shows only where scripts run.

import type { NamedFigure } from '../figures/sheet.js';
import { markedRows } from '../tables/formats.js';
import type { Table } from '../tables/table.js';
import { escapeMarkup } from '../text/markup.js';
import type { Files } from './exhibits.js';

export function list(kind: string, sentences: readonly string[]): string[] {
  const items = sentences.map((sentence) => `<li>${escapeMarkup(sentence)}</li>`);
  return items.length === 0 ? [] : [`<ul class="${kind}">${items.join('')}</ul>`];
}

export const note = (text: string) => `<p class="note">${escapeMarkup(text)}</p>`;

/** A line to paste, with a button that copies it. */
export function command(line: string): string {
  return `<p class="command"><code data-text>${escapeMarkup(line)}</code> <button class="scripted" data-copy>Copy</button></p>`;
}

export function definitionPart(definition: string): string {
  return `<details><summary>The experiment, as resolved</summary><pre>${escapeMarkup(definition)}</pre></details>`;
}

/** The link holds the file, so it works wherever the page is sent. */
function download(label: string, type: string, path: string, files: Files): string {
  const content = files.get(path);
  if (content === undefined) return '';
  const data = `data:${type};base64,${Buffer.from(content).toString('base64')}`;
  return `<a download="${path.slice(path.indexOf('/') + 1)}" href="${data}">${label}</a>`;
}

/** The script makes an SVG or a PNG from the figure itself. Without it, they are links to the files beside the page. */
export function figurePart(
  { name, svg, caption }: Pick<NamedFigure, 'name' | 'svg' | 'caption'>,
  files: Files,
): string {
  const images = ['svg', 'png'].map((format) => {
    const [path, label] = [`figures/${name}.${format}`, format.toUpperCase()];
    const link = files.has(path) ? `<a class="unscripted" href="${path}">${label}</a>` : '';
    return `${link}<button class="scripted" data-save="${format}">${label}</button>`;
  });
  const actions = [
    ...images,
    download('PDF', 'application/pdf', `figures/${name}.pdf`, files),
    '<button class="scripted" data-copy>Copy caption</button>',
  ];
  return (
    `<figure data-name="${name}"><div class="paper">${svg}</div>` +
    `<figcaption><span data-text>${escapeMarkup(caption)}</span><span class="actions">${actions.join(' ')}</span></figcaption></figure>`
  );
}

export function gallery(figures: readonly NamedFigure[], files: Files): string[] {
  const parts = figures.map((figure) => figurePart(figure, files));
  return parts.length === 0 ? [] : [`<div class="figures">${parts.join('\n')}</div>`];
}

export function tablePart(table: Table, files: Files): string {
  const { name, title, columns, notes, hasSummaryRow } = table;
  const line = (tag: string, row: readonly string[]) =>
    `<tr>${row.map((text, column) => `<${tag}${columns[column]?.isText ? ' class="text"' : ''}>${text}</${tag}>`).join('')}</tr>`;
  const rows = markedRows(table, escapeMarkup, (text) => `<strong>${text}</strong>`).map((row) =>
    line('td', row),
  );
  const summary = hasSummaryRow ? `<tfoot>${rows.pop() ?? ''}</tfoot>` : '';
  const downloads = [
    download('CSV', 'text/csv', `tables/${name}.csv`, files),
    download('LaTeX', 'application/x-tex', `tables/${name}.tex`, files),
  ];
  return [
    `<div class="table"><h3 id="table-${name}">${escapeMarkup(title)}</h3>`,
    `<div class="scrolls" role="group" aria-labelledby="table-${name}" tabindex="0"><table>`,
    `<thead>${line(
      'th',
      columns.map(({ heading }) => escapeMarkup(heading)),
    )}</thead>`,
    `<tbody>${rows.join('\n')}</tbody>${summary}</table></div>`,
    ...notes.map(note),
    `<p class="actions">${downloads.join(' ')}</p></div>`,
  ].join('\n');
}
