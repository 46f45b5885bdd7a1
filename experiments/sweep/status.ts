import { isLocked } from '../../db/file/lock.js';
import { missingShards } from '../../db/merge/merge.js';
import { reading } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import { countRuns, readFailures } from '../../db/read/counts.js';
import type { Failure, RunCounts, SweepRecord } from '../../db/records.js';
import { readSweeps, sweepOnAnotherHost } from '../../db/sweeps.js';

export interface FolderStatus extends RunCounts {
  readonly name: string;
  readonly pending: number;
  /** "2/8" where the folder holds one share. */
  readonly shard: string | null;
  readonly alive: boolean;
  /** Of the sweep that is alive. */
  readonly runsPerSecond: number | null;
  readonly secondsLeft: number | null;
  readonly lastSweep: SweepRecord | null;
  /** The first of the failed runs. */
  readonly failures: readonly Failure[];
  readonly missingShards: readonly string[];
}

/** Of the folder's own database. */
export function folderStatus(folder: string): FolderStatus {
  const isHeld = isLocked(folder);
  return reading(folder, (database) => {
    // A first sweep stores its experiment only once it has made all the instances.
    const experiment = findExperiment(database);
    const { definition = '{"name":""}', shard = null } = experiment ?? {};
    const counts = experiment ? countRuns(database) : { planned: 0, done: 0, failed: 0, leftOut: 0 };
    const pending = Math.max(0, counts.planned - counts.done - counts.failed);
    const lastSweep = readSweeps(database).at(-1) ?? null;
    const alive = isHeld || sweepOnAnotherHost(database) !== undefined;
    const current = alive && lastSweep?.endedAt === null ? lastSweep : undefined;
    const elapsed = current ? (Date.parse(current.updatedAt) - Date.parse(current.startedAt)) / 1000 : 0;
    return {
      name: (JSON.parse(definition) as { name: string }).name,
      ...counts,
      pending,
      shard,
      alive,
      runsPerSecond: current && elapsed > 0 ? current.runs / elapsed : null,
      secondsLeft: current?.secondsLeft ?? null,
      lastSweep,
      failures: readFailures(database),
      missingShards: pending > 0 && shard === null ? missingShards(database) : [],
    };
  });
}
