import { greatest, item } from '../../src/util/lists.js';
import { escapeMarkup, printable } from '../text/markup.js';
import type { TextTable } from './table.js';

const headingsOf = ({ columns }: TextTable) => columns.map(({ heading }) => heading);

function padded(table: TextTable, escape: (text: string) => string): string[][] {
  const rows = [headingsOf(table), ...table.rows].map((row) => row.map(escape));
  const widths = table.columns.map((_, column) => greatest(rows.map((row) => item(row, column).length)));
  return rows.map((row) =>
    row.map((text, column) =>
      text[table.columns[column]?.isText ? 'padEnd' : 'padStart'](item(widths, column)),
    ),
  );
}

/** Without the notes, which a screen shows once for all its tables. */
export function plainTable(table: TextTable): string {
  return [
    printable(table.title),
    ...padded(table, printable).map((row) => `  ${row.join('  ')}`.trimEnd()),
  ].join('\n');
}

function escapeMarkdown(text: string): string {
  // An underscore inside a word, as in N_A1, is no emphasis.
  return printable(text).replace(/[\\`*|<>&~$[\]]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

export function markdownTable(table: TextTable): string {
  const [headings = [], ...rows] = padded(table, escapeMarkdown);
  const rules = headings.map(({ length }, column) =>
    (table.columns[column]?.isText ? '-' : ':').padStart(Math.max(2, length), '-'),
  );
  const lines = [headings, rules, ...rows].map((row) => `| ${row.join(' | ')} |`);
  return `${[`**${escapeMarkdown(table.title)}**`, lines.join('\n'), ...table.notes.map(escapeMarkdown)].join('\n\n')}\n`;
}

export function htmlTable(table: TextTable): string {
  const line = (tag: string, row: readonly string[]) =>
    `<tr>${row.map((text, column) => `<${tag}${table.columns[column]?.isText ? ' class="text"' : ''}>${escapeMarkup(text)}</${tag}>`).join('')}</tr>`;
  return [
    `<div class="table"><h3>${escapeMarkup(table.title)}</h3><table>`,
    `<thead>${line('th', headingsOf(table))}</thead>`,
    `<tbody>${table.rows.map((row) => line('td', row)).join('\n')}</tbody></table>`,
    ...table.notes.map((note) => `<p class="note">${escapeMarkup(note)}</p>`),
    '</div>',
  ].join('\n');
}
