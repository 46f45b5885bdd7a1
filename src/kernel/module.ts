import { jobCount, machineCount, type Instance } from '../instance.js';
import { instantiate } from '../util/built-files.js';
import { cached } from '../util/lists.js';
import type { LaneBits } from './lane-width.js';

/** What assembly/index.ts exports. Sequences go in and come out at SEQUENCE, and their cost is returned. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly SEQUENCE: { readonly value: number };
  readonly DUE_DATES: { readonly value: number };
  readonly JOB_TIMES: { readonly value: number };
  setSize(jobs: number, machines: number): void;
  construct(first: number, rule: number, mu: number): number;
  insert(count: number, tieBreak: number, placed: number): number;
}

export interface Kernel {
  readonly exports: Exports;
  sequence: Int32Array;
  holder?: object;
}

const kernels = new Map<LaneBits, Kernel>();

/** This thread's kernel of that width, loaded with the instance unless `holder` was its last user. */
export function kernelFor(holder: object, instance: Instance, bits: LaneBits): Kernel {
  const kernel: Kernel = cached(kernels, bits, () => ({
    exports: instantiate(`src/kernel/lanes${bits}.wasm`) as Exports,
    sequence: new Int32Array(),
  }));
  if (kernel.holder === holder) return kernel;

  const { exports } = kernel;
  const jobs = jobCount(instance);
  const machines = machineCount(instance);
  exports.setSize(jobs, machines);
  const { buffer } = exports.memory;
  const times = new Uint32Array(buffer, exports.JOB_TIMES.value, jobs * machines);
  instance.processingTimes.forEach((row, job) => {
    times.set(row, job * machines);
  });
  new BigInt64Array(buffer, exports.DUE_DATES.value, jobs).set(instance.dueDates.map(BigInt));
  kernel.sequence = new Int32Array(buffer, exports.SEQUENCE.value, jobs);
  kernel.holder = holder;
  return kernel;
}
