// Rows of totals, subtotals and averages are known by their numbers, whatever they are called.

import { cached, distinct, item } from '../../../../src/util/lists.js';
import { quoted, type Note } from '../../../../src/util/words.js';
import { faultAt, type Cell, type Row } from '../../cells/cell.js';
import { isAmount, kindOf, roughAmount } from '../../cells/kinds.js';
import { isTotalLabel, roleOf } from '../../words/roles.js';

/** A word among names like W1 or A. */
export function isOddName({ text }: Cell, { text: usual }: Cell): boolean {
  return /\d/.test(usual) ? !/\d/.test(text) : usual.length === 1 && text.length > 1;
}

const labelOf = (row: Row) => row.find((cell) => kindOf(cell) === 'text');
/** No such label has a digit, which spares most names the test. */
const isTotal = ({ text }: Cell) => !/\d/.test(text) && isTotalLabel(text);

/** The sums of some rows, column by column. */
class Tally {
  /** Few rows look like totals, so a column is summed only when it is asked for, and only once. */
  private readonly sums = new Map<number, { total: number; rows: number }>();

  constructor(readonly rows: Row[] = []) {}

  private sumOf(column: number): number {
    const sum = cached(this.sums, column, () => ({ total: 0, rows: 0 }));
    for (; sum.rows < this.rows.length; sum.rows++) {
      const cell = item(this.rows, sum.rows)[column];
      if (cell) sum.total += roughAmount(cell);
    }
    return sum.total;
  }

  private isUnlikeJobs(row: Row): boolean {
    const [label, last = []] = [labelOf(row), this.rows.at(-1)];
    if (!label) {
      return last.some(
        (cell, column) =>
          row[column]?.text === '' && (column === 0 ? cell.text !== '' : kindOf(cell) === 'text'),
      );
    }
    const usual = last[row.indexOf(label)];
    return !usual || usual.text === '' || isOddName(label, usual) || isTotal(label);
  }

  /** Whether the row holds these sums, or with a `divisor` the means, and cannot do so by chance. */
  isSummedUpBy(row: Row, { divisor = 1, isLast = false } = {}): boolean {
    if (this.rows.length < 2) return false;
    const isUnlikeJobs = this.isUnlikeJobs(row);
    if (!isUnlikeJobs && !isLast) return false;
    const label = labelOf(row);
    if (label && roleOf(label.text) === 'due') return false;
    const matching: number[] = [];
    let misses = 0;
    row.forEach((cell, column) => {
      if (misses > 1 || !isAmount(cell)) return;
      const [value, expected] = [roughAmount(cell), this.sumOf(column) / divisor];
      // A total is often shown with fewer decimals than it has.
      const tolerance = divisor > 1 ? 0.051 : Number.isInteger(expected) ? 1e-6 : 0.011;
      if (Math.abs(value - expected) < tolerance) matching.push(value);
      else misses++;
    });
    const proofs = distinct(matching).filter((value) => value > 0).length;
    if (proofs === 0) return false;

    if (divisor > 1) {
      return isUnlikeJobs && proofs > 1 && matching.length > 2 && misses === 0 && this.rows.length > 2;
    }
    // The due dates' column may show the latest in place of a sum.
    if (isUnlikeJobs) return proofs > 1 ? misses <= 1 : misses === 0 && (!label || this.rows.length > 3);
    return isLast && misses <= 1 && proofs > Math.max(1, 5 - this.rows.length) + misses;
  }
}

export function withoutTotals(rows: readonly Row[], note: Note): Row[] {
  const [first, ...rest] = rows;
  const isOnTop = first && new Tally(rest).isSummedUpBy(first);
  if (isOnTop) note('Ignored the totals row above the jobs.');

  const all = new Tally();
  let group = new Tally();
  return (isOnTop ? rest : rows).filter((row) => {
    const label = row.find(({ text }) => text !== '');
    const isLabelled = label !== undefined && isTotal(label);
    if (
      group.isSummedUpBy(row) ||
      all.isSummedUpBy(row, { isLast: row === rows.at(-1) }) ||
      all.isSummedUpBy(row, { divisor: all.rows.length })
    ) {
      note(`Ignored the totals row${label && kindOf(label) === 'text' ? ` ${quoted(label.text)}` : ''}.`);
      group = new Tally();
      return false;
    }
    if (isLabelled) {
      throw faultAt(
        label,
        `${quoted(label.text)} looks like a row of totals, but jobs follow it. Remove or rename it.`,
      );
    }
    all.rows.push(row);
    group.rows.push(row);
    return true;
  });
}
