import { hasDatabase, reading } from '../db/open.js';
import { findTuning } from '../db/tuning.js';
import { shardedStatus, type ShardedStatus } from '../experiments/cluster/sharded-status.js';
import { queuedFor } from '../experiments/cluster/slurm-submit.js';
import type { Setting } from '../src/setting.js';
import type { Control } from '../src/util/control.js';
import { messageOf } from '../src/util/errors.js';
import type { Note } from '../src/util/words.js';
import { findResults } from './results-folder.js';

export interface Status extends ShardedStatus {
  /** The Slurm jobs that the sweep waits for, while no task of it is running. */
  readonly queued: readonly string[];
  /** Only of a tuning: the runs that its choice rests on so far, and that choice. */
  readonly tuning?: { readonly runs: number; readonly best: Setting | null };
}

const QUEUE_TIMEOUT_MS = 5_000;

export function statusOf(named: string | undefined, { note }: Control): Status {
  const folder = findResults(named, note);
  const status = shardedStatus(folder);
  const record = hasDatabase(folder) ? reading(folder, findTuning) : undefined;
  return {
    ...status,
    queued: status.pending > 0 && !status.alive ? queuedJobs(folder, note) : [],
    tuning: record && { runs: record.race?.runs ?? 0, best: record.race?.winner?.setting ?? null },
  };
}

function queuedJobs(folder: string, note: Note): string[] {
  try {
    return queuedFor(folder, QUEUE_TIMEOUT_MS).map(({ id }) => id);
  } catch (error) {
    note(`The sweep may be waiting in Slurm's queue, but ${messageOf(error)}`);
    return [];
  }
}
