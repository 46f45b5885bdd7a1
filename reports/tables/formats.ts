import { greatest, item } from '../../src/util/lists.js';
import { printable } from '../text/markup.js';
import type { TextTable } from './table.js';

const headingsOf = ({ columns }: TextTable) => columns.map(({ heading }) => heading);

type Markup = (text: string) => string;

/** The rows' cells in some markup. */
export function markedRows({ rows, bold }: TextTable, escape: Markup, embolden: Markup): string[][] {
  return rows.map((row, line) =>
    row.map((text, column) => (bold?.[line]?.[column] ? embolden(escape(text)) : escape(text))),
  );
}

function padded(table: TextTable, escape: Markup, embolden: Markup): string[][] {
  const rows = [headingsOf(table).map(escape), ...markedRows(table, escape, embolden)];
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
    ...padded(table, printable, (text) => `*${text}`).map((row) => `  ${row.join('  ')}`.trimEnd()),
  ].join('\n');
}

function escapeMarkdown(text: string): string {
  // An underscore inside a word, as in N_A1, is no emphasis.
  return printable(text).replace(/[\\`*|<>&~$[\]]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

export function markdownTable(table: TextTable): string {
  const [headings = [], ...rows] = padded(table, escapeMarkdown, (text) => `**${text}**`);
  const rules = headings.map(({ length }, column) =>
    (table.columns[column]?.isText ? '-' : ':').padStart(Math.max(2, length), '-'),
  );
  const lines = [headings, rules, ...rows].map((row) => `| ${row.join(' | ')} |`);
  return `${[`**${escapeMarkdown(table.title)}**`, lines.join('\n'), ...table.notes.map(escapeMarkdown)].join('\n\n')}\n`;
}
