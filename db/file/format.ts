import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { codeOf, InputError } from '../../src/util/errors.js';
import { formatCount } from '../../src/util/words.js';
import { isBusy } from '../faults.js';
import { APPLICATION_ID } from '../schema.js';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;

/** Whether SQLite finds a flowcal database of whole pages. It refuses one that lacks a page by itself. */
export function looksWhole(database: Database): boolean {
  const pragma = (name: string) => database.pragma(name, { simple: true }) as number;
  try {
    return (
      pragma('application_id') === APPLICATION_ID && statSync(database.name).size % pragma('page_size') === 0
    );
  } catch (error) {
    if (isBusy(error) || !codeOf(error).startsWith('SQLITE')) throw error;
    return false;
  }
}

/**
 * Says why a file is not a whole flowcal database, if its header tells. Closing any descriptor drops all of this
 * process's locks on a file, so this is only for one that fails `looksWhole`, which nothing here can be writing.
 */
export function checkHeader(path: string, newestFormat: number): void {
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  // In this order, a commit that ends meanwhile cannot make the file look short.
  const isMidWrite = existsSync(`${path}-wal`) || existsSync(`${path}-journal`);
  const { size } = statSync(path);

  const refusal = (what: string) => new InputError(`${path} ${what} The file was left untouched.`);
  if (!MAGIC.startsWith(header.toString('latin1', 0, Math.min(size, MAGIC.length)))) {
    throw refusal('is not a flowcal database: it is not an SQLite file.');
  }
  if (size < HEADER_BYTES) throw refusal(`is truncated: it has only ${size} bytes.`);
  if (header.readUInt32BE(68) !== APPLICATION_ID) {
    throw refusal("is another program's database, not flowcal's. Choose another folder.");
  }
  checkFormat(path, header.readUInt32BE(60), newestFormat);

  const pageSize = header.readUInt16BE(16);
  const expected = (pageSize === 1 ? 65536 : pageSize) * header.readUInt32BE(28);
  if (size < expected && !isMidWrite) {
    throw refusal(
      `is truncated: it has ${formatCount(size)} of its ${formatCount(expected)} bytes. Copy it again.`,
    );
  }
}

function checkFormat(path: string, format: number, newestFormat: number): void {
  if (format <= newestFormat) return;
  throw new InputError(
    `${path} was written by a newer flowcal (format ${format}; this one knows up to ${newestFormat}). ` +
      'Upgrade flowcal. The file was left untouched.',
  );
}

/** The steps that the database has yet to take. */
export function pendingMigrations(database: Database, migrations: readonly string[]): readonly string[] {
  const format = database.pragma('user_version', { simple: true }) as number;
  checkFormat(database.name, format, migrations.length);
  return migrations.slice(format);
}

/** All steps or none, so that a failure leaves the old format whole. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const steps = pendingMigrations(database, migrations);
  if (steps.length === 0) return;
  database.transaction(() => {
    for (const step of steps) database.exec(step);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
}
