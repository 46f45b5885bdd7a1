import type { Database } from 'better-sqlite3';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { FlowcalError, InputError } from '../../src/util/errors.js';
import { groupBy, indices } from '../../src/util/lists.js';
import { quoted } from '../../src/util/words.js';
import { findExperiment, readExperiment } from '../planned.js';
import { importedFrom, isImported } from '../read/imported.js';
import { runPlacer, runReader, runWriter } from '../runs.js';
import { agree, ImportWriter, IS_IMPORTED_INSTANCE, readImportedInstances } from '../write/import.js';
import { allOrNothing, despiteReaders } from '../write/patience.js';
import * as sql from './sql.js';

export interface Conflict {
  readonly instance: string;
  readonly procedure: string;
  readonly parameters: string;
  readonly repetition: number;
  readonly storedCost: number;
  readonly otherCost: number;
}

export interface Merged {
  readonly addedRuns: number;
  /** One run for each result on which the two disagree. */
  readonly conflicts: readonly Conflict[];
}

export interface MergeRules {
  /** Where the two disagree, keep the result that is there and merge the rest. */
  readonly keepStored: boolean;
  /** Keep the target's experiment, even if the source's was planned later. */
  readonly keepExperiment?: boolean;
}

/**
 * Copies all of `source` into `target`, or none of it if they disagree on a result and `keepStored` is
 * not set. A done run replaces a failed one.
 */
export async function mergeInto(
  target: Database,
  source: Database,
  { keepStored, keepExperiment = false }: MergeRules,
  control: Control,
): Promise<Merged> {
  const adopts = !keepExperiment && prevails(source, target);
  const files = [target, source].flatMap((each) => importedFrom(each) ?? []);
  const copyAll = async () => {
    const importer = new ImportWriter(target);
    addImportedInstances(importer, source);
    target.exec(sql.MATCH_NAMES);
    const merged = await copyShops(target, breather(control.signal));
    target.exec(sql.COPY_HISTORY);
    if (adopts) target.exec(sql.ADOPT_EXPERIMENT);
    target.exec(sql.FINISH);
    if (isImported(target)) importer.plan(files);
    return merged;
  };
  const keeps = ({ conflicts }: Merged) => keepStored || conflicts.length === 0;

  await despiteReaders(control, () => target.prepare('ATTACH ? AS source').run(source.name));
  try {
    const merged = await allOrNothing(target, control, copyAll, keeps);
    return keeps(merged) ? merged : { ...merged, addedRuns: 0 };
  } finally {
    target.exec('DETACH source');
  }
}

/** A sweep prevails over imported runs, and otherwise the experiment that was planned last. */
function prevails(source: Database, target: Database): boolean {
  const stored = findExperiment(target);
  if (!stored) return true;
  return isImported(source) === isImported(target)
    ? readExperiment(source).plannedAt > stored.plannedAt
    : isImported(target);
}

/** Their names are all that identifies them, so two of one name must not differ in size. */
function addImportedInstances(importer: ImportWriter, source: Database): void {
  for (const instance of readImportedInstances(source)) {
    if (!agree(instance, importer.findInstance(instance.name) ?? instance)) {
      throw new InputError(
        `${quoted(instance.name)} has another size or scenario in ${source.name}, so nothing was taken from there. ` +
          'Import both tables into one folder instead.',
      );
    }
    importer.addInstance(instance);
  }
}

interface IdPair {
  readonly theirs: number;
  readonly ours: number;
}

/** A shop at a time, so that a signal is answered in between. */
async function copyShops(target: Database, breathe: () => Promise<void>): Promise<Merged> {
  const shops = target.prepare<[], IdPair>('SELECT theirs, ours FROM shop_ids').all();
  const instances = groupBy(
    target
      .prepare<[], IdPair & { shop: number; imported: number }>(
        `SELECT theirs, ours, shop_id AS shop, ${IS_IMPORTED_INSTANCE} AS imported
         FROM instance_ids JOIN source.instance ON id = theirs`,
      )
      .all(),
    ({ shop }) => shop,
  );
  const configurationIds = new Map(
    target.prepare<[], [number, number]>('SELECT theirs, ours FROM configuration_ids').raw().all(),
  );
  const conflictsOn = target.prepare<IdPair, Conflict>(sql.CONFLICTS_ON_SHOP);
  const copyResults = target.prepare<IdPair>(sql.COPY_RESULTS_OF_SHOP);
  const resultIdsOf = target.prepare<IdPair, [number, number]>(sql.RESULT_IDS_OF_SHOP).raw();
  const [forEachRun, addRuns, placeRuns] = [
    runReader(target, 'source'),
    runWriter(target),
    runPlacer(target),
  ];

  const conflicts: Conflict[] = [];
  let addedRuns = 0;
  for (const shop of shops) {
    await breathe();
    for (const conflict of conflictsOn.all(shop)) conflicts.push(conflict);
    copyResults.run(shop);
    const resultIds = new Map(resultIdsOf.all(shop));
    for (const { theirs, ours, imported } of instances.get(shop.theirs) ?? []) {
      addedRuns += (imported === 1 ? placeRuns : addRuns)(ours, (add) => {
        forEachRun(theirs, (configurationId, repetition, resultId) => {
          add(ourId(configurationIds, configurationId), repetition, ourId(resultIds, resultId));
        });
      });
    }
  }
  return { addedRuns, conflicts };
}

function ourId(ids: ReadonlyMap<number, number>, theirs: number): number {
  const ours = ids.get(theirs);
  if (ours !== undefined) return ours;
  throw new FlowcalError('A database to merge is damaged. Find it with flowcal verify.');
}

/** The shards, such as "3/8", of the current experiment whose fellows were merged here without them. */
export function missingShards(database: Database): string[] {
  const known = database
    .prepare<[], string>('SELECT known_shard.shard FROM known_shard JOIN experiment USING (plan_hash)')
    .pluck()
    .all();
  const counts = new Set(known.map((shard) => Number(shard.split('/')[1])));
  return [...counts]
    .flatMap((count) => indices(count).map((index) => `${index + 1}/${count}`))
    .filter((shard) => !known.includes(shard));
}
