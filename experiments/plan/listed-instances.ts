import { resolve } from 'node:path';
import type { InstanceSource } from '../../src/instance-source.js';
import { InputError } from '../../src/util/errors.js';
import { hashOf } from '../../src/util/hashes.js';
import { distinct, item } from '../../src/util/lists.js';
import { quoted } from '../../src/util/words.js';
import { isFile } from '../definition/text-file.js';

export interface ListedSource extends InstanceSource {
  /** For an instance from a list: its id as irace gives it, and the words that a command gets for it. */
  readonly listed?: { readonly id: string; readonly words: readonly string[] };
}

export interface ListContext {
  /** What relative paths start from. */
  readonly folder: string;
  readonly isTest: boolean;
  readonly forCommandsOnly: boolean;
  readonly read: (files: readonly string[]) => Promise<InstanceSource[]>;
}

/** An instance for each line. Where its first word is a file, the file's bytes are part of what it is. */
export async function listedSources(
  list: readonly (readonly string[])[],
  { folder, isTest, forCommandsOnly, read }: ListContext,
): Promise<ListedSource[]> {
  const pathOf = (words: readonly string[]) => resolve(folder, item(words, 0));
  const files = distinct(list.map(pathOf)).filter(isFile);
  if (!forCommandsOnly) {
    const odd = list.find((words) => words.length > 1 || !isFile(pathOf(words)));
    if (!odd) return read(files);
    throw new InputError(
      `The instance ${quoted(odd.join(' '))} is not the path of a file, so only a command can run on it. Leave out the built-in procedures and modules.`,
    );
  }

  const byPath = new Map(
    (files.length > 0 ? await read(files) : []).map((source) => [source.file?.path, source]),
  );
  const taken = new Set<string>();
  return list.map((words, index) => {
    const [first = '', ...rest] = words;
    const source = byPath.get(pathOf(words));
    const usualName = [source?.name ?? first, ...rest].join(' ');
    // irace takes a repeated line as a further instance.
    const name = taken.has(usualName) ? `${usualName} (${index + 1})` : usualName;
    taken.add(name);
    const own = source?.file?.hash;
    return {
      ...source,
      name,
      file: {
        path: source?.file?.path ?? first,
        hash: own && rest.length === 0 ? own : hashOf(own ?? first, rest),
      },
      listed: { id: `${index + 1}${isTest ? 't' : ''}`, words },
    };
  });
}
