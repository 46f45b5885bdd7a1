import { cached, item } from '../../../src/util/lists.js';
import { listed, quoted, suggestion, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { bare } from '../words/bare.js';
import { readHeading, under, type Measure } from '../words/measure.js';
import { roleOf, type Role } from '../words/roles.js';
import type { Column } from './frame/frame.js';

export const titleOf = ({ heading }: Column) => quoted(heading.text);

/** A flag may leave out the heading's unit. */
export const isCalled = ({ heading }: Column, name: string) =>
  [heading.text, readHeading(heading.text).subject].some((text) => bare(text) === bare(name));

/** A table's columns, which are handed out one meaning at a time. */
export class Columns {
  private readonly free: Set<Column>;
  private readonly meanings = new Map<Column, { role?: Role; measure: Measure }>();
  private readonly headings: ReadonlySet<string>;
  /** Where columns end in A, B, C…, an H or a D among them is no unit. */
  private readonly hasLetters: boolean;

  constructor(readonly all: readonly Column[]) {
    this.free = new Set(all);
    this.headings = new Set(all.map(({ heading }) => bare(heading.text)));
    this.hasLetters = all.some(({ heading }) => /(^|[ _([-])[abc][)\]]?$/i.test(heading.text));
  }

  get rest(): Column[] {
    return [...this.free];
  }

  private meaningOf(column: Column) {
    return cached(this.meanings, column, () => {
      const { text, group = '' } = column.heading;
      // Among columns lettered A, B, C…, a letter means nothing more.
      const isLettered =
        bare(text).length === 1 && this.headings.has(String.fromCharCode(bare(text).charCodeAt(0) - 1));
      const role = isLettered ? undefined : roleOf(text);
      const isLabel = this.hasLetters && role !== 'due' && !/[([][hsd][)\]]/.test(text);
      return { role, measure: under(readHeading(text, isLabel).measure, readHeading(group).measure) };
    });
  }

  roleOf(column: Column): Role | undefined {
    return this.meaningOf(column).role;
  }

  measureOf(column: Column): Measure {
    return this.meaningOf(column).measure;
  }

  withRole(...roles: (Role | undefined)[]): Column[] {
    return this.rest.filter((column) => roles.includes(this.roleOf(column)));
  }

  take<T extends Column | undefined>(column: T): T {
    if (column) this.free.delete(column);
    return column;
  }

  /** The column that a flag names, by its heading or else by its number from 1. */
  takeNamed(name: string, flag: string): Column {
    const exact = this.all.filter(({ heading }) => heading.text === name);
    const alike = exact.length > 0 ? exact : this.all.filter((column) => isCalled(column, name));
    const column = alike[0] ?? (/^\d+$/.test(name) ? this.all[Number(name) - 1] : undefined);
    const headings = this.all.map(({ heading }) => heading.text);
    if (!column) {
      throw faultAt(
        item(this.all, 0).heading,
        `${flag}: there is no column ${quoted(name)}. ${suggestion(name, headings)}`,
      );
    }
    if (alike[1]) {
      throw faultAt(
        alike[1].heading,
        `${flag}: two columns are called ${quoted(name)}. Give their numbers instead.`,
      );
    }
    if (!this.free.has(column)) {
      throw faultAt(column.heading, `${flag}: the column ${titleOf(column)} is named twice.`);
    }
    return this.take(column);
  }

  takeIfNamed(name: string | undefined, flag: string): Column | undefined {
    return name === undefined ? undefined : this.takeNamed(name, flag);
  }

  /** Says what each column was taken for, and which were left. */
  describe(taken: readonly string[], dueDates: Column | undefined, note: Note): void {
    note(
      `Read ${taken.join(', ')} and ${dueDates ? `due dates from ${titleOf(dueDates)}` : 'no due dates'}.`,
    );
    const foreign = this.withRole('weight', 'release');
    const others = this.rest.filter((column) => !foreign.includes(column));
    if (foreign.length > 0) {
      note(
        `Ignored ${listed(foreign.map(titleOf))}: weights and release dates are not part of this problem.`,
      );
    }
    if (others.length > 0) {
      note(
        `Ignored ${listed(others.map(titleOf))}. To read a column as a machine, list it in --machine-columns.`,
      );
    }
  }
}
