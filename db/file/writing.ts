import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import type { Control } from '../../src/util/control.js';
import { explained } from '../faults.js';
import { MIGRATIONS } from '../schema.js';
import { sweepAheadOfClock, sweepOnAnotherHost } from '../sweeps.js';
import { connect, databasePath, SIDE_FILES, type Connection } from './connection.js';
import { checkHeader, looksWhole, migrate, pendingMigrations } from './format.js';
import { leaveAsOneFile, syncFully } from './journal.js';
import { alreadyRunning, lockFolder } from './lock.js';

/** A writer that a reader keeps out gives up soon, so as to answer signals between its tries. */
const WRITER_PATIENCE_MS = 250;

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
