import { createHash } from 'node:crypto';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { checkLimit } from '../../src/limits.js';
import { codeOf, InputError, messageOf } from '../../src/util/errors.js';
import { hashOfBytes } from '../../src/util/hashes.js';

const MOST_BYTES = 50e6;
const CHUNK = 1 << 20;

function unreadable(error: unknown): InputError {
  return new InputError(
    codeOf(error) === 'ENOENT' ? 'There is no such file.' : `It cannot be read (${messageOf(error)}).`,
  );
}

export async function readBytes(path: string, signal?: AbortSignal): Promise<Buffer> {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError('This is a folder, but one file is needed.');
    if (stats.isCharacterDevice()) throw new InputError('This is a device, not a file.');
    checkLimit('bytes in one file', stats.size, MOST_BYTES);
    if (stats.isFile()) return readFileSync(path);

    // A pipe tells no size beforehand.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { signal }) as AsyncIterable<Buffer>) {
      checkLimit('bytes in one file', (size += chunk.length), MOST_BYTES);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof InputError ? error : unreadable(error);
  }
}

/** What `hashOfBytes` gives for the file's bytes, however many they are. */
export async function hashOfFile(path: string, signal?: AbortSignal): Promise<string> {
  try {
    if (statSync(path).size <= CHUNK) return hashOfBytes(readFileSync(path));
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path, { signal, highWaterMark: CHUNK })) {
      hash.update(chunk as Buffer);
    }
    return hash.digest('hex').slice(0, hashOfBytes('').length);
  } catch (error) {
    signal?.throwIfAborted();
    throw new InputError(`${path}: ${unreadable(error).message}`);
  }
}
