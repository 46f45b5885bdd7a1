import { existsSync, realpathSync } from 'node:fs';
import { countRuns } from '../../db/counts.js';
import { explained } from '../../db/faults.js';
import { mergeInto, missingShards, type Conflict } from '../../db/merge.js';
import {
  databasePath,
  hasDatabase,
  openForReading,
  openForWriting,
  reading,
  type Database,
} from '../../db/open.js';
import { findExperiment, readExperiment } from '../../db/planned.js';
import type { RunCounts } from '../../db/records.js';
import { InputError } from '../../src/util/errors.js';
import { distinct } from '../../src/util/lists.js';
import type { Note } from '../../src/util/words.js';
import { shardFoldersIn } from './shard-folders.js';

export interface MergeSummary extends RunCounts {
  readonly added: number;
  readonly conflicts: readonly (Conflict & { readonly folder: string })[];
  readonly missingShards: readonly string[];
}

export interface MergeOptions {
  /** Where two databases disagree, keep the result that is there and merge the rest. */
  readonly keepStored: boolean;
  readonly note: Note;
}

/** A folder stands for its own database and for those of the shards that it holds. */
export function mergeFolders(folders: readonly string[], out: string, options: MergeOptions): MergeSummary {
  const target = existsSync(out) ? realpathSync(out) : undefined;
  const sources = distinct(folders.flatMap(databasesIn)).filter((folder) => realpathSync(folder) !== target);
  const usable = sources.filter((folder) => {
    const hasExperiment = reading(folder, findExperiment) !== undefined;
    if (!hasExperiment) options.note(`${folder} holds no experiment yet, and was passed over.`);
    return hasExperiment;
  });

  const connection = openForWriting(out);
  try {
    return mergeAll(connection.database, usable, options);
  } catch (error) {
    throw explained(error, databasePath(out));
  } finally {
    connection.close();
  }
}

function databasesIn(folder: string): string[] {
  const found = [folder, ...shardFoldersIn(folder)].filter(hasDatabase);
  if (found.length > 0) return found;
  throw new InputError(`${folder} is missing, or holds no runs.sqlite. Nothing was merged.`);
}

function mergeAll(
  target: Database,
  folders: readonly string[],
  { keepStored, note }: MergeOptions,
): MergeSummary {
  const experiments = new Set([findExperiment(target)?.planHash]);
  const conflicts = [];
  let added = 0;
  for (const folder of folders) {
    const source = openForReading(folder);
    try {
      experiments.add(readExperiment(source.database).planHash);
      const merged = mergeInto(target, source.database, keepStored);
      added += merged.addedRuns;
      for (const conflict of merged.conflicts) conflicts.push({ ...conflict, folder });
    } finally {
      source.close();
    }
  }
  experiments.delete(undefined);
  if (experiments.size > 1) {
    note('These databases ran different experiments. The report follows the one that was started last.');
  }
  const counts = countRuns(target);
  const isComplete = counts.done + counts.failed === counts.planned;
  return { ...counts, added, conflicts, missingShards: isComplete ? [] : missingShards(target) };
}
