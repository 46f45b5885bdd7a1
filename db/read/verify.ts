import type { Database } from 'better-sqlite3';
import { jobCount, shopHash, type NamedInstance } from '../../src/instance.js';
import { totalTardiness } from '../../src/schedule.js';
import { permutationFault } from '../../src/sequence.js';
import { fromUnits } from '../../src/util/decimal.js';
import { messageOf } from '../../src/util/errors.js';
import { counted, quoted } from '../../src/util/words.js';
import {
  loadInstance,
  readConfigurations,
  readInstances,
  type StoredConfiguration,
  type StoredInstance,
} from '../planned.js';
import { runReader } from '../runs.js';
import { isImported } from './imported.js';
import { outcomeReader, type StoredOutcome } from './results.js';

export interface Verification {
  /** Runs whose sequence was evaluated again. */
  checked: number;
  /** Runs that store a cost but no sequence: those of commands, and imported ones. */
  withoutSequence: number;
  readonly imported: boolean;
  faultCount: number;
  /** The first of them. */
  readonly faults: string[];
}

/** The keys that a run's result may have; undefined where the database cannot tell. */
export type KeysOfRun = (
  configuration: StoredConfiguration,
  repetition: number,
) => readonly string[] | undefined;

export type KeyFinder = (instance: StoredInstance, shop: NamedInstance | undefined) => KeysOfRun;

const MOST_FAULTS = 100;

/** Checks the file, then every stored run, with the plain evaluator and apart from whatever made it. */
export async function verifyDatabase(
  database: Database,
  keysOn: KeyFinder,
  breathe: () => Promise<void>,
): Promise<Verification> {
  const imported = isImported(database);
  const verification: Verification = { checked: 0, withoutSequence: 0, imported, faultCount: 0, faults: [] };
  const found = (fault: string) => {
    if (++verification.faultCount <= MOST_FAULTS) verification.faults.push(fault);
  };
  await checkFile(database, found, breathe);
  if (verification.faultCount > 0) return verification;

  const configurations = new Map(readConfigurations(database, true).map((row) => [row.id, row]));
  const [outcomesOf, forEachRun] = [outcomeReader(database), runReader(database)];
  for (const stored of readInstances(database, true)) {
    await breathe();
    const instance = intactInstance(database, stored, found);
    const [outcomes, keysOf] = [outcomesOf(stored.shopId), keysOn(stored, instance)];
    const [evaluated, faulty] = [new Set<number>(), new Set<number>()];

    const faultOf = (configuration: StoredConfiguration, repetition: number, outcome: StoredOutcome) => {
      const hasSequence = outcome.sequence !== null || (outcome.afterInsertion !== null && !!instance);
      if (outcome.cost !== null) verification[hasSequence ? 'checked' : 'withoutSequence']++;
      if (keysOf(configuration, repetition)?.includes(outcome.key) === false) {
        return `its result has the key ${quoted(outcome.key)}, which is not this run's`;
      }
      if (!instance || !hasSequence || evaluated.has(outcome.id)) return undefined;
      evaluated.add(outcome.id);
      return outcomeFault(instance, outcome);
    };
    forEachRun(stored.id, (configurationId, repetition, resultId) => {
      const [configuration, outcome] = [configurations.get(configurationId), outcomes.get(resultId)];
      if (!configuration) {
        found(`${stored.name}: a run refers to a missing configuration`);
        return;
      }
      const fault = outcome
        ? faultOf(configuration, repetition, outcome)
        : 'its result is missing, or belongs to another instance';
      if (fault === undefined || faulty.has(resultId)) return;
      faulty.add(resultId);
      const { procedure, parameters } = configuration;
      found(`${stored.name}, ${procedure} ${parameters}, repetition ${repetition}: ${fault}`);
    });
  }
  return verification;
}

async function checkFile(database: Database, found: (fault: string) => void, breathe: () => Promise<void>) {
  for (const line of database.prepare<[], string>('PRAGMA integrity_check').pluck().all()) {
    if (line !== 'ok') found(`SQLite: ${line}`);
  }
  await breathe();
  const orphans = database.prepare<[], Record<'table' | 'parent', string>>('PRAGMA foreign_key_check');
  for (const { table, parent } of orphans.iterate()) {
    found(`SQLite: a row of ${table} refers to a missing ${parent}`);
  }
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
