import type { Instance } from '../src/instance.js';
import { greatest, indices, item, sum } from '../src/util/lists.js';

const MODULUS = 2 ** 31 - 1;

/** Taillard's (1993) generator: returns a function that draws an integer from low..high. */
export function taillardRandom(seed: number): (low: number, high: number) => number {
  let state = seed;
  return (low, high) => {
    state = remainder(16807 * state);
    const width = high - low + 1;
    const product = state * width;
    return product <= Number.MAX_SAFE_INTEGER
      ? low + Math.floor(product / MODULUS)
      : low + Number((BigInt(state) * BigInt(width)) / BigInt(MODULUS));
  };
}

// Below 2^53 a quotient by this modulus never rounds up to an integer, and % on doubles is far slower.
function remainder(value: number): number {
  return value - Math.floor(value / MODULUS) * MODULUS;
}

/** Times from 1 to 99, drawn machine by machine and returned as a row per job. */
export function taillardTimes(jobs: number, machines: number, seed: number): number[][] {
  const draw = taillardRandom(seed);
  const rows = indices(jobs).map((): number[] => []);
  for (let machine = 0; machine < machines; machine++) for (const row of rows) row.push(draw(1, 99) | 0);
  return rows;
}

/** Taillard's lower bound on the makespan with unlimited buffers. */
export function lowerBound(processingTimes: Instance['processingTimes']): number {
  const machines = processingTimes[0]?.length ?? 0;
  const loads = new Float64Array(machines);
  const heads = new Float64Array(machines).fill(Infinity);
  const tails = heads.slice();
  const totals = processingTimes.map(sum);
  processingTimes.forEach((times, job) => {
    let head = 0;
    let tail = totals[job] ?? 0;
    for (let machine = 0; machine < machines; machine++) {
      const time = times[machine] ?? 0;
      tail -= time;
      heads[machine] = Math.min(heads[machine] ?? 0, head);
      tails[machine] = Math.min(tails[machine] ?? 0, tail);
      loads[machine] = (loads[machine] ?? 0) + time;
      head += time;
    }
  });
  return Math.max(
    greatest(totals),
    ...loads.map((load, machine) => item(heads, machine) + load + item(tails, machine)),
  );
}
