import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasDatabase, reading, resultsFolder } from '../db/open.js';
import { isImported } from '../db/read/imported.js';
import { shardFoldersIn } from '../experiments/cluster/shard-folders.js';
import { InputError } from '../src/util/errors.js';
import { listed, shellWord, type Note } from '../src/util/words.js';

const RESULTS = 'results';

export function defaultFolder(experimentName: string): string {
  return join(RESULTS, experimentName.replace(/[/\\:*?"<>|]|^\.+$/g, '_'));
}

export const reportFolder = (folder: string) => join(folder, 'report');

export const holdsResults = (folder: string) => hasDatabase(folder) || shardFoldersIn(folder).length > 0;

/** The folder that the user named: by its path, its database's, or its experiment's name. */
export function namedResults(named: string): string {
  if (!existsSync(named)) {
    return holdsResults(defaultFolder(named)) ? defaultFolder(named) : resultsFolder(named);
  }
  const folder = resultsFolder(named);
  if (statSync(folder).isDirectory()) return folder;
  const advice = /\.(ya?ml|json)$/i.test(named)
    ? "An experiment's results are in results/<its name>, unless --out said otherwise."
    : /\.(sqlite3?|db)$/i.test(named)
      ? 'Put it into a folder as runs.sqlite, and name that.'
      : `To make one from a table of results: flowcal import ${shellWord(named)} --out <folder>`;
  throw new InputError(`${named} is a file, not a results folder. ${advice}`);
}

/** The folder that the user named, or else the obvious one. */
export function findResults(named: string | undefined, note: Note): string {
  if (named !== undefined) return namedResults(named);
  if (hasDatabase('.')) return '.';
  const found = (existsSync(RESULTS) && statSync(RESULTS).isDirectory() ? readdirSync(RESULTS) : [])
    .map((name) => join(RESULTS, name))
    .filter(holdsResults);
  const chosen =
    found.length === 1 ? found[0] : found.find((folder) => folder === defaultFolder('calibration'));
  if (chosen === undefined) {
    throw new InputError(
      found.length === 0
        ? 'There are no results here. Name a results folder, or start with flowcal run.'
        : `Name one of ${listed(found)}.`,
    );
  }
  if (found.length > 1) note(`Reading ${chosen}, one of ${found.length} results folders here.`);
  return chosen;
}

/** A sweep would push imported runs out of the report, and no command could bring them back. */
export function checkNotImported(folder: string): void {
  if (!hasDatabase(folder) || !reading(folder, isImported)) return;
  throw new InputError(
    `${folder} holds imported runs, and a sweep needs a folder of its own. Name another with --out.`,
  );
}

/** Like `findResults`, for operations that read the folder's own database and not its shards. */
export function findMergedResults(named: string | undefined, note: Note): string {
  const folder = findResults(named, note);
  if (hasDatabase(folder) || !holdsResults(folder)) return folder;
  throw new InputError(
    `${folder} holds only shards. First run: flowcal merge ${shellWord(folder)} --out ${shellWord(folder)}`,
  );
}
