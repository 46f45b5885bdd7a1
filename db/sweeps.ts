import { hostname } from 'node:os';
import type { Database } from 'better-sqlite3';
import type { Ending, Machine, SweepRecord } from './records.js';

/** A sweep writes its heartbeat far more often than this. */
const SILENCE_MS = 30_000;

const now = () => new Date().toISOString();

export function readSweeps(database: Database): SweepRecord[] {
  return database
    .prepare<[], SweepRecord>(
      `SELECT started_at AS startedAt, updated_at AS updatedAt, ended_at AS endedAt, ending, host, pid,
         flowcal, node, cpu, workers, shard, runs, seconds_left AS secondsLeft
       FROM sweep ORDER BY started_at, host, pid`,
    )
    .all();
}

/** Some cluster file systems keep locks to one host, so there the heartbeat has to tell. */
export function sweepOnAnotherHost(database: Database): SweepRecord | undefined {
  const shard = database.prepare<[], string | null>('SELECT shard FROM experiment').pluck().get() ?? null;
  return readSweeps(database).find(
    (sweep) =>
      sweep.endedAt === null &&
      sweep.shard === shard &&
      sweep.host !== hostname() &&
      Date.now() - Date.parse(sweep.updatedAt) < SILENCE_MS,
  );
}

export interface SweepLog {
  beat(runs: number, secondsLeft: number | undefined): void;
  end(ending: Ending): void;
}

export function beginSweep(database: Database, machine: Machine): SweepLog {
  const { lastInsertRowid: id } = database
    .prepare(
      `INSERT INTO sweep (started_at, updated_at, host, pid, flowcal, node, cpu, workers, shard, experiment)
       SELECT @now, @now, @host, @pid, @flowcal, @node, @cpu, @workers, shard, definition FROM experiment`,
    )
    .run({ ...machine, now: now() });
  const beat = database.prepare('UPDATE sweep SET updated_at = ?, runs = ?, seconds_left = ? WHERE id = ?');
  const end = database.prepare('UPDATE sweep SET ended_at = ?, ending = ?, seconds_left = NULL WHERE id = ?');
  return {
    beat: (runs, secondsLeft) => beat.run(now(), runs, secondsLeft ?? null, id),
    end: (ending) => end.run(now(), ending, id),
  };
}
