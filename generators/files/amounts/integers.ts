import { LIMITS } from '../../../src/limits.js';
import { fromUnits } from '../../../src/util/decimal.js';
import { formatCount, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { withoutNoise } from '../cells/numbers.js';
import type { Amount } from './amount.js';
import type { Amounts } from './one-unit.js';
import { findIn, greatestIn, sumIn } from './rows.js';

const MOST_DECIMALS = 6;
/** Large numbers leave less room for decimals, but are never rounded more coarsely than this. */
const FEWEST_DECIMALS = 3;

const unitsAt = (value: number, places: number) => Math.round(withoutNoise(value * 10 ** places)) + 0;
const roundedTo = (value: number, places: number) =>
  Number.isInteger(value) ? value : unitsAt(value, places) / 10 ** places;

/** The fewest places that hold the value, once it is rounded to `most`. */
function placesOf(value: number, most: number): number {
  if (Number.isInteger(value)) return 0;
  let [units, places] = [unitsAt(value, most), most];
  for (; places > 0 && units % 10 === 0; places--) units /= 10;
  return places;
}

/** Scales all numbers by the least power of ten that makes them integers. */
export function asIntegers({ times, dueDates }: Amounts, note: Note) {
  const all = [...times, dueDates ?? []];
  const sizeOf = ({ value }: Amount) => Math.abs(value);
  const room = Math.min(
    LIMITS.processingTime / greatestIn(times, sizeOf),
    LIMITS.totalWork / sumIn(times),
    LIMITS.dueDate / greatestIn([dueDates ?? []], sizeOf),
  );
  const most = Math.max(FEWEST_DECIMALS, Math.min(MOST_DECIMALS, Math.floor(Math.log10(room))));
  const decimals = greatestIn(all, ({ value }) => placesOf(value, most));

  const scaled = (limit: number) => (amount: Amount) => {
    const units = unitsAt(roundedTo(amount.value, most), decimals);
    if (Math.abs(units) <= limit) return units;
    const reason = decimals > 0 ? ` in a file with ${decimals} decimal places` : '';
    throw faultAt(
      amount.cell,
      `${withoutNoise(amount.value)} is beyond the limit of ${formatCount(fromUnits(limit, decimals))}${reason}.`,
    );
  };
  const processingTimes = times.map((row) => row.map(scaled(LIMITS.processingTime)));
  const rounded = findIn(all, ({ value }) => roundedTo(value, most) !== withoutNoise(value));
  if (rounded) note(`Rounded long decimals to ${most} places, first at ${rounded.cell.place()}.`);
  return { decimals, processingTimes, dueDates: dueDates?.map(scaled(LIMITS.dueDate)) };
}
