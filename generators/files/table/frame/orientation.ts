// A table may have a column per job and a row per machine.

import { distinct, greatest, item, sum, transpose } from '../../../../src/util/lists.js';
import { listed, quoted, type Note } from '../../../../src/util/words.js';
import { faultAt, withText, type Cell, type Row } from '../../cells/cell.js';
import { filled, isValue, roughAmount } from '../../cells/kinds.js';
import type { ReadOptions } from '../../options.js';
import { bare } from '../../words/bare.js';
import { isTotalLabel, machineNumber, mayMeanDue, namesProcess, roleOf } from '../../words/roles.js';
import type { Column } from './frame.js';
import { inGroup, isUnit } from './header-rows.js';
import { withoutTotals } from './totals.js';

/** More rows than this cannot be machines. */
const MOST_LABELS = 400;

export function withRowPerJob(
  columns: readonly Column[],
  options: ReadOptions,
  note: Note,
): readonly Column[] {
  if (options.rows ? options.rows === 'jobs' : !hasColumnPerJob(columns, options)) return columns;
  if (!options.rows) note('Took each column as a job and each row as a machine; --rows jobs says otherwise.');
  const [header = [], ...rows] = columns.map(({ heading, cells }): Cell[] => [heading, ...cells]);
  const isWords = (row: Row) =>
    !row.slice(1).some(isValue) && filled(row.slice(1)).length > 0 && !/\d/.test(item(row, 0).text);
  const units = rows.find((row) => isWords(row) && filled(row.slice(1)).every(isUnit));
  const isJob = (row: Row) => !isWords(row) && !isTotalLabel(item(row, 0).text);
  const left = rows.filter((row) => row !== units && !isJob(row)).map((row) => quoted(item(row, 0).text));
  if (left.length > 0) note(`Ignored ${listed(left)}, as no job.`);
  const jobs = withoutTotals(rows.filter(isJob), note);
  if (jobs.length === 0) throw faultAt(item(header, 0), 'No column of a job stands beside this one.');
  const group = item(header, 0).text;
  return transpose(jobs).map((cells, index) => ({
    heading:
      index === 0
        ? withText(item(header, 0), 'job')
        : inGroup(item(header, index), units?.[index]?.text ? `(${units[index].text})` : group),
    cells,
  }));
}

const isMachine = ({ text }: Cell) =>
  namesProcess(text) || (machineNumber(text) !== undefined && /^m/.test(bare(text)));
const areMostly = (cells: readonly Cell[], test: (cell: Cell) => boolean) =>
  2 * cells.filter(test).length > cells.length;

/** As a row of due dates would make it. */
function endsInLargeRow(columns: readonly Column[]): boolean {
  const sums = transpose(columns.map(({ cells }) => cells.map(roughAmount))).map(sum);
  return sums.length > 1 && (sums.at(-1) ?? 0) > 1.8 * greatest(sums.slice(0, -1));
}

function hasColumnPerJob([first, ...others]: readonly Column[], options: ReadOptions): boolean {
  if (!first || others.length === 0 || first.cells.length > MOST_LABELS || options.longForm) return false;
  const labels = first.cells;
  const headings = others.map(({ heading }) => heading);
  const isRepeated = distinct(labels.map(({ text }) => text)).length < labels.length;
  const isDue = ({ text }: Cell) =>
    text === options.dueColumn || (bare(text).length > 1 && roleOf(text) === 'due');
  if (isRepeated || headings.some(({ text }) => text === options.dueColumn || roleOf(text) === 'due')) {
    return false;
  }
  const hasWeakerHeading = headings.some(({ text }) => mayMeanDue(text));
  if (labels.some(isDue) || (!hasWeakerHeading && mayMeanDue(labels.at(-1)?.text ?? ''))) return true;

  const corner = roleOf(first.heading.text);
  if (corner === 'machine' || corner === 'operation') {
    return !headings.some(({ text }) => roleOf(text) === 'name');
  }
  if (options.machineColumns ?? options.nameColumn) return false;
  if (headings.length < 2 || headings.some(isMachine)) return false;

  // Headings such as W1, W2, W3 are of one series.
  const [stem, otherStem] = distinct(headings.map(({ text }) => /^(\D*)\d/.exec(text)?.[1] ?? text));
  const isSeries = stem !== undefined && otherStem === undefined;
  if (isSeries && roleOf(stem) === 'name' && bare(stem) !== 'n') return true;
  // P1, S1 and T1 may number machines, but a bare 1 may as well number a job.
  if (headings.every((heading) => machineNumber(heading.text) !== undefined && !isValue(heading))) {
    return false;
  }
  const areMachines = areMostly(labels, isMachine);
  if (areMachines && isSeries && corner !== 'name') return true;
  const areWords = labels.every(({ text }) => /^\D{2,}$/.test(text));
  const signs = [isSeries && stem !== '', corner !== 'name', endsInLargeRow(others)].filter(Boolean).length;
  if (!areMachines && !(areWords && signs > 1)) return false;
  throw faultAt(
    item(labels, 0),
    `Is ${quoted(item(labels, 0).text)} a job or a machine? Say what the rows are, with --rows jobs or --rows machines.`,
  );
}
