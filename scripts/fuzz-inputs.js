// The inputs of fuzz-readers.js. Each follows from its number, so that it can be made again.

import { Buffer } from 'node:buffer';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const PIECES = [
  ...',;\t"\n\r -.0[]{}():/#%=<>\0é分',
  ...'1e9 1e999 1e-999 99999999999999999999 0.3333333333333333 1.234 1,5 -1 46461 20270315 null true __proto__'.split(
    ' ',
  ),
  ...'due job machine operation time Qty Total Reldue LB instance unit constructor #N/A n/a jobs times'.split(
    ' ',
  ),
  ...'(h)|(min)|min/piece|pcs/h|(mm:ss)|(shifts)|1:30|24:00|1h30|PT1H|5 PM|1 day 2:00|[]|{}|[[1,2]]'.split(
    '|',
  ),
  ...'2027-03-15|2027-03-15T17:30+01:00|03/04/27|31.02.2027|15 Mar|0000-00-00|9999-12-31|3月15日'.split('|'),
  ...'XFD1048576|<f/>|<v>|</row>| t="e"| t="d"| s="1"| hidden="1"|<mergeCell ref="A1:C9"/>'.split('|'),
];
const OPTIONS = {
  start: ['2027-03-15T06:00', '2027-03-15', '2027-03-15T06:00Z', '0001-01-01'],
  unit: ['s', 'min', 'h', 'd'],
  rows: ['jobs', 'machines'],
  dateOrder: ['dmy', 'mdy', 'ymd'],
  dueTimes: ['clock', 'elapsed'],
  decimalMark: ['point', 'comma'],
  dueColumn: ['2', '5', 'Due'],
  nameColumn: ['1', '3'],
  quantityColumn: ['2', 'Qty'],
  machineColumns: [['2', '3']],
  longForm: [['1', '2', '3']],
};

/** Integers below a bound, by Park and Miller's generator. */
function randomFrom(seed) {
  let state = (Math.imul(seed, 0x9e3779b1) >>> 1) % 2_147_483_646 || 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

export function inputNumbered(number, samples) {
  const below = randomFrom(number);
  const anyOf = (list) => list[below(list.length)];

  const edit = (text) => {
    const tokens = text.split(anyOf([/([,;\t\n])/, /(\n)/, /([^\p{L}\d])/u, /([<>"])/]));
    const [place, other] = [below(tokens.length), below(tokens.length)];
    const stranger = () =>
      anyOf(
        anyOf(samples)
          .toString()
          .split(/[,;\n]/),
      );
    anyOf([
      () => (tokens[place] = anyOf(PIECES)),
      () => (tokens[place] = stranger()),
      () => (tokens[place] += anyOf(PIECES)),
      () => (tokens[place] = tokens[other]),
      () => tokens.splice(place, 1 + below(4)),
      () => tokens.splice(place, below(8) === 0 ? tokens.length : 0, tokens[other]),
      () =>
        (tokens[place] = tokens
          .slice(place, place + 2)
          .join('')
          .slice(0, 60)
          .repeat(below(20) === 0 ? 3000 : 3)),
    ])();
    return tokens.join('');
  };
  const damaged = (text) => (below(2) === 0 ? edit(text) : damaged(edit(text)));

  const sample = anyOf(samples);
  let bytes;
  if (below(20) === 0) bytes = sample.map((byte) => (below(sample.length) < 3 ? below(256) : byte));
  else if (sample.toString('latin1', 0, 2) === 'PK') {
    const parts = unzipSync(sample);
    const name = anyOf(
      Object.keys(parts).filter((part) => (below(3) ? /sheet\d|strings/i : /^xl/).test(part)),
    );
    bytes = zipSync(
      { ...parts, [name]: strToU8(damaged(strFromU8(parts[name] ?? new Uint8Array()))) },
      { level: 0 },
    );
  } else bytes = damaged(sample.toString());

  const given = Object.entries(OPTIONS).filter(([key]) => below(/start|unit/.test(key) ? 2 : 16) === 0);
  return {
    bytes: Buffer.from(bytes),
    options: Object.fromEntries(given.map(([key, values]) => [key, anyOf(values)])),
  };
}
