import type { Database } from 'better-sqlite3';
import { jobCount, shopHash, type NamedInstance } from '../src/instance.js';
import { totalTardiness } from '../src/schedule.js';
import { permutationFault } from '../src/sequence.js';
import { fromUnits } from '../src/util/decimal.js';
import { messageOf } from '../src/util/errors.js';
import { counted } from '../src/util/words.js';
import { loadInstance, readConfigurations, readInstances, type StoredInstance } from './planned.js';
import { outcomeReader, type StoredOutcome } from './results.js';
import { runReader } from './runs.js';

export interface Verification {
  /** Runs whose sequence was evaluated again. */
  checked: number;
  /** Runs of commands, which store a cost but no sequence. */
  withoutSequence: number;
  faultCount: number;
  /** The first of them. */
  readonly faults: string[];
}

const MOST_FAULTS = 100;

/** Checks the file, then every stored run, with the plain evaluator and apart from whatever made it. */
export function verifyDatabase(database: Database): Verification {
  const verification: Verification = { checked: 0, withoutSequence: 0, faultCount: 0, faults: [] };
  const found = (fault: string) => {
    if (++verification.faultCount <= MOST_FAULTS) verification.faults.push(fault);
  };
  for (const line of database.prepare<[], string>('PRAGMA integrity_check').pluck().all()) {
    if (line !== 'ok') found(`SQLite: ${line}`);
  }
  for (const { table, parent } of database
    .prepare<[], Record<'table' | 'parent', string>>('PRAGMA foreign_key_check')
    .iterate()) {
    found(`SQLite: a row of ${table} refers to a missing ${parent}`);
  }
  if (verification.faultCount > 0) return verification;

  const configurations = new Map(readConfigurations(database, true).map((row) => [row.id, row]));
  const outcomesOf = outcomeReader(database);
  const forEachRun = runReader(database);
  for (const stored of readInstances(database, true)) {
    const instance = intactInstance(database, stored, found);
    const outcomes = outcomesOf(stored.shopId);
    const seen = new Set<number>();
    forEachRun(stored.id, (configurationId, repetition, resultId) => {
      const outcome = outcomes.get(resultId);
      if (!configurations.has(configurationId)) {
        found(`${stored.name}: a run refers to a missing configuration`);
      }
      if (outcome?.cost === null) return;
      const hasSequence = outcome?.sequence !== null || outcome.afterInsertion !== null;
      verification[hasSequence ? 'checked' : 'withoutSequence']++;
      if (!hasSequence || seen.has(resultId)) return;
      seen.add(resultId);
      const fault = outcome
        ? instance && outcomeFault(instance, outcome)
        : 'its result is missing, or belongs to another instance';
      if (fault === undefined) return;
      const { procedure, parameters } = configurations.get(configurationId) ?? {};
      found(`${stored.name}, ${String(procedure)} ${String(parameters)}, repetition ${repetition}: ${fault}`);
    });
  }
  return verification;
}

function intactInstance(database: Database, stored: StoredInstance, found: (fault: string) => void) {
  try {
    const instance = loadInstance(database, stored);
    if (!instance || shopHash(instance) === stored.shopHash) return instance;
    found(`${stored.name}: its stored times or due dates were changed`);
  } catch (error) {
    found(`${stored.name}: its stored times cannot be read (${messageOf(error)})`);
  }
  return undefined;
}

function outcomeFault(instance: NamedInstance, outcome: StoredOutcome): string | undefined {
  const numbers = (outcome.sequence ?? '').split(' ').map(Number);
  const fault = permutationFault(numbers, jobCount(instance), 1);
  if (fault !== undefined) {
    return `its sequence is not a permutation of ${counted(jobCount(instance), 'job')}: ${fault}`;
  }
  const sequence = numbers.map((number) => number - 1);
  const cost = fromUnits(totalTardiness(instance, sequence), instance.decimals);
  if (cost !== outcome.cost) {
    return `its stored cost is ${String(outcome.cost)}, but its sequence costs ${cost}`;
  }
  const { beforeInsertion: before, afterInsertion: after } = outcome;
  if (after !== null && cost !== after && !(cost === before && before < after)) {
    return `its cost ${cost} does not follow from those before and after insertion, ${String(before)} and ${after}`;
  }
  return undefined;
}
