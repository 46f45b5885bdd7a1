import { inspect } from 'node:util';
import { oneOf } from '../../src/util/choices.js';
import { parseDecimal } from '../../src/util/decimal.js';
import { atPlace, InputError } from '../../src/util/errors.js';
import { formatCount, quoted, suggestion } from '../../src/util/words.js';

export type FieldPath = readonly (string | number)[];

export interface Origin {
  /** Names a path's place for an error message. */
  place(path: FieldPath): string;
  /** What relative paths start from. */
  readonly folder: string;
  /** On the command line all is text, so numbers and lists have to be recognised in it. */
  readonly isCommandLine: boolean;
}

/** Fields by their keys, of which any may be absent. */
export type Fields<K extends string> = Partial<Record<K, Field>>;

/** ".instances.jobs[0]". */
export function pathText(path: FieldPath): string {
  return path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
}

/** A number or a boolean, with the text that it was read from: 3.10 for 3.1. */
export class Typed {
  constructor(
    readonly value: unknown,
    readonly text: string,
  ) {}
}

/** A value from an experiment file, a flag or a program, which knows where it came from. */
export class Field {
  readonly value: unknown;
  /** How a number or a boolean was written, where that is known. */
  readonly typed?: string;

  constructor(
    value: unknown,
    readonly origin: Origin,
    private readonly path: FieldPath = [],
  ) {
    this.value = value instanceof Typed ? value.value : value;
    this.typed = value instanceof Typed ? value.text : undefined;
  }

  static flag(name: string, value: unknown): Field {
    return new Field(value, { place: () => `--${name}`, folder: process.cwd(), isCommandLine: true });
  }

  /** What a program passed to the library as the argument `name`. */
  static argument(name: string, value: unknown): Field {
    const place = (path: FieldPath) => name + pathText(path);
    return new Field(value, { place, folder: process.cwd(), isCommandLine: false });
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
          : shown(value).slice(0, 60);
    return this.fail(`Expected ${what}, but found ${found}.`);
  }

  get isMapping(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  /** A mapping's entries, in the file's order. */
  entries(): [string, Field][] {
    if (!this.isMapping) this.expected('keys with values');
    return Object.entries(this.value as object)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, this.child(key, value)]);
  }

  /** A mapping that may have only these keys. */
  keys<K extends string>(known: readonly K[]): Fields<K> {
    const entries = this.entries();
    for (const [key, field] of entries) {
      if (!known.includes(key as K)) field.fail(`Unknown key ${quoted(key)}. ${suggestion(key, known)}`);
    }
    return Object.fromEntries(entries) as Fields<K>;
  }

  /** A list's items; anything else is a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return [this];
    return this.value.map((value, index) => this.child(index, value));
  }

  /** A part that was read from another file is a field already, and keeps its own place. */
  private child(step: string | number, value: unknown): Field {
    return value instanceof Field ? value : new Field(value, this.origin, [...this.path, step]);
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

  boolean(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.expected('true or false');
  }

  /** True or absent, so that false and silence make the same experiment. */
  flag(): true | undefined {
    return this.boolean() || undefined;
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
    const what = `a whole number from ${least} to ${formatCount(most)}`;
    const number = this.number(what);
    return Number.isInteger(number) && number >= least && number <= most ? number : this.expected(what);
  }

  with(value: unknown): Field {
    return new Field(value, this.origin, this.path);
  }
}

/** A program can pass what JSON cannot write. */
function shown(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object') return inspect(value);
  try {
    return JSON.stringify(value, (_, part: unknown) => (part instanceof Typed ? part.value : part));
  } catch {
    return inspect(value, { breakLength: Infinity });
  }
}
