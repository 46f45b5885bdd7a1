import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Control } from '../src/util/control.js';
import { codeOf, InputError } from '../src/util/errors.js';
import { explained } from './faults.js';
import { checkHeader, looksWhole, migrate, pendingMigrations } from './format.js';
import { leaveAsOneFile, syncFully } from './journal.js';
import { alreadyRunning, lockFolder } from './lock.js';
import { MIGRATIONS } from './schema.js';
import { sweepAheadOfClock, sweepOnAnotherHost } from './sweeps.js';

export type { Database };
export { chooseJournal } from './journal.js';

const DATABASE_FILE = 'runs.sqlite';
const SIDE_FILES = ['', '-wal', '-journal'];

/** A reader waits for a commit. A writer gives up soon, so as to answer signals between its tries. */
const READER_PATIENCE_MS = 30_000;
const WRITER_PATIENCE_MS = 250;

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

/** By its absolute path, since the driver trims the name and takes "file:" for an address. */
const connect = (path: string, readonly = false) =>
  new Sqlite(resolve(path), { readonly, timeout: READER_PATIENCE_MS });

/** Never changes the file. Where reading needs a write, for recovery or migration, it reads a copy. */
export function openForReading(folder: string, migrations = MIGRATIONS): Connection {
  const path = databasePath(folder);
  if (!existsSync(path)) {
    throw new InputError(`There is no ${DATABASE_FILE} in ${folder}. Name a results folder.`);
  }
  let database: Database | undefined;
  try {
    database = connect(path, true);
    if (!looksWhole(database)) checkHeader(path, migrations.length);
    database.pragma('trusted_schema = OFF');
    if (pendingMigrations(database, migrations).length === 0) {
      return { database, close: database.close.bind(database) };
    }
  } catch (error) {
    if (!/^SQLITE_(READONLY|CANTOPEN)/.test(codeOf(error))) {
      database?.close();
      throw explainedIfSqlite(error, folder);
    }
  }
  database?.close();
  return openCopy(path, migrations);
}

/** A system error while reading is not about writing, and names its own cause. */
const explainedIfSqlite = (error: unknown, folder: string) =>
  codeOf(error).startsWith('SQLITE') ? explained(error, databasePath(folder)) : error;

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
    const database = connect(databasePath(scratch));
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
    throw explainedIfSqlite(error, folder);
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
    throw explainedIfSqlite(error, folder);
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
    if (existsSync(path)) checkFile(path, migrations);
    else create(path, migrations);
    database = connect(path);
    // References are checked by `verify` instead of three look-ups a run.
    database.pragma('foreign_keys = OFF');
    syncFully(database);
    migrate(database, migrations);
    database.pragma(`busy_timeout = ${WRITER_PATIENCE_MS}`);
    const elsewhere = sweepOnAnotherHost(database);
    if (elsewhere) throw alreadyRunning(folder, elsewhere.host);
    return { database, close };
  } catch (error) {
    database?.close();
    unlock?.();
    throw explained(error, path);
  }
}

/** Runs `write` as the folder's one writer, on whichever host the others may be. */
export async function writing<T>(
  folder: string,
  control: Control,
  write: (database: Database) => Promise<T>,
): Promise<T> {
  const connection = openForWriting(folder);
  try {
    const elsewhere = await sweepAheadOfClock(connection.database, control);
    if (elsewhere) throw alreadyRunning(folder, elsewhere.host);
    return await write(connection.database);
  } catch (error) {
    throw explained(error, databasePath(folder));
  } finally {
    connection.close();
  }
}

/** Through a connection that cannot write, so that a file which is refused stays untouched. */
function checkFile(path: string, migrations: readonly string[]): void {
  const database = connect(path, true);
  try {
    if (looksWhole(database)) pendingMigrations(database, migrations);
    else checkHeader(path, migrations.length);
  } finally {
    database.close();
  }
}

/** Under another name first, so that a kill cannot leave something that looks truncated. */
function create(path: string, migrations: readonly string[]): void {
  const draft = `${path}.new`;
  for (const side of [...SIDE_FILES, '-shm']) {
    rmSync(draft + side, { force: true });
    rmSync(path + side, { force: true });
  }
  const database = connect(draft);
  try {
    database.pragma('page_size = 8192');
    syncFully(database);
    migrate(database, migrations);
  } finally {
    database.close();
  }
  renameSync(draft, path);
}
