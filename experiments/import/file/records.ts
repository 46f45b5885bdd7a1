// Splits delimited text as it is read, since a table of results may be larger than any string.

import { faultIn, type Row } from './sheet.js';

/** Stands for any run of white space. */
export const SPACES = ' ';

/** No cell is this long, so its quotation mark was never closed. */
const LONGEST_CELL = 1e6;

/** The rows of pieces of text, each of which holds whole lines and lacks its last line end. */
export function* rowsOf(pieces: Iterable<string>, delimiter: string): Generator<Row> {
  let line = 0;
  let open: Row | undefined;
  let text = '';
  for (const piece of pieces) {
    for (const next of piece.split('\n')) {
      line++;
      text = open ? `${text}\n${next}` : next;
      if (open && text.length > LONGEST_CELL) throw unclosed(open);
      if (open && !next.includes('"')) continue;
      const { cells, isWhole } = splitLine(text, delimiter);
      const row = { line: open?.line ?? line, cells };
      open = isWhole ? undefined : row;
      if (isWhole) yield row;
    }
  }
  if (open) throw unclosed(open);
}

const unclosed = ({ line, cells }: Row) =>
  faultIn(`line ${line}, column ${cells.length + 1}`, 'A quotation mark is not closed.');

/** The trimmed cells. A quotation mark only counts at the start of one. */
export function splitLine(line: string, delimiter: string): { cells: string[]; isWhole: boolean } {
  if (delimiter === SPACES) {
    const words = line.match(/"[^"]*"(?!\S)|\S+/g) ?? [];
    return { cells: words.map((word) => word.replace(/^"(.*)"$/, '$1')), isWhole: true };
  }
  const cells: string[] = [];
  for (let start = 0; start <= line.length;) {
    while (line[start] === ' ') start++;
    let quoted = '';
    if (line[start] === '"') {
      const close = closingQuote(line, start + 1);
      if (close < 0) return { cells, isWhole: false };
      quoted = line.slice(start + 1, close).replaceAll('""', '"');
      start = close + 1;
    }
    const found = line.indexOf(delimiter, start);
    const end = found < 0 ? line.length : found;
    cells.push((quoted + line.slice(start, end)).trim());
    start = end + 1;
  }
  return { cells, isWhole: true };
}

function closingQuote(line: string, from: number): number {
  let at = line.indexOf('"', from);
  while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at;
}
