import { countRuns } from '../../db/counts.js';
import { runsAsCsv } from '../../db/export.js';
import { explained } from '../../db/faults.js';
import { databasePath, openForReading } from '../../db/open.js';
import { readConfigurations } from '../../db/planned.js';
import { leftOutNote } from '../../experiments/differences.js';
import { isReconstruction } from '../../reports/wording.js';
import { distinct } from '../../src/lists.js';
import { counted, listed } from '../../src/words.js';
import type { Given } from '../given.js';
import { note, write } from '../output.js';
import { findResults } from '../results-folder.js';

export default async function exportRuns(given: Given): Promise<number> {
  const folder = findResults(given.operands[0]);
  const all = given.has('all');
  const connection = openForReading(folder);
  const { database } = connection;
  try {
    const { leftOut, failed } = countRuns(database);
    if (leftOut > 0 && !all) note(`${leftOutNote(leftOut)} --all exports them too.`);
    if (failed > 0) note(`${counted(failed, 'failed run has', 'failed runs have')} no row.`);
    const reconstructed = distinct(
      readConfigurations(database, all).map(({ procedure }) => procedure),
    ).filter(isReconstruction);
    if (reconstructed.length > 0) {
      note(`${listed(reconstructed)}: B1 is a reconstruction of Ronconi and Henriques's rule.`);
    }
    for (const chunk of runsAsCsv(database, all)) if (!(await write(chunk))) break;
  } catch (error) {
    throw explained(error, databasePath(folder));
  } finally {
    connection.close();
  }
  return 0;
}
