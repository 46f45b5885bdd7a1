// The beam from level to level.

import { baseline, offerChildren, setLevel } from './children';
import {
  DEPARTURES,
  DUE_DATES,
  FRONT,
  history,
  JOB_BITS,
  JOB_MASK,
  jobs,
  keyOf,
  KEYS,
  LAG,
  machines,
  nextNodes,
  nodeAt,
  nodeBytes,
  nodes,
  SEQUENCE,
  SET,
  SIZES,
  swapNodes,
  TARDINESS,
  timesOf,
  waitingOffset,
  WEIGHTS,
  widest,
} from './memory';
import { bound, childAt, clear, length, trim } from './shortlist';

/** In a wide beam, one group of nodes in this many is tried beforehand to guess the bound. */
const SAMPLE = 16;

let placed: i32 = 0;
let count: i32 = 0;

/** How many times its share of the width the sample keeps. Children of one kind make more necessary. */
let margin: f32 = 0;

export function begin(start: f32): void {
  for (let job = 0; job < jobs; job++) store<u64>(8 * job, scrambled(job + 1), KEYS);
  memory.fill(nodes, 0, waitingOffset);
  memory.fill(nodes + waitingOffset, 0xff, nodeBytes - waitingOffset);
  store<f32>(nodes, start, FRONT);
  store<f32>(nodes, start, LAG);
  placed = 0;
  count = 1;
  margin = 2;
}

/** Adds one job to the beam's sequences, and returns the new leader's lag. */
export function advance(width: i32, reach: i32, tail: f32, rounding: f32, farSlope: f32): f32 {
  setLevel(min(jobs, placed + reach), tail, rounding, farSlope);
  let guess: f32 = Infinity;
  if (min(count, width) >= 8 * SAMPLE) {
    shortlistChildren(i32(margin * f32(width)) / SAMPLE, SAMPLE, Infinity);
    guess = bound;
  }
  shortlistChildren(width, 1, guess);
  // A guess that leaves a full beam has dropped nothing that belongs in it.
  const wasTooLow = length < width && guess < Infinity;
  if (wasTooLow) shortlistChildren(width, 1, Infinity);
  margin = wasTooLow ? min<f32>(f32(SAMPLE), 1.5 * margin) : max<f32>(2, 0.98 * margin);

  count = length;
  for (let place = 0; place < count; place++) {
    const child = childAt(place);
    store<i32>(history + 4 * (placed * widest + place), child);
    append(nodeAt(child >>> JOB_BITS), child & JOB_MASK, nextNodes + place * nodeBytes);
  }
  swapNodes();
  placed++;
  return load<f32>(nodes, LAG);
}

/** Writes the leader's sequence. */
export function finish(): void {
  for (let position = jobs - 1, place = 0; position >= 0; position--) {
    const child = load<i32>(history + 4 * (position * widest + place));
    store<i32>(4 * position, child & JOB_MASK, SEQUENCE);
    place = child >>> JOB_BITS;
  }
}

function shortlistChildren(width: i32, stride: i32, initialBound: f32): void {
  clear(initialBound);
  for (let first = 4 * (stride >> 1); first < count; first += 4 * stride) {
    offerChildren(first, min(4, count - first));
    if (length >= 3 * width + 60) trim(width);
  }
  trim(width);
}

function append(parent: i32, job: i32, child: i32): void {
  for (let at = waitingOffset & -16; at < nodeBytes; at += 16) v128.store(child + at, v128.load(parent + at));
  const word = waitingOffset + 4 * (job >> 5);
  store<i32>(child + word, load<i32>(parent + word) & ~(1 << (job & 31)));
  store<u64>(child, load<u64>(parent, SET) + keyOf(job), SET);

  // Scalars in vectors, because only these have a maximum that is one instruction.
  let time = v128.load32_zero(parent, DEPARTURES);
  let front: f32 = 0;
  for (let at = 0, end = 4 * machines, times = timesOf(job); at < end; at += 4) {
    const done = f32x4.add(time, v128.load32_zero(times + at));
    time = f32x4.pmax(done, v128.load32_zero(parent + at, DEPARTURES + 4));
    v128.store32_lane(child + at, time, 0, DEPARTURES);
    front += f32x4.extract_lane(time, 0) * load<f32>(at, WEIGHTS);
  }
  store<f32>(child + waitingOffset - 4, 0);
  const late = max<f32>(0, f32x4.extract_lane(time, 0) - load<f32>(4 * job, DUE_DATES));
  const delay = front - load<f32>(parent, FRONT);
  store<f32>(child, front, FRONT);
  store<f32>(child, load<f32>(parent, LAG) + (delay - load<f32>(4 * job, SIZES)), LAG);
  store<f32>(child, load<f32>(parent, TARDINESS) - baseline + late, TARDINESS);
}

/** Steele, Lea and Flood's SplitMix64. The constants come in halves, since the linter reads literals as doubles. */
function scrambled(index: i32): u64 {
  let bits = u64(index) * joined(0x9e3779b9, 0x7f4a7c15);
  bits = (bits ^ (bits >> 30)) * joined(0xbf58476d, 0x1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * joined(0x94d049bb, 0x133111eb);
  return bits ^ (bits >> 31);
}

function joined(high: u32, low: u32): u64 {
  return (u64(high) << 32) | u64(low);
}
