// Outside WAL mode a reader keeps the writer out, so the writer waits, and says so.

import { setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import type { Control } from '../../src/util/control.js';
import { isBusy } from '../faults.js';
import { chooseJournal } from '../file/journal.js';

export const WAITING = 'Waiting for another program to finish reading the database.';

/** A writer keeps new readers out while it tries, and they look only every 100 ms. This much between tries lets them in. */
const GAP_MS = 150;

function pauseAfter(tries: number, note: Control['note']): Promise<void> {
  if (tries === 4) note(WAITING);
  return setTimeout(GAP_MS);
}

export async function despiteReaders<T>({ note, signal }: Control, write: () => T | Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await write();
    } catch (error) {
      if (!isBusy(error)) throw error;
    }
    await pauseAfter(tries, note);
    signal?.throwIfAborted();
  }
}

/** False when a reader kept it out. */
type Commit = () => boolean;

/** For commits that are made by the clock, and that the next can make up for. */
export function leavingGaps(commit: Commit): () => void {
  let notBefore = 0;
  return () => {
    if (performance.now() >= notBefore && !commit()) notBefore = performance.now() + GAP_MS;
  };
}

/** For a last commit, which gets a few tries even after a stop. */
export async function untilCommitted({ note, signal }: Control, commit: Commit): Promise<void> {
  for (let tries = 0; !commit() && !(signal?.aborted && tries >= 2); tries++) {
    await pauseAfter(tries, note);
  }
}

/** One transaction around a `write` that pauses. Nothing of it is kept if it throws, or if `keeps` says no. */
export function allOrNothing<T>(
  database: Database,
  control: Control,
  write: () => Promise<T>,
  keeps: (result: T) => boolean = () => true,
): Promise<T> {
  return despiteReaders(control, async () => {
    database.exec('BEGIN');
    try {
      const result = await write();
      // A commit that has to wait keeps new readers out, so they cannot starve it.
      if (keeps(result)) await despiteReaders(control, () => database.exec('COMMIT'));
      return result;
    } finally {
      if (database.inTransaction) database.exec('ROLLBACK');
    }
  });
}

/** Lets readers go on through a long transaction, unless one of them prevents the change of journal. */
export function admitReaders(database: Database): void {
  try {
    chooseJournal(database, false);
  } catch (error) {
    if (!isBusy(error)) throw error;
  }
}
