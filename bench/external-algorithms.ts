// What flowcal adds to each run of a user's algorithm that does nothing.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { median } from 'simple-statistics';
import { indices } from '../src/util/lists.js';
import { freshSweep, show } from './measure.js';

const RUNS = 1_000;

/** The milliseconds that one more run costs, so without flowcal's own start. */
function perRun(algorithm: object): number {
  const secondsOf = (runs: number) => {
    const procedures = [{ name: 'idle', ...algorithm, parameters: { x: indices(runs) } }];
    const instances = { jobs: 20, machines: 5, tardinessFactor: 0.2, dueDateRange: 0.6, replicates: 1 };
    writeFileSync('own.json', JSON.stringify({ instances, procedures }));
    return freshSweep('own', 'own.json', '--workers', '1').seconds;
  };
  return (1000 * (secondsOf(RUNS + 1) - secondsOf(1))) / RUNS;
}

async function bareStart(): Promise<number> {
  const start = performance.now();
  for (let run = 0; run < RUNS; run++) {
    await once(spawn('./runner', { stdio: ['ignore', 'pipe', 'pipe'] }), 'close');
  }
  return (performance.now() - start) / RUNS;
}

export async function externalAlgorithms(): Promise<void> {
  writeFileSync('runner', '#!/bin/sh\necho 1\n', { mode: 0o755 });
  writeFileSync('idle.mjs', 'export default (instance) => [...instance.dueDates.keys()];\n');
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    rounds.push({ bare: await bareStart(), ours: perRun({ command: './runner' }) });
  }
  const [bare, ours] = [median(rounds.map((round) => round.bare)), median(rounds.map((round) => round.ours))];
  show(
    'A command, beyond starting it',
    `${(ours - bare).toFixed(2)} ms a run (${ours.toFixed(2)} against ${bare.toFixed(2)})`,
  );
  show('A module', `${perRun({ module: './idle.mjs' }).toFixed(2)} ms a run`);
}
