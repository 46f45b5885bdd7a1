import { realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { linkPendingRuns } from '../../db/merge/link.js';
import { mergeInto, missingShards, type Conflict, type MergeRules } from '../../db/merge/merge.js';
import { hasDatabase, openForReading, reading, writing, type Database } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import { countRuns } from '../../db/read/counts.js';
import { IMPORTED } from '../../db/read/imported.js';
import type { RunCounts } from '../../db/records.js';
import { findTuning } from '../../db/tuning.js';
import { admitReaders, allOrNothing } from '../../db/write/patience.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { distinct } from '../../src/util/lists.js';
import { keyFinder } from '../plan/stored-keys.js';
import { shardFoldersIn } from './shard-folders.js';
import { likelyHolders, skippedFolders } from './skipped.js';

export interface MergeSummary extends RunCounts {
  readonly added: number;
  readonly conflicts: readonly (Conflict & { readonly folder: string })[];
  readonly missingShards: readonly string[];
  /** Absent where the merged folder is whole. */
  readonly lacking?: Lacking;
}

/** The runs that the merged folder lacks, and what is known of where they are. */
export interface Lacking {
  readonly runs: number;
  /** Merged folders whose own sweep has runs to go. */
  readonly unfinished: readonly string[];
  /** Folders that a shard left runs to, and that are no longer there. */
  readonly lostFolders: readonly string[];
  /** Folders nearby that have further results on the same instances. */
  readonly likelyFolders: readonly string[];
}

const pendingOf = ({ planned, done, failed }: RunCounts) => planned - done - failed;

/** A folder stands for its own database and for those of the shards that it holds. */
export async function mergeFolders(
  folders: readonly string[],
  out: string,
  rules: MergeRules,
  control: Control,
): Promise<MergeSummary> {
  const all = distinct(folders.flatMap(databasesIn)).filter((folder) => {
    const hasExperiment = reading(folder, findExperiment) !== undefined;
    if (!hasExperiment) control.note(`${folder} holds no experiment yet, and was passed over.`);
    return hasExperiment;
  });
  if (all.length === 0 && !hasDatabase(out)) throw new InputError('There is nothing to merge yet.');

  const tuned = [...all, ...[out].filter(hasDatabase)].find((folder) => reading(folder, findTuning));
  if (tuned !== undefined) {
    throw new InputError(
      `${tuned} holds a tuning, whose runs follow from one another, so it cannot be merged. To go on with it, raise its budget.`,
    );
  }

  return writing(out, control, async (target) => {
    admitReaders(target);
    const merger = new Merger(target, out, control);
    noteOtherExperiments(target, all, control);
    for (const folder of all) await merger.take(folder, rules);
    if (pendingOf(countRuns(target)) > 0) await merger.complete(skippedFolders(all).found, rules);

    const counts = countRuns(target);
    const summary = { ...counts, added: merger.added, conflicts: merger.conflicts };
    if (pendingOf(counts) <= 0) return { ...summary, missingShards: [] };
    const missing = missingShards(target);
    const unfinished = all.filter(
      (folder) => !merger.isTarget(folder) && pendingOf(reading(folder, countRuns)) > 0,
    );
    const isExplained = missing.length + unfinished.length + merger.conflicts.length > 0;
    const lacking = {
      runs: pendingOf(counts),
      unfinished,
      lostFolders: skippedFolders(all).lost,
      likelyFolders: isExplained ? [] : likelyHolders(target, all),
    };
    return { ...summary, missingShards: missing, lacking };
  });
}

function databasesIn(folder: string): string[] {
  const found = [folder, ...shardFoldersIn(folder)].filter(hasDatabase);
  if (found.length > 0) return found;
  throw new InputError(`${folder} is missing, or holds no runs.sqlite. Nothing was merged.`);
}

function noteOtherExperiments(target: Database, folders: readonly string[], { note }: Control): void {
  const experiments = [findExperiment(target), ...folders.map((folder) => reading(folder, findExperiment))];
  const plans = distinct(experiments.flatMap((experiment) => experiment?.planHash ?? []));
  if (plans.length < 2) return;
  note(
    plans.includes(IMPORTED)
      ? 'The report of a folder with a sweep leaves out its imported runs. To compare the two, export it with --all, and import that file into a new folder.'
      : 'These databases ran different experiments. The report follows the one that was started last.',
  );
}

/** Takes each folder once, however it is spelt. */
class Merger {
  added = 0;
  readonly conflicts: MergeSummary['conflicts'][number][] = [];
  private readonly taken: Set<string>;

  constructor(
    private readonly target: Database,
    private readonly out: string,
    private readonly control: Control,
  ) {
    this.taken = new Set([realpathSync(out)]);
  }

  isTarget(folder: string): boolean {
    return realpathSync(folder) === realpathSync(this.out);
  }

  async take(folder: string, rules: MergeRules): Promise<void> {
    if (this.taken.has(realpathSync(folder))) return;
    this.taken.add(realpathSync(folder));
    const source = openForReading(folder);
    try {
      const { addedRuns, conflicts } = await mergeInto(this.target, source.database, rules, this.control);
      this.added += addedRuns;
      for (const conflict of conflicts) this.conflicts.push({ ...conflict, folder });
    } finally {
      source.close();
    }
  }

  /** Takes what the shards skipped. Those results may have been computed for other runs, so the runs are linked anew. */
  async complete(skipped: readonly string[], rules: MergeRules): Promise<void> {
    const { target, control } = this;
    for (const folder of skipped.filter((path) => !this.taken.has(path))) {
      if (!reading(folder, findExperiment)) continue;
      const shown = relative('', folder) || '.';
      control.note(`The shards left out what ${shown} holds, so that is merged too.`);
      await this.take(shown, { ...rules, keepExperiment: true });
    }
    this.added += await allOrNothing(target, control, () =>
      linkPendingRuns(target, keyFinder(), breather(control.signal)),
    );
  }
}
