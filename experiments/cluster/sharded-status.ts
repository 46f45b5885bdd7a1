import { databasePath, hasDatabase, reading } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import { countPlanned, countUnmerged } from '../../db/read/counts.js';
import { ascending, greatest, indices, sum } from '../../src/util/lists.js';
import { folderStatus, type FolderStatus } from '../sweep/status.js';
import { shardFoldersIn } from './shard-folders.js';

export interface ShardedStatus extends FolderStatus {
  readonly shards: readonly FolderStatus[];
}

/** The status of a results folder with its shards, whose runs count whether they are merged or not. */
export function shardedStatus(folder: string): ShardedStatus {
  const { paths, count, hasMerged } = currentShards(folder);
  if (paths[0] === undefined) return { ...folderStatus(folder), shards: [] };

  const merged = hasMerged ? [folderStatus(folder)] : [];
  const shards = paths.map(folderStatus);
  const unmerged = hasMerged
    ? paths.map((path) => reading(path, (shard) => countUnmerged(shard, databasePath(folder))))
    : shards;
  const total = (field: 'done' | 'failed') => sum([...merged, ...unmerged].map((counts) => counts[field]));
  const [planned, done, failed] = [reading(paths[0], countPlanned), total('done'), total('failed')];
  const pending = Math.max(0, planned - done - failed);

  const all = [...merged, ...shards];
  const rates = all.flatMap(({ runsPerSecond }) => runsPerSecond ?? []);
  const times = all.flatMap(({ secondsLeft }) => secondsLeft ?? []);
  const failures = new Map(
    all
      .flatMap((each) => each.failures)
      .map((failure) => [JSON.stringify({ ...failure, command: '' }), failure]),
  );
  const names = indices(count).map((index) => `${index + 1}/${count}`);
  return {
    name: shards[0]?.name ?? '',
    planned,
    done,
    failed,
    leftOut: merged[0]?.leftOut ?? 0,
    pending,
    shard: null,
    alive: all.some(({ alive }) => alive),
    runsPerSecond: rates.length > 0 ? sum(rates) : null,
    secondsLeft: times.length > 0 ? greatest(times) : null,
    lastSweep: merged[0]?.lastSweep ?? null,
    failures: failed > 0 ? [...failures.values()] : [],
    missingShards: pending > 0 ? names.filter((name) => !shards.some(({ shard }) => shard === name)) : [],
    shards,
  };
}

/** The shards of the experiment that was planned last. Splits into other numbers overlap, so only the latest counts. */
function currentShards(folder: string): { paths: string[]; count: number; hasMerged: boolean } {
  const found = [folder, ...shardFoldersIn(folder)].flatMap((path) => {
    const experiment = hasDatabase(path) ? reading(path, findExperiment) : undefined;
    return experiment ? [{ path, ...experiment, count: Number(experiment.shard?.split('/')[1]) }] : [];
  });
  const newestFirst = found.toSorted((a, b) => ascending(b.plannedAt, a.plannedAt));
  const isCurrent = ({ planHash }: (typeof found)[number]) => planHash === newestFirst[0]?.planHash;
  const count = newestFirst.find((each) => isCurrent(each) && each.path !== folder)?.count ?? 0;
  return {
    paths: found
      .filter((each) => isCurrent(each) && each.path !== folder && each.count === count)
      .map(({ path }) => path),
    count,
    hasMerged: found.some((each) => isCurrent(each) && each.path === folder),
  };
}
