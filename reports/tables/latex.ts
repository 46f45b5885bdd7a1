import { printable } from '../text/markup.js';
import { markedRows } from './formats.js';
import type { Table, TextTable } from './table.js';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega';

const COMMANDS = new Map([
  ...GREEK.split(' ').map(
    (name, index) => [String.fromCharCode(0x3b1 + index), name === 'o' ? 'o' : `$\\${name}$`] as const,
  ),
  ...Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '|': '\\textbar{}',
    '<': '$<$',
    '>': '$>$',
    '`': '\\`{}',
    '×': '$\\times$',
    '±': '$\\pm$',
    '≈': '$\\approx$',
    '†': '$^\\dagger$',
    '–': '--',
    '…': '\\dots{}',
    // After \\ or a rule, these two would be read as part of the command.
    '[': '{[}',
    '*': '{*}',
  }),
]);

/** The accented letters that pdfLaTeX sets without further packages. */
const LATIN = /^(?![ĦħĸĿŀŉŦŧ])[\u00a0-\u017e]$/u;

function escapeLatex(text: string): string {
  return printable(text)
    .replace(/[^\w ]|_/gu, (character, offset: number, whole: string) => {
      if ('#$%&_{}'.includes(character)) return `\\${character}`;
      if ("-,'".includes(character) && whole[offset + 1] === character) return `${character}{}`;
      const code = character.codePointAt(0) ?? 0;
      const isPlain = code < 0x7f || LATIN.test(character);
      return COMMANDS.get(character) ?? (isPlain ? character : `{[}U+${code.toString(16).toUpperCase()}]`);
    })
    .replace(/(?<=^|\}|\s)-(?=\d)/g, '$$-$$');
}

/** More rows than these would run off a page. */
const isLong = (table: TextTable) => table.rows.length > 40;

/** A tabular for booktabs, or a longtable, to be \input where the caption and placement are the author's. */
export function latexTable(table: TextTable): string {
  const { columns, hasSummaryRow, notes } = table;
  const environment = isLong(table) ? 'longtable' : 'tabular';
  const line = (cells: readonly string[]) => `${cells.join(' & ')} \\\\`;
  const rows = markedRows(table, escapeLatex, (text) => `\\textbf{${text}}`).map(line);
  if (hasSummaryRow && rows.length > 1) rows.splice(-1, 0, '\\midrule');
  return [
    `% ${escapeLatex(table.title)}`,
    `\\begin{${environment}}{${columns.map(({ isText }) => (isText ? 'l' : 'r')).join('')}}`,
    '\\toprule',
    line(columns.map(({ heading }) => escapeLatex(heading))),
    isLong(table) ? '\\midrule\\endhead' : '\\midrule',
    ...rows,
    '\\bottomrule',
    ...notes.map((note) => `\\multicolumn{${columns.length}}{l}{\\scriptsize ${escapeLatex(note)}} \\\\`),
    `\\end{${environment}}%`,
    '',
  ].join('\n');
}

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,booktabs,longtable,graphicx}
\usepackage[a4paper,margin=18mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{#1}%
  \ifdim\wd\fitted>\linewidth\resizebox{\linewidth}{!}{\usebox{\fitted}}\else\usebox{\fitted}\fi}
\begin{document}`;

/** A document with every table and figure, which shows how to include each. */
export function latexDocument(
  title: string,
  sentences: readonly string[],
  tables: readonly Table[],
  figureFiles: readonly string[],
): string {
  const included = (table: Table) => {
    const input = `\\input{tables/${table.name}}`;
    return `\\subsection*{${escapeLatex(table.title)}}\n${isLong(table) ? `{\\scriptsize\\setlength{\\tabcolsep}{3pt}${input}}` : `\\fit{${input}}`}`;
  };
  return [
    PREAMBLE,
    `\\section*{${escapeLatex(title)}}`,
    ...sentences.map(escapeLatex),
    ...tables.map(included),
    ...figureFiles.map((file) => `\\fit{\\includegraphics{figures/${file}}}`),
    '\\end{document}\n',
  ].join('\n\n');
}
