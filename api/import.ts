import { parse } from 'node:path';
import type { TableOptions } from '../experiments/import/options.js';
import { inFile, readResultTable } from '../experiments/import/read.js';
import { storeRuns } from '../experiments/import/store.js';
import type { ImportSummary } from '../experiments/import/summary.js';
import type { Control } from '../src/util/control.js';
import { distinct } from '../src/util/lists.js';
import { defaultFolder } from './results-folder.js';

export const importFolder = (file: string, out: string | undefined) => out ?? defaultFolder(parse(file).name);

/** The folder is only touched once the whole file has proved sound, and then takes all of it or nothing. */
export async function importTable(
  file: string,
  folder: string,
  options: TableOptions,
  control: Control,
): Promise<ImportSummary> {
  const table = await inFile(file, () => readResultTable(file, options, control));
  const { added, alreadyStored, counts } = await storeRuns(table, file, folder, control);
  return {
    added,
    alreadyStored,
    done: counts.done,
    missing: counts.missing ?? 0,
    instances: table.instances.length,
    procedures: distinct(table.settings.map(({ procedure }) => procedure)),
    parameters: table.parameters,
    ignored: table.leftOut,
  };
}
