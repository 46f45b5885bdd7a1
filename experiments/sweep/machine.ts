import { cpus, hostname } from 'node:os';
import type { Machine } from '../../db/records.js';
import { VERSION } from '../../src/util/built-files.js';

export function thisMachine(workers: number): Machine {
  return {
    host: hostname(),
    pid: process.pid,
    flowcal: VERSION,
    node: process.version,
    cpu: cpus()[0]?.model ?? 'unknown',
    workers,
  };
}
