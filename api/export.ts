import { explained } from '../db/faults.js';
import { databasePath, openForReading } from '../db/open.js';
import { readConfigurations } from '../db/planned.js';
import { countRuns } from '../db/read/counts.js';
import { runsAsCsv } from '../db/read/export.js';
import { findTuning } from '../db/tuning.js';
import { leftOutNote } from '../experiments/plan/differences.js';
import { isReconstruction } from '../reports/text/wording.js';
import type { Control } from '../src/util/control.js';
import { distinct } from '../src/util/lists.js';
import { counted, listed } from '../src/util/words.js';
import { findMergedResults } from './results-folder.js';

/** The folder's runs as chunks of CSV. With `all`, those too that its last experiment leaves out. */
export function* exportRuns(
  named: string | undefined,
  { all }: { readonly all: boolean },
  { note }: Control,
): Generator<string> {
  const folder = findMergedResults(named, note);
  const connection = openForReading(folder);
  const { database } = connection;
  try {
    const { leftOut, failed } = countRuns(database);
    if (leftOut > 0 && !all) note(`${leftOutNote(leftOut)} --all exports them too.`);
    if (failed > 0) note(`${counted(failed, 'failed run has', 'failed runs have')} no row.`);
    if (findTuning(database)) {
      note(
        "These are a tuning's runs, with those of its test (on instances named test/…) and ablation. Settings ran on different instances, " +
          'so compare them only on instances and repetitions that they share.',
      );
    }
    const reconstructed = distinct(
      readConfigurations(database, all).map(({ procedure }) => procedure),
    ).filter(isReconstruction);
    if (reconstructed.length > 0) {
      note(`${listed(reconstructed)}: B1 is a reconstruction of Ronconi and Henriques's rule.`);
    }
    yield* runsAsCsv(database, all);
  } catch (error) {
    throw explained(error, databasePath(folder));
  } finally {
    connection.close();
  }
}
