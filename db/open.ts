import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError } from '../src/util/errors.js';
import { explained } from './faults.js';
import { checkHeader, migrate, pendingMigrations } from './format.js';
import { allowsWal } from './journal.js';
import { alreadyRunning, lockFolder } from './lock.js';
import { MIGRATIONS } from './schema.js';
import { sweepOnAnotherHost } from './sweeps.js';

export type { Database };

const DATABASE_FILE = 'runs.sqlite';
const SIDE_FILES = ['', '-wal', '-journal'];

export interface Connection {
  readonly database: Database;
  close(): void;
}

export function databasePath(folder: string): string {
  return join(folder, DATABASE_FILE);
}

export function hasDatabase(folder: string): boolean {
  return existsSync(databasePath(folder));
}

/** Users name the database as readily as its folder. */
export function resultsFolder(path: string): string {
  return basename(path) === DATABASE_FILE && !hasDatabase(path) ? dirname(path) : path;
}

/** Never changes the file. Where reading needs a write, for recovery or migration, it reads a copy. */
export function openForReading(folder: string, migrations = MIGRATIONS): Connection {
  const path = databasePath(folder);
  if (!existsSync(path)) {
    throw new InputError(`There is no ${DATABASE_FILE} in ${folder}. Name a results folder.`);
  }
  let database: Database | undefined;
  try {
    checkHeader(path, migrations.length);
    database = new Sqlite(path, { readonly: true, timeout: 30_000 });
    database.pragma('trusted_schema = OFF');
    if (pendingMigrations(database, migrations).length === 0) {
      return { database, close: database.close.bind(database) };
    }
  } catch (error) {
    if (!/^SQLITE_(READONLY|CANTOPEN)/.test(codeOf(error))) {
      database?.close();
      throw codeOf(error).startsWith('SQLITE') ? explained(error, path) : error;
    }
  }
  database?.close();
  return openCopy(path, migrations);
}

function openCopy(path: string, migrations: readonly string[]): Connection {
  const scratch = mkdtempSync(join(tmpdir(), 'flowcal-'));
  const discard = () => {
    rmSync(scratch, { recursive: true, force: true });
  };
  try {
    for (const side of SIDE_FILES.filter((suffix) => existsSync(path + suffix))) {
      copyFileSync(path + side, databasePath(scratch) + side);
      chmodSync(databasePath(scratch) + side, 0o600);
    }
    const database = new Sqlite(databasePath(scratch));
    migrate(database, migrations);
    return {
      database,
      close() {
        database.close();
        discard();
      },
    };
  } catch (error) {
    discard();
    throw error;
  }
}

/** Runs `read` on one consistent view of the database, even while a sweep writes to it. */
export function reading<T>(folder: string, read: (database: Database) => T): T {
  const connection = openForReading(folder);
  try {
    return connection.database.transaction(read)(connection.database);
  } catch (error) {
    throw codeOf(error).startsWith('SQLITE') ? explained(error, databasePath(folder)) : error;
  } finally {
    connection.close();
  }
}

/** As `reading`, for a `read` that pauses: the view holds until its promise settles. */
export async function readingAsync<T>(folder: string, read: (database: Database) => Promise<T>): Promise<T> {
  const connection = openForReading(folder);
  try {
    // A transaction takes its view at its first read.
    connection.database.exec('BEGIN; PRAGMA schema_version');
    return await read(connection.database);
  } catch (error) {
    throw codeOf(error).startsWith('SQLITE') ? explained(error, databasePath(folder)) : error;
  } finally {
    connection.close();
  }
}

/** Takes the folder's lock, and creates or migrates the database. */
export function openForWriting(folder: string, migrations = MIGRATIONS): Connection {
  const path = databasePath(folder);
  let unlock: (() => void) | undefined;
  let database: Database | undefined;
  const close = () => {
    if (database) leaveAsOneFile(database);
    database?.close();
    unlock?.();
  };
  try {
    mkdirSync(folder, { recursive: true });
    unlock = lockFolder(folder);
    if (!existsSync(path)) create(path, migrations);
    checkHeader(path, migrations.length);
    database = new Sqlite(path, { timeout: 250 });
    // References are checked by `verify` instead of three look-ups a run.
    database.pragma('foreign_keys = OFF');
    database.pragma('synchronous = FULL');
    migrate(database, migrations);
    const elsewhere = sweepOnAnotherHost(database);
    if (elsewhere) throw alreadyRunning(folder, elsewhere.host);
    return { database, close };
  } catch (error) {
    database?.close();
    unlock?.();
    throw explained(error, path);
  }
}

/** Under another name first, so that a kill cannot leave something that looks truncated. */
function create(path: string, migrations: readonly string[]): void {
  const draft = `${path}.new`;
  for (const side of [...SIDE_FILES, '-shm']) {
    rmSync(draft + side, { force: true });
    rmSync(path + side, { force: true });
  }
  const database = new Sqlite(draft);
  try {
    database.pragma('page_size = 8192');
    migrate(database, migrations);
  } finally {
    database.close();
  }
  renameSync(draft, path);
}

/** WAL lets readers and the writer pass each other, but only on one host. */
export function chooseJournal(database: Database, isSharedWithOtherHosts: boolean): void {
  const useWal = !isSharedWithOtherHosts && allowsWal(dirname(database.name));
  database.pragma(`journal_mode = ${useWal ? 'WAL' : 'DELETE'}`);
}

/** Out of WAL mode, any client can read the file from a read-only or a network folder. */
function leaveAsOneFile(database: Database): void {
  try {
    database.pragma('journal_mode = DELETE');
  } catch {
    // A reader or a full disk prevents it. The log then stays beside the file, which is just as whole.
  }
}
