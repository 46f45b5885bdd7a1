import { expect } from 'vitest';
import { parseInstances } from '../../generators/files/parse.js';
import { InputError } from '../../src/util/errors.js';

/** The first instance in a file's content. `times` and `dues` are in the user's unit. */
export async function read(content, options = {}) {
  const notes = [];
  const all = await parseInstances(Buffer.from(content), 'shop', options, (note) => notes.push(note));
  const own = (value) => value / 10 ** all[0].decimals;
  const times = all[0].processingTimes.map((row) => row.map(own));
  return { ...all[0], times, dues: all[0].dueDates?.map(own), all, notes: notes.join('\n') };
}

/** The message with which a file's content is refused. */
export async function refusal(content, options = {}) {
  const error = await read(content, options).catch((caught) => caught);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

export const csv = (rows, delimiter = ';') => rows.map((row) => `${row.join(delimiter)}\n`).join('');

/** A shop in minutes. */
export const NAMES = ['W1', 'W2', 'W3', 'W4'];
export const TIMES = [
  [90, 60, 150],
  [75, 135, 45],
  [30, 120, 105],
  [165, 15, 60],
];
export const DUES = [330, 720, 450, 1140];
export const START = { start: '2027-03-15T06:00' };

const same = (value) => value;

/** That shop under these headings, which are parted by semicolons. */
export const table = (headings, time = same, due = same) => [
  headings.split(';'),
  ...NAMES.map((name, job) => [name, ...TIMES[job].map(time), due(DUES[job], job)]),
];

export const PLAIN = 'Order;Saw;Drill;Pack;Due';
export const IN_MINUTES = 'Order;Saw (min);Drill (min);Pack (min);Due';
export const hours = (minutes) => minutes / 60;
export const clock = (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
export const dateAfter = (minutes) => new Date(Date.UTC(2027, 2, 15, 6, minutes));

/** The rows with one more column, at `place`. */
export const withColumn = (rows, place, cells) =>
  rows.map((row, index) => row.toSpliced(place, 0, cells[index]));
