// Why a column should not be taken for a machine without asking.

import { distinct, greatest, item, least, sum } from '../../../../src/util/lists.js';
import { kindOf } from '../../cells/kinds.js';
import { readHeading, saysSomething, type Measure } from '../../words/measure.js';
import { mayMeanDue, roleOf, type Role } from '../../words/roles.js';
import { contentsOf } from '../contents.js';
import type { Column } from '../frame/frame.js';
import { middleOf } from '../scales.js';
import { isDerived } from './derived.js';

/** A column that may be a machine. */
export interface Suspect {
  readonly column: Column;
  /** Its index among all columns. */
  readonly place: number;
  readonly role?: Role;
  readonly measure: Measure;
  /** As in M1 or "Station 2". */
  readonly number?: number;
  /** Its heading names a stage of production. */
  readonly isProcess: boolean;
  /** Its heading or its cells name one. */
  readonly hasUnit: boolean;
  readonly values: readonly number[];
  /** Of a typical value. */
  readonly size: number;
}

type Doubt = (
  suspect: Suspect,
  machines: readonly Suspect[],
  due: Pick<Suspect, 'place' | 'values'> | undefined,
) => string | undefined;

/** How far a machine's typical time may lie from that of the others, and how far if it is named as a process. */
const [USUAL_REACH, PROCESS_REACH] = [8, 200];

export const doubtAboutHeading: Doubt = (suspect, machines, due) => {
  const { column, place, role, number, isProcess } = suspect;
  const { text } = column.heading;
  const others = machines.filter((other) => other !== suspect);
  if (text === '') return 'It has no heading.';
  if (role === 'setup') {
    return 'It looks like set-up times, which must be added to the times of their machine.';
  }
  if (others.some((other) => other.column.heading.text === text)) return 'Two columns have that heading.';
  if (number !== undefined) {
    const before = machines[machines.indexOf(suspect) - 1]?.number ?? -1;
    return before >= number ? 'The numbered columns are out of order, so the route is unclear.' : undefined;
  }
  if (role === 'machine' || role === 'operation') return 'It could also say where or when a job is made.';
  if (!isProcess && others.some((other) => other.number !== undefined)) {
    return 'The other machines are numbered, and it is not.';
  }
  if (!due && (roleOf(text) === 'due' || (mayMeanDue(text) && !/^delivery$/i.test(text)))) {
    return 'It could also hold the due dates.';
  }
  if (due && place > due.place && item(machines, 0).place < due.place) {
    return 'It stands after the due dates, apart from the other machines.';
  }
  if (isProcess) return undefined;
  if (contentsOf(column) !== 'amounts') return 'It holds no plain times.';

  const withUnit = others.filter(({ hasUnit }) => hasUnit).length;
  if (!suspect.hasUnit && withUnit > 1 && 2 * withUnit > others.length) {
    return 'The others name a unit, and it does not.';
  }
  const isLast = suspect === machines.at(-1) && others.length > 0;
  return !due && isLast && endsOtherwise(suspect, others)
    ? 'It alone seems to be in another unit, as due dates might be.'
    : undefined;
};

/** Whether the others share a unit, or in an unknown language a last word, that this one lacks. */
function endsOtherwise(suspect: Suspect, others: readonly Suspect[]): boolean {
  const endingOf = ({ column: { heading }, measure }: Suspect) =>
    measure.unit ?? /[\s_(（[](\p{L}+)\P{L}*$/u.exec(heading.text)?.[1];
  const [shared, ...more] = distinct(others.map(endingOf));
  if (more.length > 0 || shared === endingOf(suspect)) return false;
  return (
    suspect.measure.unit !== undefined ||
    suspect.measure.hasUnknown === true ||
    (shared !== undefined && others.length > 1)
  );
}

export const doubtAboutValues: Doubt = (suspect, machines, due) => {
  const { column, values, size, number, isProcess } = suspect;
  const others = machines.filter((other) => other !== suspect);
  if (number !== undefined || others.length === 0 || values.length < 2) return undefined;

  const table = machines.map((machine) => machine.values);
  if (
    (!isProcess || distinct(values).length > 3) &&
    isDerived(machines.indexOf(suspect), table, due?.values)
  ) {
    return 'It is the sum of other columns, or otherwise follows from them.';
  }

  const sizes = others.map((other) => other.size).filter((size) => size > 0);

  if (!due && !isProcess && sizes.length > 0) {
    const covered = values.filter(
      (value, row) => value >= 0.7 * sum(others.map((other) => item(other.values, row))),
    );
    const isAtEnd = suspect === machines[0] || suspect === machines.at(-1);
    const factor = isAtEnd || 2 * covered.length > values.length ? 2.2 : 5;
    if (sum(values) > factor * greatest(others.map((other) => sum(other.values)))) {
      return 'Its numbers are well above the others, like due dates.';
    }
  }
  if (saysSomething(readHeading(column.heading.text).measure)) return undefined;

  const reach = isProcess ? PROCESS_REACH : USUAL_REACH;
  const isApart =
    values.length > 3 && others.every((other) => other.isProcess && least(values) > greatest(other.values));
  if (sizes.length > 0 && size > (isApart && !isProcess ? 3 : reach) * middleOf(sizes)) {
    return 'Its numbers are on another scale than the others, like prices or order numbers.';
  }
  return isProcess || values.length < 3 ? undefined : doubtAboutPattern(suspect, sizes);
};

function doubtAboutPattern(
  { column, values, size, place }: Suspect,
  sizes: readonly number[],
): string | undefined {
  if (!values.every(Number.isInteger) || column.cells.some((cell) => kindOf(cell) === 'duration')) {
    return undefined;
  }
  if (column.cells.some(({ text }) => /^0\d{2,}$/.test(text))) return 'It has leading zeros, like a code.';
  const isNumbering =
    distinct(values).length === values.length && greatest(values) - least(values) < values.length;
  const countsUp = values.every((value, row) => value === item(values, 0) + row);
  if (isNumbering && (values.length > 5 || (countsUp && (place === 0 || values.length > 3)))) {
    return 'It counts like job numbers.';
  }

  if (size > 0 && sizes.length > 1 && 4 * size < least(sizes) && 2 * greatest(values) < middleOf(sizes)) {
    return 'Its numbers are far below the others, like priorities or quantities.';
  }
  return least(values) >= 1000 &&
    greatest(values) < 1.05 * least(values) &&
    least(values) > 2 * greatest(sizes)
    ? 'Its numbers are all alike, like years or codes.'
    : undefined;
}
