// Arithmetic on vectors of non-negative times, the same for every lane width.

export const LANES: i32 = 16 / LANE_BYTES;

/** Where capped sums stop. Every time of a schedule is below it, so it can stand for "too much". */
export const CAP: i64 = LANE_BYTES == 2 ? 0xffff : LANE_BYTES == 4 ? 0x7fffffff : 0x1fffffffffffff;

export function read(address: i32): i64 {
  if (LANE_BYTES == 2) return i64.load16_u(address);
  return LANE_BYTES == 4 ? i64.load32_u(address) : i64.load(address);
}

export function write(address: i32, value: i64): void {
  if (LANE_BYTES == 2) i64.store16(address, value);
  else if (LANE_BYTES == 4) i64.store32(address, value);
  else i64.store(address, value);
}

export function splat(value: i64): v128 {
  if (LANE_BYTES == 2) return i16x8.splat(i16(value));
  return LANE_BYTES == 4 ? i32x4.splat(i32(value)) : i64x2.splat(value);
}

/** Repeats the 32-bit number at an address. It must fit a lane. */
export function splatFrom(address: i32): v128 {
  if (LANE_BYTES == 2) return v128.load16_splat(address);
  return LANE_BYTES == 4 ? v128.load32_splat(address) : splat(i64.load32_u(address));
}

/** 0, 1, 2 and so on. */
export function laneNumbers(): v128 {
  if (LANE_BYTES == 2) return i16x8(0, 1, 2, 3, 4, 5, 6, 7);
  return LANE_BYTES == 4 ? i32x4(0, 1, 2, 3) : i64x2(0, 1);
}

export function plus(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.add(a, b);
  return LANE_BYTES == 4 ? i32x4.add(a, b) : i64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.sub(a, b);
  return LANE_BYTES == 4 ? i32x4.sub(a, b) : i64x2.sub(a, b);
}

export function larger(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.max_u(a, b);
  return LANE_BYTES == 4 ? i32x4.max_u(a, b) : v128.bitselect(a, b, i64x2.gt_s(a, b));
}

export function smaller(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.min_u(a, b);
  return LANE_BYTES == 4 ? i32x4.min_u(a, b) : v128.bitselect(b, a, i64x2.gt_s(a, b));
}

/** max(0, a − b). */
export function excess(a: v128, b: v128): v128 {
  return LANE_BYTES == 2 ? i16x8.sub_sat_u(a, b) : minus(larger(a, b), b);
}

/** min(CAP, a + b). */
export function cappedSum(a: v128, b: v128): v128 {
  return LANE_BYTES == 2 ? i16x8.add_sat_u(a, b) : smaller(plus(a, b), splat(CAP));
}

/** The caller sees to it that a · b fits a lane. */
export function product(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.mul(a, b);
  return LANE_BYTES == 4 ? i32x4.mul(a, b) : i64x2.mul(a, b);
}

/** value · share / 2¹⁶, off by less than 1, for a share below 2¹⁵. */
export function partOf(value: v128, share: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.q15mulr_sat_s(i16x8.shr_u(value, 1), share);
  const ofLowBits = product(v128.and(value, splat(0xffff)), share);
  return plus(product(withoutLowBits(value), share), withoutLowBits(ofLowBits));
}

function withoutLowBits(vector: v128): v128 {
  return LANE_BYTES == 4 ? i32x4.shr_u(vector, 16) : i64x2.shr_u(vector, 16);
}

/** All ones in each lane where a = b. */
export function equal(a: v128, b: v128): v128 {
  if (LANE_BYTES == 2) return i16x8.eq(a, b);
  return LANE_BYTES == 4 ? i32x4.eq(a, b) : i64x2.eq(a, b);
}

/** A bit per lane of a comparison's result. */
export function bits(mask: v128): i32 {
  if (LANE_BYTES == 2) return i16x8.bitmask(mask);
  return LANE_BYTES == 4 ? i32x4.bitmask(mask) : i64x2.bitmask(mask);
}

/** All ones in each lane where a ≤ b. */
export function atMost(a: v128, b: v128): v128 {
  return equal(smaller(a, b), a);
}

export function firstLane(vector: v128): i64 {
  if (LANE_BYTES == 2) return i16x8.extract_lane_u(vector, 0);
  return LANE_BYTES == 4 ? i32x4.extract_lane(vector, 0) : i64x2.extract_lane(vector, 0);
}

const SPILL = i32(memory.data(16, 16));

export function laneOf(vector: v128, lane: i32): i64 {
  v128.store(SPILL, vector);
  return read(SPILL + lane * LANE_BYTES);
}

/** In each lane, the least of it and the lanes after it. */
export function leastOnwards(vector: v128): v128 {
  let least = smaller(vector, v128.shuffle<i32>(vector, vector, 2, 3, 2, 3));
  if (LANES > 2) least = smaller(least, v128.shuffle<i32>(least, least, 1, 2, 3, 3));
  return LANES > 4 ? smaller(least, v128.shuffle<i16>(least, least, 1, 2, 3, 4, 5, 6, 7, 7)) : least;
}

// These fold the lanes in halves, and leave the outcome in every lane.

export function leastOfLanes(vector: v128): v128 {
  let least = smaller(vector, swapHalves(vector));
  if (LANES > 2) least = smaller(least, swapQuarters(least));
  return LANES > 4 ? smaller(least, swapEighths(least)) : least;
}

export function greatestOfLanes(vector: v128): v128 {
  let greatest = larger(vector, swapHalves(vector));
  if (LANES > 2) greatest = larger(greatest, swapQuarters(greatest));
  return LANES > 4 ? larger(greatest, swapEighths(greatest)) : greatest;
}

export function cappedSumOfLanes(vector: v128): v128 {
  let sum = cappedSum(vector, swapHalves(vector));
  if (LANES > 2) sum = cappedSum(sum, swapQuarters(sum));
  return LANES > 4 ? cappedSum(sum, swapEighths(sum)) : sum;
}

function swapHalves(vector: v128): v128 {
  return v128.shuffle<i32>(vector, vector, 2, 3, 0, 1);
}

function swapQuarters(vector: v128): v128 {
  return v128.shuffle<i32>(vector, vector, 1, 0, 3, 2);
}

function swapEighths(vector: v128): v128 {
  return v128.shuffle<i16>(vector, vector, 1, 0, 3, 2, 5, 4, 7, 6);
}
