import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Shard } from '../plan/shards.js';

/** Where a shard of the sweep in `folder` goes. */
export function shardFolder(
  folder: string,
  { number, count }: { number: number | string; count: Shard['count'] },
): string {
  return join(folder, 'shards', `${number}-of-${count}`);
}

/** The shard folders of a results folder, or of its `shards` folder itself. */
export function shardFoldersIn(folder: string): string[] {
  return [folder, join(folder, 'shards')]
    .filter((parent) => existsSync(parent) && statSync(parent).isDirectory())
    .flatMap((parent) =>
      readdirSync(parent)
        .filter((name) => /^\d+-of-\d+$/.test(name))
        .sort((a, b) => parseInt(a) - parseInt(b))
        .map((name) => join(parent, name)),
    );
}

/** The results folder that a shard lies in, or else the shard itself. */
export function homeOf(shard: string): string {
  return resolve(shard).replace(/[/\\]shards[/\\]\d+-of-\d+$/, '');
}
