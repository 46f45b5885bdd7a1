import { writing, type Database } from '../../db/open.js';
import { findExperiment } from '../../db/planned.js';
import { countRuns } from '../../db/read/counts.js';
import { importedFrom, isImported } from '../../db/read/imported.js';
import type { RunCounts } from '../../db/records.js';
import { agree, ImportWriter, type ImportedInstance } from '../../db/write/import.js';
import { admitReaders, allOrNothing } from '../../db/write/patience.js';
import { breather } from '../../src/util/breather.js';
import type { Control } from '../../src/util/control.js';
import { InputError } from '../../src/util/errors.js';
import { quoted, shellWord } from '../../src/util/words.js';
import { faultIn } from './file/sheet.js';
import { inFile } from './read.js';
import { runText } from './runs/checks.js';
import { isNumbered, traitsText, type TableInstance } from './runs/instances.js';
import type { Runs } from './runs/runs.js';

export interface Stored {
  readonly added: number;
  readonly alreadyStored: number;
  /** Of the whole folder. */
  readonly counts: RunCounts;
}

/** Adds all of the file's runs that the folder lacks, or none. */
export function storeRuns(runs: Runs, file: string, folder: string, control: Control): Promise<Stored> {
  return writing(folder, control, async (database) => {
    checkHoldsNoSweep(database, file, folder);
    admitReaders(database);
    const stored = await allOrNothing(database, control, () =>
      inFile(file, () => addRuns(database, runs, file, control)),
    );
    return { ...stored, counts: countRuns(database) };
  });
}

/** A sweep's instances are known by their times and a table's only by name, and the next sweep would push the table out. */
function checkHoldsNoSweep(database: Database, file: string, folder: string): void {
  if (!findExperiment(database) || isImported(database)) return;
  throw new InputError(
    `${folder} holds a sweep, and imported runs need a folder of their own. Nothing was imported. To compare the two:\n` +
      `  flowcal export ${shellWord(folder)} > swept.csv\n` +
      '  flowcal import swept.csv --out both --no-report\n' +
      `  flowcal import ${shellWord(file)} --out both`,
  );
}

async function addRuns(
  database: Database,
  runs: Runs,
  file: string,
  { signal }: Control,
): Promise<Omit<Stored, 'counts'>> {
  const breathe = breather(signal);
  const writer = new ImportWriter(database);
  for (const setting of runs.settings) writer.addSetting(setting);
  const names = runs.instances.map((instance) => storedName(instance, writer));
  const totals = { added: 0, alreadyStored: 0 };
  for (const [index, instance] of runs.instances.entries()) {
    await breathe();
    const name = names[index] ?? '';
    const known = writer.findInstance(name);
    if (known && !agree(known, instance)) {
      throw faultIn(
        runs.place(instance.row),
        `${quoted(name)} has ${traitsText(instance)} here, but ${traitsText(known)} in the folder. Nothing was imported.`,
      );
    }
    const own = runs.on(index);
    const { added, clash } = writer.addRuns({ ...instance, name }, own);
    if (clash) {
      throw faultIn(
        runs.place(clash.run.row, clash.run.column),
        `${runText(clash.run, name)} costs ${clash.run.cost} here, but ${clash.storedCost} in the folder. Nothing was imported. ` +
          'Import a corrected table into a new folder, or give further runs new repetition numbers.',
      );
    }
    totals.added += added;
    totals.alreadyStored += own.length - added;
  }
  writer.plan([...(importedFrom(database) ?? []), file]);
  return totals;
}

/** The table's name, with the size and scenario in front where it also stands for another instance. */
function storedName(instance: TableInstance, writer: ImportWriter): string {
  const full = fullName(instance);
  if (full === instance.name || instance.name === '' || writer.findInstance(full)) return full;
  const namesake = writer.findInstance(instance.name);
  if (namesake && agree(namesake, instance) && (!instance.sharesName || fullName(namesake) === full)) {
    return instance.name;
  }
  return instance.sharesName || (namesake && isNumbered(instance)) ? full : instance.name;
}

function fullName({ name, jobs, machines, tardinessFactor, dueDateRange }: ImportedInstance): string {
  const traits = Object.entries({ n: jobs, m: machines, T: tardinessFactor, R: dueDateRange });
  return [...traits.flatMap(([letter, value]) => (value === null ? [] : letter + String(value))), name]
    .filter(Boolean)
    .join('_');
}
