// Damages sample files at random and reads them. Each must give an instance or a message, soon and in little memory.
//
//   node scripts/fuzz-readers.js <minutes> <folder of samples>...
//
// An input that does anything else is written to the current folder, named after its number.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setInterval } from 'node:timers';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { parseInstances } from '#dist/generators/files/parse.js';
import { checkInstance } from '#dist/src/limits.js';
import { InputError } from '#dist/src/util/errors.js';
import { inputNumbered } from './fuzz-inputs.js';

const MOST_CPU_SECONDS = 3;
const MOST_MEGABYTES = 1024;
const HANG_SECONDS = 120;

const samplesIn = (folders) =>
  folders.flatMap((folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name))));

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function faultOf({ bytes, options }) {
  const before = cpuSeconds();
  try {
    for (const shop of await parseInstances(bytes, 'shop', options, () => undefined)) {
      const dueDates = shop.dueDates ?? shop.processingTimes.map(() => 0);
      try {
        checkInstance({ ...shop, dueDates });
      } catch (error) {
        return `a broken instance: ${error.message}`;
      }
    }
  } catch (error) {
    if (!(error instanceof InputError)) return error.stack;
  }
  const spent = cpuSeconds() - before;
  return spent > MOST_CPU_SECONDS ? `slow: ${spent.toFixed(1)} s` : undefined;
}

async function fuzz({ folders, current }) {
  const samples = samplesIn(folders);
  for (;;) {
    const number = Atomics.add(current, 0, 1) + 1;
    const fault = await faultOf(inputNumbered(number, samples));
    if (fault) parentPort.postMessage({ number, fault });
  }
}

function supervise(minutes, folders) {
  const first = Math.floor(Math.random() * 1e9);
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(first);
  const faults = new Set();
  const report = ({ number, fault }) => {
    const kind = fault.replace(/\d+/g, '').slice(0, 300);
    if (faults.has(kind)) return;
    faults.add(kind);
    const { bytes, options } = inputNumbered(number, samplesIn(folders));
    writeFileSync(`fuzz-${number}`, bytes);
    console.log(`fuzz-${number} with ${JSON.stringify(options)}: ${fault}`);
  };

  let worker;
  const start = () => {
    const resourceLimits = { maxOldGenerationSizeMb: MOST_MEGABYTES };
    worker = new Worker(new URL(import.meta.url), { workerData: { folders, current }, resourceLimits });
    worker.on('message', report).on('error', (error) => restart(error.message));
  };
  const restart = (fault) => {
    report({ number: current[0], fault });
    void worker.terminate().then(start);
  };
  let seen;
  setInterval(() => (seen === current[0] ? restart('a hang') : (seen = current[0])), 1000 * HANG_SECONDS);

  const finish = () => {
    const [wall, cpu] = [process.uptime(), cpuSeconds()].map(Math.round);
    console.log(`${current[0] - first} inputs in ${wall} s (${cpu} s of CPU): ${faults.size} kinds of fault`);
    process.exit(faults.size > 0 ? 1 : 0);
  };
  setTimeout(finish, 60_000 * minutes);
  process.on('SIGINT', finish).on('SIGTERM', finish);
  start();
}

if (isMainThread) supervise(Number(process.argv[2]), process.argv.slice(3));
else await fuzz(workerData);
