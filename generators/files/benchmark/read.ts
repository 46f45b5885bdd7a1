// The text layouts of the literature: a heading with n and m, a matrix, and perhaps a Reldue section.

import { item, transpose } from '../../../src/util/lists.js';
import { counted, quoted, type Note } from '../../../src/util/words.js';
import { cellAt, faultAt, NotAnInstance, type Cell, type Row } from '../cells/cell.js';
import { looksNumeric } from '../cells/numbers.js';
import type { ReadOptions } from '../options.js';
import type { RawShop } from '../raw-shop.js';
import { isBound, withoutLabelledBounds } from './bounds.js';
import { isBareMatrix, readHeading, refuseOversized } from './heading.js';
import { readMatrix } from './matrix.js';

const TAILLARD_HEADING = /^[^\S\n]*number of jobs\b.{0,20}number of machines/im;
const ORLIB_NAME = /^[^\S\n]*instance[^\S\n]+\S+[^\S\n]*$/im;
const ORLIB_RULE = /^[^\S\n]*\+{5}/m;

/** Whether the text says itself that it is in one of these layouts. */
export function isBenchmark(text: string): boolean {
  const firstLine = /^[^\S\n]*[^#\s].*/m.exec(text)?.[0] ?? '';
  return (
    /^[\d\s]+$/.test(firstLine) ||
    TAILLARD_HEADING.test(text) ||
    isOrLibrary(text) ||
    /^[^\S\n]*reldue[^\S\n]*$/im.test(text)
  );
}

const isOrLibrary = (text: string) => ORLIB_NAME.test(text) && ORLIB_RULE.test(text);
const wordsOf = (row: Row) => row.map(({ text }) => text).join(' ');
const startsWithNumber = (row: Row) => looksNumeric(item(row, 0));
const isAllNumbers = (row: Row) => row.every(looksNumeric);

function rowsOf(text: string): Row[] {
  return text
    .split('\n')
    .map((line, index) =>
      [...line.matchAll(/\S+/g)].map(([word], column) => cellAt(word, index + 1, column + 1)),
    )
    .filter((row) => row.length > 0 && !/^(#|lbcmax\b)/i.test(item(row, 0).text));
}

export function readBenchmark(text: string, options: ReadOptions, note: Note): RawShop[] {
  refuseOversized(text);
  const rows = withoutLabelledBounds(rowsOf(text), note);
  if (isOrLibrary(text)) {
    return sections(rows, (row) => ORLIB_NAME.test(wordsOf(row))).map((section) =>
      readOrLibrary(section, options, note),
    );
  }
  if (TAILLARD_HEADING.test(text)) {
    return sections(rows, (row) => TAILLARD_HEADING.test(wordsOf(row))).map(readTaillard);
  }

  const start = rows.findIndex(isAllNumbers);
  if (start < 0) throw new NotAnInstance('It has no row of numbers.');
  if (start > 0) note(`Ignored the text above ${item(item(rows, start), 0).place()}.`);
  const numbers = rows.slice(start);
  if (options.rows && isBareMatrix(numbers)) {
    return [{ times: options.rows === 'jobs' ? numbers : transpose(numbers) }];
  }
  const shops = [];
  for (let rest = numbers; rest.length > 0;) {
    if (
      shops.length > 0 &&
      !(
        isAllNumbers(item(rest, 0)) &&
        item(rest, 0).length <= Math.max(2, item(numbers, 0).length) &&
        rest.length > 1
      )
    ) {
      throw surplus(item(rest, 0));
    }
    const { shop, used } = readHeaded(rest, options, note);
    shops.push(shop);
    rest = rest.slice(used);
    // More than an upper and a lower one could be due dates.
    for (let count = 0; count < Math.min(2, shop.times.length - 1) && isBound(rest, shop); count++) {
      note(`Passed over ${quoted(wordsOf(item(rest, 0)))} after the times, as a bound.`);
      rest = rest.slice(1);
    }
  }
  return shops;
}

const surplus = (row: Row) =>
  faultAt(item(row, 0), `The instance is complete, but ${quoted(wordsOf(row))} follows.`);

/** The runs of rows that each start with an opening row; what precedes the first is a preamble. */
function sections(rows: readonly Row[], opens: (row: Row) => boolean): Row[][] {
  const found: Row[][] = [];
  for (const row of rows) {
    if (opens(row)) found.push([]);
    found.at(-1)?.push(row);
  }
  return found;
}

function readHeaded(rows: readonly Row[], options: ReadOptions, note: Note): { shop: RawShop; used: number } {
  const { heading, used: headingRows } = readHeading(rows, note);
  const isReldue = (row: Row | undefined) => row !== undefined && /^reldue:?$/i.test(wordsOf(row));
  const reach = rows.slice(headingRows, headingRows + Math.max(heading.jobs, heading.machines) + 2);
  const end = reach.findIndex(isReldue);
  const { shop, used: matrixRows } = readMatrix(
    heading,
    end < 0 ? reach : reach.slice(0, end),
    options,
    note,
  );
  const used = headingRows + matrixRows;
  if (!isReldue(rows[used])) return { shop, used };

  const dueRows = rows.slice(used + 1, used + 1 + heading.jobs);
  if (dueRows.length < heading.jobs) {
    throw faultAt(
      item(item(rows, used), 0),
      `Reldue needs a row for each of the ${heading.jobs} jobs, but has ${dueRows.length}.`,
    );
  }
  return { shop: { ...shop, dueDates: readReldue(dueRows, note) }, used: used + 1 + heading.jobs };
}

function readReldue(rows: readonly Row[], note: Note): Cell[] {
  for (const row of rows) {
    if (row.length === 4 && isAllNumbers(row)) continue;
    throw faultAt(item(row, 0), 'A row under Reldue has four numbers: -1, the due date, -1 and the weight.');
  }
  if (rows.some((row) => Math.abs(Number(item(row, 3).text)) !== 1)) {
    note('Ignored the weights, which are not part of this problem.');
  }
  if (rows.some((row) => Number(item(row, 0).text) > 0)) {
    note('Ignored the release dates, which are not part of this problem.');
  }
  return rows.map((row) => item(row, 1));
}

/** A heading in words, a row of numbers, "processing times :", and the times machine by machine. */
function readTaillard(section: readonly Row[]): RawShop {
  const [first, ...body] = section.slice(1).filter((row) => !/^processing times/i.test(wordsOf(row)));
  if (!first) throw faultAt(item(item(section, 0), 0), 'No numbers follow this heading.');
  const { jobs, machines, cell } = readHeading([first.slice(0, 2)], () => undefined).heading;
  const times = body.flat();
  // Some copies wrap their long rows, so only the count has to be right.
  if (times.length !== jobs * machines) {
    const odd = body.length === machines ? body.find((row) => row.length !== jobs)?.[0] : undefined;
    throw faultAt(
      odd ?? cell,
      `${jobs} jobs and ${machines} machines need ${counted(jobs * machines, 'time')}, but there are ${times.length}.`,
    );
  }
  const ragged = body.length === machines ? body.find((row) => row.length !== jobs) : undefined;
  if (ragged) {
    throw faultAt(
      item(ragged, 0),
      `This row has ${counted(ragged.length, 'time')}, but there are ${jobs} jobs.`,
    );
  }
  return {
    times: times
      .slice(0, jobs)
      .map((_, job) => times.slice(0, machines).map((_, machine) => item(times, machine * jobs + job))),
  };
}

/** "instance <name>", a rule of +, a description, and the pairs layout up to the next rule. */
function readOrLibrary(section: readonly Row[], options: ReadOptions, note: Note): RawShop {
  const name = item(item(section, 0), 1);
  const start = section.findIndex((row) => row.length === 2 && isAllNumbers(row));
  if (start < 0) throw faultAt(name, 'No numbers of jobs and machines follow this name.');
  const { shop, used } = readHeaded(
    section.slice(start).filter((row) => !item(row, 0).text.startsWith('++')),
    options,
    note,
  );
  const extra = section.slice(start + used).find(startsWithNumber);
  if (extra) throw surplus(extra);
  return { ...shop, ownName: name.text };
}
