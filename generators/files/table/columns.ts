import { item } from '../../../src/util/lists.js';
import { listed, quoted, suggestion, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import type { ReadOptions } from '../options.js';
import type { Column } from './frame.js';
import { bare, roleOf, type Role } from './headings.js';

export const titleOf = ({ heading }: Column) => quoted(heading.text);

/** A table's columns, which are handed out one meaning at a time. */
export class Columns {
  private readonly free: Set<Column>;

  constructor(readonly all: readonly Column[]) {
    this.free = new Set(all);
  }

  get rest(): Column[] {
    return [...this.free];
  }

  /** Among columns lettered A, B, C…, a letter means nothing more. */
  roleOf({ heading }: Column): Role | undefined {
    const text = bare(heading.text);
    const letterBefore = String.fromCharCode(text.charCodeAt(0) - 1);
    const isLettered =
      text.length === 1 && this.all.some((column) => bare(column.heading.text) === letterBefore);
    return isLettered ? undefined : roleOf(heading.text);
  }

  withRole(role: Role): Column[] {
    return this.rest.filter((column) => this.roleOf(column) === role);
  }

  take<T extends Column | undefined>(column: T): T {
    if (column) this.free.delete(column);
    return column;
  }

  /** The column that a flag names, by its heading or else by its number from 1. */
  takeNamed(name: string, flag: string): Column {
    const exact = this.all.filter(({ heading }) => heading.text === name);
    const alike =
      exact.length > 0 ? exact : this.all.filter(({ heading }) => bare(heading.text) === bare(name));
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

  /** Call this after the other flags have taken their columns. */
  takeDueDates({ dueColumn }: ReadOptions): Column | undefined {
    if (dueColumn !== undefined) return this.takeNamed(dueColumn, '--due-column');
    const [first, second] = this.withRole('due');
    if (first && second) {
      throw faultAt(
        second.heading,
        `Both ${titleOf(first)} and ${titleOf(second)} could hold the due dates. Name one with --due-column.`,
      );
    }
    return this.take(first);
  }

  /** Says what each column was taken for, and which were left. */
  describe(taken: readonly string[], dueDates: Column | undefined, note: Note): void {
    note(
      `Read ${taken.join(', ')} and ${dueDates ? `due dates from ${titleOf(dueDates)}` : 'no due dates'}.`,
    );
    const foreign = [...this.withRole('weight'), ...this.withRole('release')];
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
