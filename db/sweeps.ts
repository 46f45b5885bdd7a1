import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import type { Control } from '../src/util/control.js';
import type { Ending, Machine, SweepRecord } from './records.js';
import { despiteReaders } from './write/patience.js';

/** A sweep writes its heartbeat far more often than this. */
const SILENCE_MS = 30_000;

/** Three heartbeats. */
const WATCH_MS = 6_500;
const LOOK_MS = 100;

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

const silenceOf = ({ updatedAt }: SweepRecord) => Date.now() - Date.parse(updatedAt);

function unendedOnOtherHosts(database: Database): SweepRecord[] {
  const shard = database.prepare<[], string | null>('SELECT shard FROM experiment').pluck().get() ?? null;
  return readSweeps(database).filter(
    (sweep) => sweep.endedAt === null && sweep.shard === shard && sweep.host !== hostname(),
  );
}

/** Some cluster file systems keep locks to one host, so there the heartbeat has to tell. */
export function sweepOnAnotherHost(database: Database): SweepRecord | undefined {
  return unendedOnOtherHosts(database).find((sweep) => Math.abs(silenceOf(sweep)) < SILENCE_MS);
}

/**
 * A heartbeat far in the future has no age: a clock was set back, or the hosts' clocks differ. So it is watched, and
 * its sweep is returned if it beats again. One that does not is dated back, so that nobody waits for it twice.
 */
export async function sweepAheadOfClock(
  database: Database,
  control: Control,
  watchMs = WATCH_MS,
): Promise<SweepRecord | undefined> {
  const ahead = () => unendedOnOtherHosts(database).filter((sweep) => silenceOf(sweep) < 0);
  const beats = new Set(ahead().map(({ updatedAt }) => updatedAt));
  if (beats.size === 0) return undefined;
  control.note(
    'The last sign of a sweep on another host lies in the future. Watching whether it still runs.',
  );
  for (let waited = 0; waited < watchMs; waited += LOOK_MS) {
    await setTimeout(LOOK_MS);
    control.signal?.throwIfAborted();
    const alive = (await despiteReaders(control, ahead)).find(({ updatedAt }) => !beats.has(updatedAt));
    if (alive) return alive;
  }
  const dateBack = database.prepare('UPDATE sweep SET updated_at = ? WHERE updated_at = ?');
  const past = new Date(Date.now() - SILENCE_MS).toISOString();
  for (const beat of beats) await despiteReaders(control, () => dateBack.run(past, beat));
  return undefined;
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
