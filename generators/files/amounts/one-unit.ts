// Finds the unit of every amount, and converts them all to the smallest.

import { distinct, greatest, item, sum, transpose } from '../../../src/util/lists.js';
import { quoted, type Note } from '../../../src/util/words.js';
import { faultAt } from '../cells/cell.js';
import { hasOwnUnit } from '../cells/kinds.js';
import type { StatedUnits } from '../words/remarks.js';
import { secondsIn, type Unit } from '../words/units.js';
import type { Amount } from './amount.js';
import { findIn, sumIn } from './rows.js';

export interface Amounts {
  readonly times: readonly (readonly Amount[])[];
  readonly dueDates?: readonly Amount[];
}

export const UNIT_ADVICE = 'Add --unit s, min, h or d, or name the unit in the heading, as in "(min)".';

/** Zero is the same in every unit. */
const lacksUnit = ({ unit, value }: Amount) => !unit && value !== 0;
const mapped = ({ times, dueDates }: Amounts, ofTime: (time: Amount) => Amount, ofDue = ofTime): Amounts => ({
  times: times.map((row) => row.map(ofTime)),
  dueDates: dueDates?.map(ofDue),
});

/** `fallback` holds the units of what names none. */
export function inOneUnit(
  written: Amounts,
  fallback: StatedUnits,
  note: Note,
): Amounts & { unit?: Unit; isConverted?: boolean } {
  const or = (unit?: Unit) => (amount: Amount) => (unit && lacksUnit(amount) ? { ...amount, unit } : amount);
  const amounts =
    (fallback.times ?? fallback.dueDates)
      ? mapped(written, or(fallback.times), or(fallback.dueDates))
      : written;
  const all = [...amounts.times, amounts.dueDates ?? []];
  const units = distinct(all.flatMap((row) => distinct(row.map(({ unit }) => unit)))).filter(
    (unit) => unit !== undefined,
  );
  const unit = units.toSorted((a, b) => (secondsIn(a) ?? 0) - (secondsIn(b) ?? 0))[0];
  const unnamed = findIn(all, lacksUnit);
  if (unnamed) checkAssumption(amounts, unnamed, units, note);
  if (!unit || units.length === 1) return { ...amounts, unit: unit ?? fallback.times };

  const uneven = findIn(all, (amount) => amount.unit && secondsIn(amount.unit) === undefined);
  if (uneven) {
    throw faultAt(
      uneven.cell,
      `The file mixes ${units.join(' and ')}, but the clock runs day and night and knows no ${uneven.unit ?? ''}. Write hours or dates instead.`,
    );
  }
  note(
    `Converted ${units.filter((other) => other !== unit).join(' and ')} to ${unit}, the unit of all results.`,
  );
  const converted = (amount: Amount) => ({
    ...amount,
    value: (amount.value * (secondsIn(amount.unit ?? unit) ?? 1)) / (secondsIn(unit) ?? 1),
  });
  const isConverted = findIn(amounts.times, (time) => (time.unit ?? unit) !== unit) !== undefined;
  return { ...mapped(amounts, converted), unit, isConverted };
}

/** Numbers without a unit are taken to be in that of the rest, unless there is a reason to doubt it. */
function checkAssumption(amounts: Amounts, unnamed: Amount, units: readonly Unit[], note: Note): void {
  const { times, dueDates = [] } = amounts;
  const ask = ({ cell }: Amount, reason: string) =>
    faultAt(cell, `${quoted(cell.text)} has no unit, ${reason}. ${UNIT_ADVICE}`);
  if (units.length > 1) throw ask(unnamed, `and the rest of the file is in ${units.join(' and ')}`);
  const [unit] = units;
  for (const group of unit ? [times, [dueDates]] : []) {
    const bare = findIn(group, lacksUnit);
    const own = bare && findIn(group, ({ cell }) => hasOwnUnit(cell));
    if (own) throw ask(bare, `unlike ${quoted(own.cell.text)}`);
  }
  const [bareTime, namedTime] = [findIn(times, lacksUnit), findIn(times, (time) => time.unit)];
  if (bareTime && namedTime && !areAlike(times)) {
    throw ask(bareTime, 'and is far from the times that have one');
  }
  const isImpossible = (due: Amount, job: number) => due.value < sumIn([item(times, job)]);
  if (unit && bareTime && !namedTime && 2 * dueDates.filter(isImpossible).length > dueDates.length) {
    throw ask(bareTime, `and in ${unit} most jobs would take longer than their due date allows`);
  }
  const mayHaveUnit = unit ?? [...item(times, 0), ...dueDates].some(({ cell }) => cell.measure?.hasUnknown);
  if (mayHaveUnit && !areOnOneScale(amounts)) {
    throw ask(unnamed, 'and the due dates would be out of all proportion to the times if they shared one');
  }
  if (unit) note(`Took the numbers that name no unit as ${unit} too; --unit says otherwise.`);
}

/** Whether the times that name no unit are about as long as those that do. */
function areAlike(times: Amounts['times']): boolean {
  const sample = times
    .slice(0, 200)
    .flat()
    .filter(({ value }) => value > 0);
  const meanOf = (list: readonly Amount[]) => sumIn([list]) / list.length;
  const ratio = meanOf(sample.filter(lacksUnit)) / meanOf(sample.filter(({ unit }) => unit));
  return !(ratio > 12 || ratio < 1 / 12);
}

/** Due dates are seldom far from the time that the work takes, whereas the next unit is 24 or 60 times larger. */
function areOnOneScale({ times, dueDates = [] }: Amounts): boolean {
  const values = times.map((row) => row.map(({ value }) => value));
  const horizon = greatest([...values, ...transpose(values)].map(sum));
  const dues = dueDates.map(({ value }) => value).filter((value) => value > 0);
  return dues.length === 0 || (greatest(dues) > horizon / 10 && sum(dues) / dues.length < 10 * horizon);
}
