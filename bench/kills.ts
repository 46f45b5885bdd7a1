// Kills one sweep again and again, and compares the outcome with an unbroken sweep's.

import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { hasDatabase, reading } from '../db/open.js';
import { countRuns } from '../db/read/counts.js';
import { runsAsCsv } from '../db/read/export.js';
import { readSweeps } from '../db/sweeps.js';
import { uniformRandom } from '../src/statistics/random.js';
import { CLI, flowcal, freshSweep, inSeconds, show } from './measure.js';

const KILLS = 20;
const LARGER = ['--replicates', '30'];

function digestOf(folder: string): string {
  const hash = createHash('sha256');
  reading(folder, (database) => {
    for (const chunk of runsAsCsv(database, true)) hash.update(chunk);
  });
  return hash.digest('hex');
}

export async function kills(): Promise<void> {
  const { seconds } = freshSweep('unbroken', ...LARGER);
  const random = uniformRandom();
  const command = ['run', '--no-report', '--out', 'killed', ...LARGER];
  let [landed, longestLoss] = [0, 0];
  for (let kill = 0; kill < KILLS; kill++) {
    const child = spawn(process.execPath, [CLI, ...command], { stdio: 'ignore' });
    const ended = once(child, 'exit');
    await setTimeout(1000 * random() * (seconds / 6));
    const killedAt = Date.now();
    child.kill('SIGKILL');
    if ((await ended)[1] === 'SIGKILL') landed++;
    const last = hasDatabase('killed') ? reading('killed', readSweeps).at(-1) : undefined;
    if (last && last.pid === child.pid && last.ending === null) {
      longestLoss = Math.max(longestLoss, (killedAt - Date.parse(last.updatedAt)) / 1000);
    }
  }
  const { done, planned } = reading('killed', countRuns);
  const interrupted = spawn(process.execPath, [CLI, ...command], { stdio: 'ignore' });
  const exited = once(interrupted, 'exit');
  await setTimeout(1000 * (seconds / 8));
  const signalledAt = performance.now();
  interrupted.kill('SIGINT');
  if ((await exited)[0] === 130) {
    show('From SIGINT to exit', inSeconds((performance.now() - signalledAt) / 1000));
  }
  flowcal(...command);
  if (digestOf('killed') !== digestOf('unbroken')) throw new Error('the killed sweep ended in other runs');
  show(
    `${landed} kills, over ${Math.round((100 * done) / planned)}% of the sweep`,
    'the same runs as an unbroken sweep',
  );
  show('Longest time from last commit to kill', inSeconds(longestLoss));
}
