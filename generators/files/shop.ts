import type { NamedInstance } from '../../src/instance.js';
import { checkSize, checkTimes } from '../../src/limits.js';
import { TIME_UNITS } from '../../src/units.js';
import { unguarded } from '../../src/util/csv.js';
import { quoted, type Note } from '../../src/util/words.js';
import { asIntegers } from './amounts/integers.js';
import { readAmounts } from './amounts/read.js';
import { faultAt, type Cell } from './cells/cell.js';
import type { ReadOptions } from './options.js';
import type { RawShop } from './raw-shop.js';
import { readHeading } from './words/measure.js';

/** An instance from a file, which may lack due dates. */
export type FileInstance = Omit<NamedInstance, 'dueDates'> & { readonly dueDates?: readonly number[] };

export function toInstance(raw: RawShop, name: string, options: ReadOptions, note: Note): FileInstance {
  checkSize(raw.times.length, raw.times[0]?.length ?? 0);
  const amounts = readAmounts(raw, options, note);
  const integers = asIntegers(amounts, note);
  checkTimes(integers.processingTimes);

  // "Saw (h/piece)" is no name for a machine once its times are minutes per job.
  const areHeadingsStale =
    amounts.isConverted === true || raw.times[0]?.some(({ quantity, measure }) => quantity ?? measure?.clock);
  const machineNames = raw.machineNames?.map((heading) =>
    oneLine((areHeadingsStale && readHeading(heading).subject) || heading),
  );
  const unit = TIME_UNITS.find((known) => known === amounts.unit);
  if (options.unit && amounts.unit !== options.unit) {
    note(
      `The results are in ${amounts.unit ?? ''}, as the file says; --unit is only for times that name no unit.`,
    );
  }
  return {
    name,
    ...integers,
    jobNames: raw.jobNames && checkedNames(raw.jobNames),
    machineNames: unlessDefault(machineNames, (index) => `M${index + 1}`),
    ...(unit && { unit }),
    ...(options.start !== undefined && { start: options.start }),
  };
}

export function oneLine(text: string): string {
  return unguarded(text.replace(/[\s\p{Cc}]+/gu, ' ').trim());
}

function checkedNames(cells: readonly Cell[]): readonly string[] | undefined {
  const seen = new Map<string, Cell>();
  for (const cell of cells) {
    const name = oneLine(cell.text);
    if (cell.fault !== undefined) throw faultAt(cell, cell.fault);
    if (name === '') throw faultAt(cell, 'The cell is empty, but a job name is needed.');
    const first = seen.get(name);
    if (first) {
      throw faultAt(
        cell,
        `The job name ${quoted(name)} is repeated; it first stands at ${first.place()}. Name another column with --name-column, or, if each row is one operation, the columns with --long-form job,machine,time.`,
      );
    }
    seen.set(name, cell);
  }
  return unlessDefault([...seen.keys()], (index) => String(index + 1));
}

function unlessDefault(names: readonly string[] | undefined, defaultName: (index: number) => string) {
  return names?.every((name, index) => name === defaultName(index)) ? undefined : names;
}
