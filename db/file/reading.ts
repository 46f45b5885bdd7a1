import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { codeOf, InputError } from '../../src/util/errors.js';
import { explained } from '../faults.js';
import { MIGRATIONS } from '../schema.js';
import { connect, databasePath, SIDE_FILES, type Connection } from './connection.js';
import { checkHeader, looksWhole, migrate, pendingMigrations } from './format.js';

/** Never changes the file. Where reading needs a write, for recovery or migration, it reads a copy. */
export function openForReading(folder: string, migrations = MIGRATIONS): Connection {
  const path = databasePath(folder);
  if (!existsSync(path)) {
    throw new InputError(`There is no runs.sqlite in ${folder}. Name a results folder.`);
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
