// Which result answers which run. A row of run_block holds the result ids of neighbouring configurations
// on one instance, in fields of equal width, since a row per run would cost more to store than to solve.

import type { Database } from 'better-sqlite3';
import { cached } from '../src/util/lists.js';

/** The `run` view spells out the same number. */
const BLOCK = 128;

type Fields = [width: number, text: string];

export type RunVisitor = (configurationId: number, repetition: number, resultId: number) => void;

/** 0 for a pending run. */
function decode([width, text]: Fields): number[] {
  const ids = new Array<number>(BLOCK).fill(0);
  for (let place = 0, at = 0; place < BLOCK && at < text.length; place++) {
    let id = 0;
    // The low four bits of a digit are its value, and those of a space are 0.
    for (const end = at + width; at < end; at++) id = 10 * id + (text.charCodeAt(at) & 15);
    ids[place] = id;
  }
  return ids;
}

function encode(ids: readonly number[]): Fields {
  const width = String(Math.max(...ids)).length;
  const bytes = Buffer.allocUnsafe(BLOCK * width).fill(' ');
  ids.forEach((id, place) => {
    for (let at = (place + 1) * width - 1, rest = id; rest > 0; rest = Math.floor(rest / 10)) {
      bytes[at--] = 48 + (rest % 10);
    }
  });
  return [width, bytes.toString('latin1').trimEnd()];
}

/** Visits an instance's runs. Each configuration's repetitions come in order. */
export function runReader(
  database: Database,
  schema: 'main' | 'source' = 'main',
): (instanceId: number, visit: RunVisitor) => void {
  const select = database
    .prepare<[number], [number, number, ...Fields]>(
      `SELECT block, repetition, width, result_ids FROM ${schema}.run_block WHERE instance_id = ? ORDER BY block, repetition`,
    )
    .raw();
  return (instanceId, visit) => {
    for (const [block, repetition, ...fields] of select.all(instanceId)) {
      decode(fields).forEach((resultId, place) => {
        if (resultId > 0) visit(BLOCK * block + place, repetition, resultId);
      });
    }
  };
}

/** Stores the runs that `list` gives for an instance, and returns how many were new. A stored run stays as it is. */
export function runWriter(
  database: Database,
): (instanceId: number, list: (add: RunVisitor) => void) => number {
  const select = database
    .prepare<[number, number, number], Fields>(
      'SELECT width, result_ids FROM run_block WHERE instance_id = ? AND block = ? AND repetition = ?',
    )
    .raw();
  const replace = database.prepare('REPLACE INTO run_block VALUES (?, ?, ?, ?, ?)');

  return (instanceId, list) => {
    const blocksByRepetition = new Map<number, Map<number, number[]>>();
    let added = 0;
    list((configurationId, repetition, resultId) => {
      const block = Math.floor(configurationId / BLOCK);
      const blocks = cached(blocksByRepetition, repetition, noBlocks);
      let ids = blocks.get(block);
      if (!ids) blocks.set(block, (ids = decode(select.get(instanceId, block, repetition) ?? [1, ''])));
      if (ids[configurationId % BLOCK] !== 0) return;
      ids[configurationId % BLOCK] = resultId;
      added++;
    });
    for (const [repetition, blocks] of blocksByRepetition) {
      for (const [block, ids] of blocks) replace.run(instanceId, block, repetition, ...encode(ids));
    }
    return added;
  };
}

const noBlocks = () => new Map<number, number[]>();

/**
 * Like `runWriter`, for runs that each have a result of their own and whose numbers mean nothing: one whose
 * repetition is taken gets the next after the highest.
 */
export function runPlacer(database: Database): ReturnType<typeof runWriter> {
  const [forEachRun, addRuns] = [runReader(database), runWriter(database)];
  return (instanceId, list) => {
    const placed = new Set<number>();
    const numbers = new Map<number, { taken: Set<number>; highest: number }>();
    const take: (...run: Parameters<RunVisitor>) => number = (configurationId, wished, resultId) => {
      const own = cached(numbers, configurationId, () => ({ taken: new Set<number>(), highest: 0 }));
      const repetition = own.taken.has(wished) ? own.highest + 1 : wished;
      own.taken.add(repetition);
      own.highest = Math.max(own.highest, repetition);
      placed.add(resultId);
      return repetition;
    };
    forEachRun(instanceId, take);
    return addRuns(instanceId, (add) => {
      list((configurationId, wished, resultId) => {
        if (!placed.has(resultId)) add(configurationId, take(configurationId, wished, resultId), resultId);
      });
    });
  };
}

export function countAllRuns(database: Database): number {
  const forEachRun = runReader(database);
  let runs = 0;
  for (const id of database.prepare<[], number>('SELECT id FROM instance').pluck().all()) {
    forEachRun(id, () => runs++);
  }
  return runs;
}
