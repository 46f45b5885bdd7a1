// The best children seen so far, each as its guide and its name. They arrive in the order that settles
// ties, and the sort is stable.

import {
  HISTOGRAMS,
  JOB_BITS,
  JOB_MASK,
  keyOf,
  nodeAt,
  seenKinds,
  SET,
  shortlist,
  spareList,
} from './memory';

export let length: i32 = 0;

/** A child whose guide is not below this cannot be kept. */
export let bound: f32 = 0;

export function clear(initialBound: f32): void {
  length = 0;
  bound = initialBound;
}

/** Writes the child in any case, and counts it only if it is good enough, which spares a branch. */
export function offer(guide: f32, child: i32): void {
  // Adding 0 turns −0 into 0. The flips make unsigned integers sort as the floats do.
  const bits = reinterpret<i32>(guide + 0);
  store<i32>(shortlist + 8 * length, bits ^ ((bits >> 31) | i32.MIN_VALUE));
  store<i32>(shortlist + 8 * length, child, 4);
  length += i32(guide < bound);
}

export function childAt(place: i32): i32 {
  return load<i32>(shortlist + 8 * place, 4);
}

/** Sorts the list, and keeps the first of each kind up to `width` in all. */
export function trim(width: i32): void {
  sort();
  const slotBits = 33 - clz((min(width, length) - 1) | 1);
  memory.fill(seenKinds, 0, 8 << slotBits);
  let kept = 0;
  for (let place = 0, count = length; place < count && kept < width; place++) {
    const child = childAt(place);
    const kind = load<u64>(nodeAt(child >>> JOB_BITS), SET) + rotl<u64>(keyOf(child & JOB_MASK), 32);
    store<u64>(shortlist + 8 * kept, load<u64>(shortlist + 8 * place));
    kept += i32(isNew(kind | 1, slotBits));
  }
  length = kept;
  if (kept < width) return;
  const last = load<i32>(shortlist + 8 * (kept - 1));
  bound = reinterpret<f32>(last ^ (~(last >> 31) | i32.MIN_VALUE));
}

function isNew(kind: u64, slotBits: i32): bool {
  let slot = i32(kind >> (64 - slotBits));
  let found = load<u64>(seenKinds + 8 * slot);
  while (found != 0 && found != kind) {
    slot = (slot + 1) & ((1 << slotBits) - 1);
    found = load<u64>(seenKinds + 8 * slot);
  }
  store<u64>(seenKinds + 8 * slot, kind);
  return found == 0;
}

/** A radix sort on the guide's four bytes. */
function sort(): void {
  const bytes = 8 * length;
  memory.fill(HISTOGRAMS, 0, 4 * 4 * 256);
  for (let at = shortlist, end = at + bytes; at < end; at += 8) {
    claim(at, 0);
    claim(at, 1);
    claim(at, 2);
    claim(at, 3);
  }
  let starts = i32x4.splat(0);
  for (let at = HISTOGRAMS; at < HISTOGRAMS + 16 * 256; at += 16) {
    const sizes = v128.load(at);
    v128.store(at, starts);
    starts = i32x4.add(starts, sizes);
  }
  for (let digit = 0; digit < 4; digit++) {
    const target = digit & 1 ? shortlist : spareList;
    for (let at = digit & 1 ? spareList : shortlist, end = at + bytes; at < end; at += 8) {
      store<u64>(target + claim(at, digit), load<u64>(at));
    }
  }
}

/** Takes an entry's room in the bucket of that byte, and returns where the room starts. */
function claim(entry: i32, digit: i32): i32 {
  const counter = 16 * i32(load<u8>(entry + digit)) + 4 * digit;
  const offset = load<i32>(counter, HISTOGRAMS);
  store<i32>(counter, offset + 8, HISTOGRAMS);
  return offset;
}
