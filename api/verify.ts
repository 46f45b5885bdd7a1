import { readingAsync } from '../db/open.js';
import { verifyDatabase, type Verification } from '../db/read/verify.js';
import { keyFinder } from '../experiments/plan/stored-keys.js';
import { breather } from '../src/util/breather.js';
import type { Control } from '../src/util/control.js';
import { findMergedResults } from './results-folder.js';

export async function verifyFolder(
  named: string | undefined,
  { note, signal }: Control,
): Promise<Verification> {
  return readingAsync(findMergedResults(named, note), (database) =>
    verifyDatabase(database, keyFinder(), breather(signal)),
  );
}
