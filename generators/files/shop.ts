import type { NamedInstance } from '../../src/instance.js';
import { checkSize, checkTimes, LIMITS } from '../../src/limits.js';
import { unguarded } from '../../src/util/csv.js';
import { fromUnits, unitsAt, type Decimal } from '../../src/util/decimal.js';
import { item, sum } from '../../src/util/lists.js';
import { formatCount, quoted } from '../../src/util/words.js';
import { faultAt, type Cell, type RawShop } from './cells/cell.js';
import { DATE_ADVICE, findDecimalMark, readNumber } from './cells/numbers.js';
import type { ReadOptions } from './options.js';

/** An instance from a file, which may lack due dates. */
export type FileInstance = Omit<NamedInstance, 'dueDates'> & { readonly dueDates?: readonly number[] };

const MOST_DECIMALS = 6;
const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/;

/** Reads the numbers, and scales them all by the least power of ten that makes them integers. */
export function toInstance(raw: RawShop, name: string, options: ReadOptions): FileInstance {
  checkSize(raw.times.length, raw.times[0]?.length ?? 0);
  const mark =
    options.decimalMark ??
    findDecimalMark([...raw.times.flat(), ...(raw.dueDates ?? [])], raw.mayGroupWithPoints ?? false);
  let decimals = 0;
  const read = (cell: Cell, what: string) => {
    const value = readNumber(cell, mark, what);
    if (value.places > MOST_DECIMALS) {
      throw faultAt(cell, `${cell.text} has more than ${MOST_DECIMALS} decimal places. Round it.`);
    }
    decimals = Math.max(decimals, value.places);
    return { cell, value };
  };
  const times = raw.times.map((row) => row.map((cell) => read(cell, 'a processing time')));
  const dues = raw.dueDates?.map((cell) => read(cell, 'a due date'));

  const scaled = ({ cell, value }: { cell: Cell; value: Decimal }, limit: number) => {
    const units = Number(unitsAt(value, decimals));
    if (Math.abs(units) <= limit) return units;
    const reason = decimals > 0 ? ` in a file with ${decimals} decimal places` : '';
    throw faultAt(
      cell,
      `${cell.text} is beyond the limit of ${formatCount(fromUnits(limit, decimals))}${reason}.`,
    );
  };
  const processingTimes = times.map((row) =>
    row.map((time) => {
      if (time.value.units < 0n) {
        throw faultAt(time.cell, `The processing time ${time.cell.text} is negative.`);
      }
      return scaled(time, LIMITS.processingTime);
    }),
  );
  checkTimes(processingTimes);
  if (
    raw.dueDates?.every(({ text }) => COMPACT_DATE.test(text)) &&
    fromUnits(sum(processingTimes.flat()), decimals) < 1e6
  ) {
    throw faultAt(item(raw.dueDates, 0), `${item(raw.dueDates, 0).text} ${DATE_ADVICE}`);
  }
  return {
    name,
    decimals,
    processingTimes,
    dueDates: dues?.map((due) => scaled(due, LIMITS.dueDate)),
    jobNames: raw.jobNames && checkedNames(raw.jobNames),
    machineNames: unlessDefault(raw.machineNames?.map(oneLine), (index) => `M${index + 1}`),
  };
}

export function oneLine(text: string): string {
  return unguarded(text.replace(/[\s\p{Cc}]+/gu, ' ').trim());
}

function checkedNames(cells: readonly Cell[]): readonly string[] | undefined {
  const seen = new Map<string, Cell>();
  for (const cell of cells) {
    const name = oneLine(cell.text);
    if (name === '') throw faultAt(cell, 'The cell is empty, but a job name is needed.');
    const first = seen.get(name);
    if (first) {
      throw faultAt(cell, `The job name ${quoted(name)} is repeated; it first stands at ${first.place()}.`);
    }
    seen.set(name, cell);
  }
  return unlessDefault([...seen.keys()], (index) => String(index + 1));
}

function unlessDefault(names: readonly string[] | undefined, defaultName: (index: number) => string) {
  return names?.every((name, index) => name === defaultName(index)) ? undefined : names;
}
