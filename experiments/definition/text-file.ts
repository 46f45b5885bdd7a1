import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText } from '../../generators/files/decode.js';
import { atPlace, InputError } from '../../src/util/errors.js';
import { shown } from '../../src/util/paths.js';
import { Field } from './field.js';

export const LARGEST_FILE = 50e6;

export function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string) => statOf(path)?.isFile() ?? false;

/** A file that is read line by line. */
export class TextFile {
  readonly text: string;
  /** Set where the file is not UTF-8, so that its accented letters may be wrong. */
  readonly guessedEncoding?: string;

  constructor(readonly path: string) {
    const stats = statOf(path);
    if (!stats?.isFile()) throw new InputError(`There is no file ${shown(path)}.`);
    if (stats.size > LARGEST_FILE) throw new InputError(`${shown(path)} is larger than the limit of 50 MB.`);
    const decoded = atPlace(
      () => shown(path),
      () => decodeText(readFileSync(path)),
    );
    this.text = decoded.text;
    this.guessedEncoding = decoded.guessedEncoding;
  }

  /** The file at the path that a field gives. */
  static namedBy(field: Field): TextFile {
    const path = resolve(field.origin.folder, field.text());
    return field.check(() => new TextFile(path));
  }

  /** A value whose place is this file, or a line of it. */
  field(value: unknown, line?: number, folder = dirname(this.path)): Field {
    const place = () => shown(this.path) + (line === undefined ? '' : `:${line}`);
    return new Field(value, { place, folder, isCommandLine: false });
  }

  /** The lines that say something, without their comments. */
  lines(): Field[] {
    return this.text.split('\n').flatMap((line, index) => {
      const comment = [...line.matchAll(/"[^"]*"|#/g)].find(([match]) => match === '#');
      const text = line.slice(0, comment?.index).replace(/\s/g, ' ').trim();
      return text === '' ? [] : [this.field(text, index + 1)];
    });
  }
}
