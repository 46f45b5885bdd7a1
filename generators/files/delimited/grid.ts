import { CsvError, parse } from 'csv-parse/sync';
import { greatest } from '../../../src/util/lists.js';
import { cellAt, PlacedError, type Cell } from '../cells/cell.js';

/** In order of trust: a file of semicolons may be full of decimal commas, but not the other way round. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 60;

export interface Grid {
  readonly rows: readonly (readonly Cell[])[];
  readonly mayGroupWithPoints: boolean;
}

export function readDelimited(text: string): Grid {
  // Excel's own way to name the delimiter.
  const [declaration = '', declared] = /^"?sep=(.)"?[^\S\n]*(?=\n)/i.exec(text) ?? [];
  const body = text.slice(declaration.length);
  const delimiter = declared ?? findDelimiter(body);
  if (delimiter === undefined) {
    const rows = body.split('\n').map((line, index) =>
      line
        .trim()
        .split(/\s+/)
        .map((word, column) => cellAt(word, index + 1, column + 1)),
    );
    return { rows, mayGroupWithPoints: false };
  }
  return { rows: split(body, delimiter), mayGroupWithPoints: delimiter !== ',' };
}

function findDelimiter(text: string): string | undefined {
  const lines = text
    .split('\n', 100 * SAMPLE_LINES)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .slice(0, SAMPLE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, 'x'));
  const counts = DELIMITERS.map(
    (delimiter) =>
      lines.filter((line) => line.split(delimiter).filter((field) => field.trim() !== '').length > 1).length,
  );
  const enough = Math.max(2, greatest(counts) / 2);
  return (
    DELIMITERS.find((_, index) => (counts[index] ?? 0) >= enough) ??
    DELIMITERS.find((delimiter) => lines[0]?.includes(delimiter) && lines.length <= 2)
  );
}

function split(text: string, delimiter: string): Cell[][] {
  // Spaces outside quotes would otherwise make the quotes part of the field.
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
  };
  try {
    let line = 1;
    return parse(text, options).map((record) => {
      const start = line;
      line +=
        1 +
        record.reduce(
          (breaks, field) => breaks + (field.includes('\n') ? field.split('\n').length - 1 : 0),
          0,
        );
      return record.map((field, column) =>
        cellAt(
          field.includes('"')
            ? field
                .trim()
                .replace(/^"(.*)"$/, '$1')
                .trim()
            : field.trim(),
          start,
          column + 1,
        ),
      );
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const opening =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? text.slice(0, text.lastIndexOf('"')).split('\n').length
        : Number(error.lines);
    throw new PlacedError(
      `line ${opening}, column ${Number(error.index) + 1}: A quotation mark is not closed, or is out of place.`,
    );
  }
}
