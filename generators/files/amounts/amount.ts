// From cells to numbers, each still in the unit that it was written in.

import { counted, quoted, type Note } from '../../../src/util/words.js';
import { faultAt, withText, type Cell } from '../cells/cell.js';
import { lengthOf, parseDuration, type Duration } from '../cells/durations.js';
import { isBlank, kindOf } from '../cells/kinds.js';
import { notANumber, numberIn, type DecimalMark } from '../cells/numbers.js';
import type { Entry } from '../raw-shop.js';
import { unitNamed, type Unit } from '../words/units.js';

export interface Amount {
  readonly cell: Entry;
  readonly value: number;
  readonly unit?: Unit;
}

/** The pieces of an entry that may have a decimal mark. */
export function numbersOf(entry: Entry): Cell[] {
  const duration = kindOf(entry) === 'duration' ? parseDuration(entry.text) : undefined;
  const numbers = duration?.colons
    ? []
    : (duration?.parts.map(({ number }) => withText(entry, number)) ?? [entry]);
  return entry.quantity ? [...numbers, entry.quantity] : numbers;
}

function plainNumber(cell: Cell, mark: DecimalMark, what: string): number {
  const value = numberIn(cell, mark);
  if (value === undefined) throw notANumber(cell, mark, what);
  return value;
}

export function readAmount(cell: Entry, mark: DecimalMark, what: string): Amount {
  const value = numberIn(cell, mark);
  if (value === undefined) {
    const duration = parseDuration(cell.text);
    if (duration) return readDuration(cell, duration, mark);
    throw kindOf(cell) === 'date'
      ? faultAt(cell, `${quoted(cell.text)} is a calendar date, but ${what} is needed.`)
      : notANumber(cell, mark, what);
  }
  const ownUnit = cell.suffix === undefined ? undefined : unitNamed(cell.suffix);
  if (cell.measure?.clock && !ownUnit && value !== 0) {
    throw faultAt(cell, `The heading says ${cell.measure.clock}, but ${cell.text} is not written like 1:30.`);
  }
  return { cell, value, unit: ownUnit ?? cell.measure?.unit };
}

function readDuration(cell: Entry, duration: Duration, mark: DecimalMark): Amount {
  const { value, unit } = lengthOf(duration, (number) => plainNumber(withText(cell, number), mark, 'a time'));
  if (duration.colons !== 1) return { cell, value, unit };
  const { clock, unit: headed } = cell.measure ?? {};
  if (!clock && (headed === 'min' || headed === 's')) {
    throw faultAt(
      cell,
      `Under a heading in ${headed}, ${quoted(cell.text)} could be hours and minutes, or minutes and seconds. Write (h:mm) or (mm:ss) in the heading.`,
    );
  }
  return { cell, value: clock === 'm:ss' ? value / 60 : value, unit };
}

/** A row per job, with the time of the whole job on each machine. */
export function readTimes(rows: readonly (readonly Entry[])[], mark: DecimalMark, note: Note): Amount[][] {
  const blanks: Cell[] = [];
  const times = rows.map((row) => {
    if (row[0] && row.every(({ text }) => text === '')) {
      throw faultAt(
        row[0],
        'The cell is empty, and so are all the times of this job. Fill them in, or remove the job.',
      );
    }
    return row.map((cell) => {
      if (!isBlank(cell)) return readTime(cell, mark);
      if (cell.mergedInto && cell.mergedInto.text !== '') {
        throw faultAt(cell, 'The cell is merged with the one to its left. Give each machine its own time.');
      }
      blanks.push(cell);
      return { cell, value: 0 };
    });
  });
  if (blanks[0]) {
    note(
      `Took ${counted(blanks.length, 'blank or dash', 'blanks or dashes')} as a time of zero, first at ${blanks[0].place()}. The job still passes that machine in its turn.`,
    );
  }
  return times;
}

function readTime(cell: Entry, mark: DecimalMark): Amount {
  const time = readAmount(cell, mark, 'a processing time');
  if (time.value < 0) throw faultAt(cell, `The processing time ${cell.text} is negative.`);
  if (!cell.quantity) return time;
  const quantity = plainNumber(cell.quantity, mark, 'a quantity');
  if (quantity < 0) throw faultAt(cell.quantity, `The quantity ${cell.quantity.text} is negative.`);
  const per = cell.measure?.per;
  if (per !== 'rate') {
    return { ...time, value: (time.value * quantity) / (typeof per === 'number' ? per : 1) };
  }
  if (time.value === 0) {
    throw faultAt(cell, 'At a rate of 0 the job never ends. Leave the cell blank for no work.');
  }
  return { ...time, value: quantity / time.value };
}
