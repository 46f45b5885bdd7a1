import { counted } from '../../../src/util/words.js';
import type { Field } from '../field.js';
import type { TextFile } from '../text-file.js';

/** Columns that irace adds when it prints its configurations. */
const BOOKKEEPING = /^\.[A-Z]+\.$/;

/** irace's table of initial configurations: the parameters' names, and then a row for each setting. */
export function readConfigurationsFile(file: TextFile): Field[] {
  const [header, ...rows] = file.lines();
  if (!header) {
    return file.field(null).fail("This file is empty. It needs a line with the parameters' names.");
  }
  const names = cellsOf(header).map(unquoted);
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin !== undefined) header.fail(`There are two columns for ${twin}.`);

  // R prints a row's name in front, under no heading.
  const extra = rows.every((row) => cellsOf(row).length === names.length + 1) ? 1 : 0;
  return rows.map((row) => {
    const cells = cellsOf(row).slice(extra);
    if (cells.length !== names.length) {
      row.fail(
        `This row has ${counted(cells.length, 'value')} for ${counted(names.length, 'column')}. Write NA for an inactive parameter.`,
      );
    }
    const entries = cells.map(
      (cell, column) =>
        [names[column] ?? '', /^(NA|<NA>)$/.test(cell) ? null : { text: unquoted(cell) }] as const,
    );
    return row.with(Object.fromEntries(entries.filter(([name]) => !BOOKKEEPING.test(name))));
  });
}

const cellsOf = (line: Field): string[] => line.text().match(/"[^"]*"|'[^']*'|\S+/g) ?? [];

const unquoted = (cell: string) => /^(["'])(.*)\1$/.exec(cell)?.[2] ?? cell;
