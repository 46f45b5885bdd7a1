import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { FlowcalError } from '../../src/util/errors.js';
import { isBusy } from '../faults.js';

// The lock is SQLite's on an empty file, because the system releases that however a process ends.
const lockPath = (folder: string) => resolve(folder, '.lock');

/** Long enough to outlast a look by `isLocked`. */
const PATIENCE_MS = 250;

/** Makes this process the folder's one writer, until the returned function is called. */
export function lockFolder(folder: string): () => void {
  const lock = new Sqlite(lockPath(folder), { timeout: PATIENCE_MS });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw isBusy(error) ? alreadyRunning(folder) : error;
  }
  return () => lock.close();
}

export function alreadyRunning(folder: string, host?: string): FlowcalError {
  return new FlowcalError(
    `Another sweep or merge is already running in ${folder}${host === undefined ? '' : ` on ${host}`}. ` +
      'Watch it with flowcal status, or name another folder with --out.',
  );
}

export function isLocked(folder: string): boolean {
  if (!existsSync(lockPath(folder))) return false;
  let lock;
  try {
    lock = new Sqlite(lockPath(folder), { readonly: true, timeout: 20 });
    lock.pragma('schema_version');
    return false;
  } catch (error) {
    return isBusy(error);
  } finally {
    lock?.close();
  }
}
