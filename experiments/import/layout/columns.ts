import { indices } from '../../../src/util/lists.js';
import { quoted, suggestion } from '../../../src/util/words.js';
import { faultIn, isFilled, placeIn, type Sheet, type Value } from '../file/sheet.js';
import type { Header } from './header.js';
import { bare, columnsFor, type Role } from './headings.js';

/** A header's columns, each of which can be taken once. */
export class Columns {
  private readonly taken = new Set<number>();

  constructor(
    private readonly sheet: Sheet,
    readonly header: Header,
  ) {}

  get free(): number[] {
    return indices(this.header.headings.length).filter((column) => !this.taken.has(column));
  }

  heading(column: number): string {
    return this.header.headings[column] ?? '';
  }

  /** Empty unless the header has two rows. */
  owner(column: number): string {
    return this.header.owners?.[column] ?? '';
  }

  /** For messages. */
  name(column: number): string {
    return `${this.owner(column)} ${this.heading(column)}`.trim() || `column ${column + 1}`;
  }

  /** The first values in the column. */
  sample(column: number): Value[] {
    return this.header.sample.flatMap(({ cells }) => (isFilled(cells[column]) ? (cells[column] ?? []) : []));
  }

  fail(cause: string): never {
    throw faultIn(placeIn(this.sheet, this.header.line), cause);
  }

  take<T extends number | undefined>(column: T): T {
    if (column !== undefined) this.taken.add(column);
    return column;
  }

  takeAll(isWanted: (column: number) => boolean): number[] {
    return this.free.filter(isWanted).map((column) => this.take(column));
  }

  /** The column that the user named with a flag: by its heading, or else its number from 1. */
  named(heading: string, flag: string): number {
    const { free } = this;
    const column =
      free.find((each) => this.name(each) === heading) ??
      free.find((each) => bare(heading) !== '' && bare(this.name(each)) === bare(heading)) ??
      free.find((each) => String(each + 1) === heading);
    if (column !== undefined) return this.take(column);
    const choices = free.map((each) => this.name(each));
    return this.fail(
      `--${flag}: There is no column ${quoted(heading)} left. ${suggestion(heading, choices)}`,
    );
  }

  /** The free columns whose heading says that they have the role. None is taken. */
  candidates(role: Role): number[] {
    const unowned = this.free.filter((column) => role !== 'cost' || this.owner(column) === '');
    return columnsFor(role, this.header.headings, unowned);
  }
}
