// A shard that ran with --skip-stored-in is only whole together with that folder, so it remembers where that is.

import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { explained } from '../../db/faults.js';
import { hasFurtherResults } from '../../db/merge/link.js';
import { hasDatabase, reading, type Database } from '../../db/open.js';
import { distinct } from '../../src/util/lists.js';
import { homeOf } from './shard-folders.js';

/** A line for each folder: its absolute path, a tab, and its path from the shard, for when both are moved. */
const recordIn = (shard: string) => join(shard, 'skipped-folders.txt');

const linesOf = (shard: string) =>
  existsSync(recordIn(shard)) ? readFileSync(recordIn(shard), 'utf8').split(/\r?\n/).filter(Boolean) : [];

export function rememberSkipped(shard: string, folder: string): void {
  if (!hasDatabase(folder)) return;
  const lines = distinct([...linesOf(shard), `${resolve(folder)}\t${relative(shard, folder)}`]);
  try {
    mkdirSync(shard, { recursive: true });
    writeFileSync(recordIn(shard), `${lines.join('\n')}\n`);
  } catch (error) {
    throw explained(error, shard);
  }
}

/** The folders that these shards skipped: where they are now, and where the others were. */
export function skippedFolders(shards: readonly string[]): { found: string[]; lost: string[] } {
  const places = shards.flatMap((shard) =>
    linesOf(shard).map((line) => {
      const [was = '', fromShard = ''] = line.split('\t');
      return { was, is: [was, resolve(shard, fromShard)].find(hasDatabase) };
    }),
  );
  return {
    found: distinct(places.flatMap(({ is }) => (is === undefined ? [] : realpathSync(is)))),
    lost: distinct(places.flatMap(({ was, is }) => (is === undefined ? was : []))),
  };
}

const MOST_NEIGHBOURS = 200;

/** For shards that do not tell: the results folders around them that have more on the same instances. */
export function likelyHolders(target: Database, shards: readonly string[]): string[] {
  const homes = distinct(shards.map(homeOf));
  const neighbours = distinct([...homes.map(dirname), resolve(), resolve('results')]).flatMap((parent) =>
    orElse([], () => readdirSync(parent)).map((name) => join(parent, name)),
  );
  return distinct([...homes, ...neighbours])
    .filter((folder) => hasDatabase(folder) && folder !== dirname(target.name))
    .slice(0, MOST_NEIGHBOURS)
    .filter((folder) => orElse(false, () => reading(folder, (other) => hasFurtherResults(other, target))))
    .map((folder) => relative('', folder) || '.');
}

/** Nobody named these folders, so one that cannot be read is no fault of the merge. */
function orElse<T>(fallback: T, look: () => T): T {
  try {
    return look();
  } catch {
    return fallback;
  }
}
