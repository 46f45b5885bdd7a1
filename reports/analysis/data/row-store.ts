import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { streamed, type Matrix } from '../../../src/statistics/matrix.js';
import { FlowcalError, messageOf } from '../../../src/util/errors.js';

const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Rows of one width, in memory or on disk. */
export interface RowStore {
  /** A row may be set anew, but none may be skipped. */
  set(index: number, row: Float64Array): void;
  /** The columns from `start` up to `end`, or else all. */
  matrix(start?: number, end?: number): Matrix;
  close(): void;
}

export function rowsInMemory(rows: Float64Array[] = []): RowStore {
  return {
    set: (index, row) => void (rows[index] = row),
    matrix: (start, end) => (start === undefined ? rows : rows.map((row) => row.subarray(start, end))),
    close: () => undefined,
  };
}

/** The file loses its name at once, so that not even a kill leaves it behind. */
export function rowsOnDisk(width: number, mostHeld: number): RowStore {
  const path = join(tmpdir(), `flowcal-${randomUUID()}`);
  let file = writing(() => openSync(path, 'wx+', 0o600));
  rmSync(path);
  let length = 0;
  return {
    set(index, row) {
      writing(() => whole(writeSync, file, row, index * width));
      length = Math.max(length, index + 1);
    },
    matrix: (start = 0, end = width) =>
      streamed(
        length,
        (index) => whole(readSync, file, new Float64Array(end - start), index * width + start),
        mostHeld,
      ),
    close() {
      closeSync(file);
      // The system gives the number to the next file, which a late read must not reach.
      file = -1;
    },
  };
}

type Transfer = (file: number, row: Float64Array, offset: number, length: number, position: number) => number;

/** One call may move only a part of the bytes. */
function whole(transfer: Transfer, file: number, row: Float64Array, place: number): Float64Array {
  for (let done = 0; done < row.byteLength;) {
    const moved = transfer(file, row, done, row.byteLength - done, BYTES * place + done);
    if (moved === 0) throw new RangeError('the temporary file ends too soon');
    done += moved;
  }
  return row;
}

function writing<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new FlowcalError(
      `A report this large keeps its costs in a temporary file, which cannot be written in ${tmpdir()} (${messageOf(error)}). ` +
        'Make room there, or set TMPDIR to another folder.',
    );
  }
}
