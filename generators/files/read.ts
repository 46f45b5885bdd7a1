import { basename } from 'node:path';
import { InputError } from '../../src/util/errors.js';
import { hashOfBytes } from '../../src/util/hashes.js';
import type { Note } from '../../src/util/words.js';
import { readBytes } from './bytes.js';
import { PlacedError } from './cells/cell.js';
import type { ReadOptions } from './options.js';
import { isZip, parseInstances } from './parse.js';
import { oneLine, type FileInstance } from './shop.js';
import { parseInThread } from './thread/start.js';

/** Larger files take long enough to need a thread. A workbook is packed, so it counts for more. */
const QUICK_BYTES = { text: 500_000, workbook: 50_000 };

export interface FileContent {
  readonly instances: readonly FileInstance[];
  /** Of the file's bytes. */
  readonly hash: string;
}

/** The base name without its extension; the ".6_r1" of a generated name is none. */
export function stemOf(path: string): string {
  return oneLine(basename(path).replace(/(?<=.)\.[a-z][a-z\d]{0,4}$/i, ''));
}

/** Reads a file in any layout. Every error names the file, by its `label`. */
export async function readInstanceFile(
  path: string,
  options: ReadOptions,
  note: Note,
  { name = stemOf(path), label = path, signal }: { name?: string; label?: string; signal?: AbortSignal } = {},
): Promise<FileContent> {
  try {
    const bytes = await readBytes(path, signal);
    const instances =
      bytes.length <= QUICK_BYTES[isZip(bytes) ? 'workbook' : 'text']
        ? await parseInstances(bytes, name, options, note)
        : await parseInThread({ bytes, name, options }, { note, signal });
    return { instances, hash: hashOfBytes(bytes) };
  } catch (error) {
    if (error instanceof InputError) {
      error.message = `${label}${error instanceof PlacedError ? ',' : ':'} ${error.message}`;
    }
    throw error;
  }
}
