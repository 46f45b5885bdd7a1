// The beam's memory: a fixed part for the instance and one group of nodes, and then a part that grows with the width.

const MOST_JOBS: i32 = 5000;
const MOST_MACHINES: i32 = 200;

// Written and read by the caller: floats by rank, and at the end the ranks of the sequence found.
export const SEQUENCE: i32 = 4096;
export const DUE_DATES: i32 = SEQUENCE + 4 * MOST_JOBS;
export const SIZES: i32 = DUE_DATES + 4 * MOST_JOBS;
export const WEIGHTS: i32 = SIZES + 4 * MOST_JOBS;

/** A random 64-bit key per job. A set of jobs is known by the sum of its keys. */
export const KEYS: i32 = WEIGHTS + 4 * MOST_MACHINES;
export const HISTOGRAMS: i32 = KEYS + 8 * MOST_JOBS;

// For a group of four nodes, one to a lane: a vector per machine, and a record per job that may come next.
export const LINES: i32 = HISTOGRAMS + 4 * 4 * 256;
export const HITS: i32 = LINES + 16 * (MOST_MACHINES + 1);
export const CANDIDATES: i32 = HITS + 4 * (MOST_JOBS + 4);
export const CANDIDATE_BYTES: i32 = 64;

/** Job by job, as floats. */
export const TIMES: i32 = CANDIDATES + CANDIDATE_BYTES * (MOST_JOBS + 4);

// A node's fields. After its departures and a zero comes a bit for each job that is waiting.
export const SET: i32 = 0;
export const FRONT: i32 = 8;
export const LAG: i32 = 12;
export const TARDINESS: i32 = 16;
export const DEPARTURES: i32 = 20;

/** A child is known by its parent's place in the beam, with its job in the low bits. */
export const JOB_BITS: i32 = 13;
export const JOB_MASK: i32 = (1 << JOB_BITS) - 1;

export let jobs: i32 = 0;
export let machines: i32 = 0;
export let waitingOffset: i32 = 0;
export let nodeBytes: i32 = 0;

export let nodes: i32 = 0;
export let nextNodes: i32 = 0;
export let shortlist: i32 = 0;
export let spareList: i32 = 0;
export let seenKinds: i32 = 0;

/** Per level and node, the child that it was. */
export let history: i32 = 0;
export let widest: i32 = 0;

/** Call this before writing the instance. beamBytes in ../memory.ts must bound what it takes. */
export function setSize(jobCount: i32, machineCount: i32, width: i32): void {
  if (jobCount > MOST_JOBS || machineCount > MOST_MACHINES) unreachable();
  jobs = jobCount;
  machines = machineCount;
  widest = width;
  waitingOffset = DEPARTURES + 4 * (machines + 1);
  nodeBytes = (waitingOffset + 4 * ((jobs + 31) >> 5) + 15) & -16;
  const listBytes = 8 * (3 * width + 4 * jobs + 64);
  nodes = (TIMES + 4 * jobs * machines + 15) & -16;
  nextNodes = nodes + width * nodeBytes;
  shortlist = nextNodes + width * nodeBytes;
  spareList = shortlist + listBytes;
  seenKinds = spareList + listBytes;
  history = seenKinds + 32 * width;
  const missing = ((history + 4 * jobs * width) >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
}

export function swapNodes(): void {
  const old = nodes;
  nodes = nextNodes;
  nextNodes = old;
}

export function nodeAt(place: i32): i32 {
  return nodes + place * nodeBytes;
}

export function timesOf(job: i32): i32 {
  return TIMES + 4 * job * machines;
}

export function keyOf(job: i32): u64 {
  return load<u64>(8 * job, KEYS);
}
