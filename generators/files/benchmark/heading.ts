// The numbers of jobs and machines at the top of a file, and what else may stand with them.

import { checkSize } from '../../../src/limits.js';
import { InputError } from '../../../src/util/errors.js';
import { greatest, item } from '../../../src/util/lists.js';
import type { Note } from '../../../src/util/words.js';
import { cellAt, faultAt, type Cell, type Row } from '../cells/cell.js';
import type { Heading } from './matrix.js';

/** Taillard's has n, m, a seed and two bounds. */
const MOST_NUMBERS = 6;

const LABELLED =
  /^([^\S\n]*)(?:(?:n|jobs) ?[=:] ?)?(\d+)[ \t,]+(?:(?:m|machines) ?[=:] ?)?(\d+)(?:[ \t,]+(?:#.*|seed[ =:]+\d+))?[^\S\n]*(?=\n[^\S\n]*\d+[ \t]+\d)/i;

/** "n=20 m=5 seed=4711" in the first line, as "20 5". */
export const withPlainHeading = (text: string) => text.replace(LABELLED, '$1$2 $3');

/** Before the text is split into millions of cells. */
export function refuseOversized(text: string): void {
  const [, jobs, machines] = /^\s*(\d+)\s+(\d+)[^\S\n]*\n/.exec(text) ?? [];
  if (jobs !== undefined) checkedSize(cellAt(jobs, 1, 1), Number(jobs), Number(machines));
}

function checkedSize(cell: Cell, jobs: number, machines: number): void {
  if (!Number.isInteger(jobs) || !Number.isInteger(machines)) {
    throw faultAt(cell, 'The numbers of jobs and machines must be whole.');
  }
  try {
    checkSize(jobs, machines);
  } catch (error) {
    throw error instanceof InputError ? faultAt(cell, error.message) : error;
  }
}

const numbersOf = (row: Row) => row.map(({ text }) => Number(text));

/** Rows of one length, unless the first gives the size of the rest and a seed far above any time. */
export function isBareMatrix([first = [], ...rest]: readonly Row[]): boolean {
  if (rest.length === 0 || first.length < 3 || rest.some(({ length }) => length !== first.length)) {
    return false;
  }
  const [jobs, machines, ...more] = numbersOf(first);
  const givesSize =
    [jobs, machines].includes(rest.length) && (jobs ?? 0) * (machines ?? 0) === rest.length * first.length;
  return !(givesSize && greatest(more) > 2 * greatest(rest.flatMap(numbersOf)));
}

export function readHeading(rows: readonly Row[], note: Note): { heading: Heading; used: number } {
  const first = item(rows, 0);
  const isSplit = first.length === 1;
  const [cell, second] = [
    item(first, 0),
    isSplit ? (rows[1]?.length === 1 ? rows[1][0] : undefined) : first[1],
  ];
  if (!second || first.length > MOST_NUMBERS || (first.length !== 5 && isBareMatrix(rows))) {
    throw faultAt(
      cell,
      'The file should start with its numbers of jobs and machines. If it is only a matrix of times, add --rows jobs or --rows machines.',
    );
  }
  const [jobs, machines] = [Number(cell.text), Number(second.text)];
  checkedSize(cell, jobs, machines);
  const lines = isSplit ? 2 : 1;
  const hasSeedLine =
    jobs > 1 && machines > 1 && rows[lines]?.length === 1 && /^\d+$/.test(rows[lines][0]?.text ?? '');
  if (hasSeedLine || first.length > 2) {
    note('Passed over what follows the numbers of jobs and machines, as a seed or bounds.');
  }
  return {
    heading: { cell, jobs, machines, convention: isSplit ? 'jobs' : 'machines' },
    used: lines + (hasSeedLine ? 1 : 0),
  };
}
