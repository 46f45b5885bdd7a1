// The guides of all children of four nodes, one node to a lane. Each lane does the plain version's
// operations in its order, and adds 0 for a job that its node has placed.

import {
  CANDIDATE_BYTES,
  CANDIDATES,
  DEPARTURES,
  DUE_DATES,
  FRONT,
  HITS,
  JOB_BITS,
  LAG,
  LINES,
  machines,
  nodeAt,
  SIZES,
  TARDINESS,
  timesOf,
  waitingOffset,
  WEIGHTS,
} from './memory';
import { bound, offer } from './shortlist';

// A candidate's record. The guide later takes the place of the value.
const VALUE = 0;
const SLOPE = 16;
const SLOPES_SO_FAR = 32;
const JOB = 48;

/** What all nodes of a level share. Only the ranks below `inReach` may come next. */
let inReach: i32 = 0;
let tail: f32 = 0;
let rounding: f32 = 0;
let farSlope: f32 = 0;
export let baseline: f32 = 0;

let fronts = f32x4.splat(0);
let total = f32x4.splat(0);
let allSlopes = f32x4.splat(0);

export function setLevel(ranks: i32, tailTime: f32, square: f32, slope: f32): void {
  inReach = ranks;
  tail = tailTime;
  rounding = square;
  farSlope = slope;
  baseline = load<f32>(nodeAt(0), TARDINESS);
}

/** Offers the children of the `count` nodes from `first` on to the shortlist. */
export function offerChildren(first: i32, count: i32): void {
  const a = nodeAt(first);
  const b = nodeAt(first + min(1, count - 1));
  const c = nodeAt(first + min(2, count - 1));
  const d = nodeAt(first + min(3, count - 1));
  for (let machine = 0; machine <= machines; machine++) {
    v128.store(16 * machine, gather(a, b, c, d, DEPARTURES + 4 * machine), LINES);
  }
  const end = forecast(a, b, c, d);

  let hits = HITS;
  for (let candidate = CANDIDATES; candidate < end; candidate += 4 * CANDIDATE_BYTES) {
    hits = guideFour(candidate, hits);
  }
  for (let lane = 0; lane < count; lane++) {
    for (let hit = HITS; hit < hits; hit += 4) {
      const candidate = load<i32>(hit);
      offer(load<f32>(candidate + 4 * lane, VALUE), ((first + lane) << JOB_BITS) | load<i32>(candidate, JOB));
    }
  }
}

function gather(a: i32, b: i32, c: i32, d: i32, field: i32): v128 {
  const two = v128.load32_lane(b + field, v128.load32_zero(a + field), 1);
  return v128.load32_lane(d + field, v128.load32_lane(c + field, two, 2), 3);
}

/** Lists the jobs in reach that wait in any of the nodes, and returns the end of the list. */
function forecast(a: i32, b: i32, c: i32, d: i32): i32 {
  fronts = gather(a, b, c, d, FRONT);
  const square = f32x4.splat(rounding);
  const half = f32x4.splat(0.5);
  const never = f32x4.splat(-Infinity);
  let end = f32x4.add(fronts, f32x4.splat(tail));
  let sum = f32x4.add(
    f32x4.sub(gather(a, b, c, d, TARDINESS), f32x4.splat(baseline)),
    f32x4.mul(f32x4.splat(farSlope), gather(a, b, c, d, LAG)),
  );
  let slopes = f32x4.splat(0);
  let candidate = CANDIDATES;
  for (let base = 0, at = waitingOffset; base < inReach; base += 32, at += 4) {
    const words = gather(a, b, c, d, at);
    let rest = load<i32>(a + at) | load<i32>(b + at) | load<i32>(c + at) | load<i32>(d + at);
    if (inReach - base < 32) rest &= (1 << (inReach - base)) - 1;
    for (; rest != 0; rest &= rest - 1, candidate += CANDIDATE_BYTES) {
      const job = base + ctz(rest);
      const bit = i32x4.splat(rest & -rest);
      const waits = i32x4.eq(v128.and(words, bit), bit);
      end = f32x4.add(end, v128.and(waits, v128.load32_splat(4 * job, SIZES)));
      const lateness = f32x4.sub(end, v128.load32_splat(4 * job, DUE_DATES));
      const root = f32x4.sqrt(f32x4.add(f32x4.mul(lateness, lateness), square));
      const value = v128.and(waits, f32x4.mul(f32x4.add(lateness, root), half));
      const slope = f32x4.div(value, root);
      sum = f32x4.add(sum, value);
      slopes = f32x4.add(slopes, slope);
      v128.store(candidate, v128.or(value, v128.andnot(never, waits)), VALUE);
      v128.store(candidate, slope, SLOPE);
      v128.store(candidate, slopes, SLOPES_SO_FAR);
      store<i32>(candidate, job, JOB);
    }
  }
  // Candidates are taken four at a time, and the guides of these fillers are never below the bound.
  for (let filler = 0; filler < 3 * CANDIDATE_BYTES; filler += CANDIDATE_BYTES) {
    v128.store(candidate + filler, never, VALUE);
    store<i32>(candidate + filler, 0, JOB);
  }
  total = sum;
  allSlopes = f32x4.add(slopes, f32x4.splat(farSlope));
  return candidate;
}

/** Four jobs at once, so that their chains of additions overlap. Returns the new end of the hits. */
function guideFour(candidate: i32, hits: i32): i32 {
  const timesA = timesOf(load<i32>(candidate, JOB));
  const timesB = timesOf(load<i32>(candidate, JOB + CANDIDATE_BYTES));
  const timesC = timesOf(load<i32>(candidate, JOB + 2 * CANDIDATE_BYTES));
  const timesD = timesOf(load<i32>(candidate, JOB + 3 * CANDIDATE_BYTES));
  let a = v128.load(LINES);
  let b = a;
  let c = a;
  let d = a;
  let frontA = f32x4.splat(0);
  let frontB = frontA;
  let frontC = frontA;
  let frontD = frontA;
  for (let at = 0, end = 4 * machines; at < end; at += 4) {
    const nextIsFree = v128.load(4 * at, LINES + 16);
    const weight = v128.load32_splat(at, WEIGHTS);
    a = f32x4.pmax(f32x4.add(a, v128.load32_splat(timesA + at)), nextIsFree);
    b = f32x4.pmax(f32x4.add(b, v128.load32_splat(timesB + at)), nextIsFree);
    c = f32x4.pmax(f32x4.add(c, v128.load32_splat(timesC + at)), nextIsFree);
    d = f32x4.pmax(f32x4.add(d, v128.load32_splat(timesD + at)), nextIsFree);
    frontA = f32x4.add(frontA, f32x4.mul(a, weight));
    frontB = f32x4.add(frontB, f32x4.mul(b, weight));
    frontC = f32x4.add(frontC, f32x4.mul(c, weight));
    frontD = f32x4.add(frontD, f32x4.mul(d, weight));
  }
  hits = guideOne(candidate, a, frontA, hits);
  hits = guideOne(candidate + CANDIDATE_BYTES, b, frontB, hits);
  hits = guideOne(candidate + 2 * CANDIDATE_BYTES, c, frontC, hits);
  return guideOne(candidate + 3 * CANDIDATE_BYTES, d, frontD, hits);
}

/** The candidate is a hit if its guide is below the bound in any lane. */
function guideOne(candidate: i32, completions: v128, front: v128, hits: i32): i32 {
  const at = 4 * load<i32>(candidate, JOB);
  const late = f32x4.pmax(f32x4.sub(completions, v128.load32_splat(at, DUE_DATES)), f32x4.splat(0));
  const delayed = f32x4.mul(f32x4.sub(front, fronts), f32x4.sub(allSlopes, v128.load(candidate, SLOPE)));
  const slopesBehind = f32x4.sub(allSlopes, v128.load(candidate, SLOPES_SO_FAR));
  const relieved = f32x4.mul(v128.load32_splat(at, SIZES), slopesBehind);
  const own = f32x4.sub(late, v128.load(candidate, VALUE));
  const guide = f32x4.add(f32x4.add(total, own), f32x4.sub(delayed, relieved));
  v128.store(candidate, guide, VALUE);
  store<i32>(hits, candidate);
  return hits + 4 * i32(v128.any_true(f32x4.lt(guide, f32x4.splat(bound))));
}
