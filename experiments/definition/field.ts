import { parseDecimal } from '../../src/decimal.js';
import { atPlace, InputError } from '../../src/errors.js';
import { oneOf } from '../../src/procedures.js';
import { grouped, quoted, suggestion } from '../../src/words.js';

export type FieldPath = readonly (string | number)[];

export interface Origin {
  /** Names a path's place for an error message. */
  place(path: FieldPath): string;
  /** What relative paths start from. */
  readonly folder: string;
  /** On the command line all is text, so numbers and lists have to be recognised in it. */
  readonly isCommandLine: boolean;
}

/** A value from an experiment file or a flag, which knows where it came from. */
export class Field {
  constructor(
    readonly value: unknown,
    readonly origin: Origin,
    private readonly path: FieldPath = [],
  ) {}

  static flag(name: string, value: unknown): Field {
    return new Field(value, { place: () => `--${name}`, folder: process.cwd(), isCommandLine: true });
  }

  get place(): string {
    return this.origin.place(this.path);
  }

  fail(message: string): never {
    throw new InputError(`${this.place}: ${message}`);
  }

  /** Gives this field's place to any input error that `check` throws. */
  check<T>(check: () => T): T {
    return atPlace(() => this.place, check);
  }

  private expected(what: string): never {
    const { value } = this;
    const found =
      value === null || value === undefined || value === ''
        ? 'nothing'
        : typeof value === 'string'
          ? quoted(value)
          : JSON.stringify(value).slice(0, 60);
    return this.fail(`Expected ${what}, but found ${found}.`);
  }

  get isMapping(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  /** A mapping's entries, in the file's order. */
  entries(): [string, Field][] {
    if (!this.isMapping) this.expected('keys with values');
    return Object.entries(this.value as object).map(([key, value]) => [
      key,
      new Field(value, this.origin, [...this.path, key]),
    ]);
  }

  /** A mapping that may have only these keys. */
  keys<K extends string>(known: readonly K[]): Partial<Record<K, Field>> {
    const entries = this.entries();
    for (const [key, field] of entries) {
      if (!known.includes(key as K)) field.fail(`Unknown key ${quoted(key)}. ${suggestion(key, known)}`);
    }
    return Object.fromEntries(entries) as Partial<Record<K, Field>>;
  }

  /** A list's items; anything else is a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return [this];
    return this.value.map((value, index) => new Field(value, this.origin, [...this.path, index]));
  }

  /** Like `items`, but text is split at commas, and there must be something. */
  list(): Field[] {
    const split = (field: Field) =>
      typeof field.value === 'string' && (field === this || this.origin.isCommandLine)
        ? field.value.split(',').map((word) => new Field(word.trim(), this.origin, field.path))
        : [field];
    const items = this.items().flatMap(split);
    return items.length > 0 ? items : this.expected('at least one value');
  }

  text(): string {
    const text = typeof this.value === 'number' ? String(this.value) : this.value;
    if (typeof text !== 'string' || text === '') return this.expected('text');
    return /\p{Cc}/u.test(text) ? this.expected('text on one line') : text;
  }

  choice<T extends string>(what: string, choices: readonly T[]): T {
    const text = this.text();
    return this.check(() => oneOf(what, text, choices));
  }

  number(what = 'a number'): number {
    const { value } = this;
    const number = typeof value === 'string' && parseDecimal(value.trim()) ? Number(value) : value;
    return typeof number === 'number' && Number.isFinite(number) ? number + 0 : this.expected(what);
  }

  integer(least: number, most: number): number {
    const what = `a whole number from ${least} to ${grouped(most)}`;
    const number = this.number(what);
    return Number.isInteger(number) && number >= least && number <= most ? number : this.expected(what);
  }

  with(value: unknown): Field {
    return new Field(value, this.origin, this.path);
  }
}
