// The other commands, on the default calibration.

import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { median } from 'simple-statistics';
import { databasePath, reading } from '../db/open.js';
import { countRuns } from '../db/read/counts.js';
import type { Estimate } from '../experiments/sweep/estimate.js';
import { indices } from '../src/util/lists.js';
import { CLI, costOf, flowcal, freshSweep, inSeconds, secondsFor, show, times } from './measure.js';

const SHARDS = 8;

export function commands(): void {
  const startUp = (...args: string[]) =>
    median(indices(11).map(() => secondsFor(() => execFileSync(process.execPath, args))));
  const [help, node] = [startUp(CLI, '--help'), startUp('--eval', '0')];
  show('--help', `${inSeconds(help)}: ${times(help / node)} the start of Node`);

  const dryRun = execFileSync(process.execPath, [CLI, 'run', '--dry-run', '--json', '--out', 'whole'], {
    encoding: 'utf8',
  });
  const estimate = JSON.parse(dryRun) as Estimate;
  const { seconds } = freshSweep('whole');
  const bytes = statSync(databasePath('whole')).size;
  show('Disk', `${(bytes / reading('whole', countRuns).done).toFixed(1)} bytes a run`);
  show(
    '--dry-run against the outcome',
    `${times(estimate.seconds / seconds)} the time, ${times(estimate.bytes / bytes)} the disk`,
  );
  show('run --no-report, when finished', costOf(flowcal('run', '--no-report', '--out', 'whole')));
  for (const command of ['status', 'report', 'export', 'verify']) {
    show(command, costOf(flowcal(command, 'whole')));
  }

  const shards = indices(SHARDS).map((index) => `shard${index + 1}`);
  shards.forEach((folder, index) => freshSweep(folder, '--shard', `${index + 1}/${SHARDS}`));
  show(`merge of ${SHARDS} shards`, costOf(flowcal('merge', ...shards, '--out', 'merged')));
}
