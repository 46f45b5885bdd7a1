import { Field, type Fields } from '../../experiments/definition/field.js';
import { InputError } from '../../src/util/errors.js';

const flagFor = (key: string) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** What the user typed after the command. It goes no further than cli/. */
export class Arguments {
  constructor(
    readonly operands: readonly string[],
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  has(flag: string): boolean {
    return this.values[flag] !== undefined && this.values[flag] !== false;
  }

  field(flag: string): Field | undefined {
    return this.has(flag) ? Field.flag(flag, this.values[flag]) : undefined;
  }

  /** The flags by the names that files and the library use: --font-size is fontSize, and --no-titles is titles: false. */
  fields<K extends string>(keys: readonly K[]): Fields<K> {
    const fieldFor = (flag: string) => this.field(flag) ?? this.field(`no-${flag}`)?.with(false);
    return Object.fromEntries(keys.map((key) => [key, fieldFor(flagFor(key))])) as Fields<K>;
  }

  text(flag: string): string | undefined {
    return this.field(flag)?.text();
  }

  required(flag: string, meaning: string): string {
    const text = this.text(flag);
    if (text === undefined) throw new InputError(`Name ${meaning} with --${flag}.`);
    return text;
  }

  /** Refuses any of `others` beside `flag`. */
  exclusive(flag: string, others: readonly string[]): void {
    const other = others.find((name) => this.has(name));
    if (other !== undefined) this.field(flag)?.fail(`This cannot go with --${other}.`);
  }

  /** Those of the flags that were given, as words for another command line. */
  words(flags: readonly string[]): string[] {
    return flags.flatMap(
      (flag) =>
        this.field(flag)
          ?.items()
          .map((each) => (each.value === true ? `--${flag}` : `--${flag}=${each.text()}`)) ?? [],
    );
  }
}
