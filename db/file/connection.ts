import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';

const DATABASE_FILE = 'runs.sqlite';
export const SIDE_FILES = ['', '-wal', '-journal'];

/** Long enough to outlast any commit. */
const PATIENCE_MS = 30_000;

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
export const connect = (path: string, readonly = false): Database =>
  new Sqlite(resolve(path), { readonly, timeout: PATIENCE_MS });
