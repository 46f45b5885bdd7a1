import { leftOutNote } from '../../experiments/differences.js';
import { shardedStatus } from '../../experiments/sharded-status.js';
import type { FolderStatus } from '../../experiments/status.js';
import { printable } from '../../reports/markup.js';
import { failureLines } from '../../reports/tables/provenance.js';
import { grouped, listed } from '../../src/words.js';
import { durationText } from '../amounts.js';
import type { Given } from '../given.js';
import { answer } from '../output.js';
import { findResults } from '../results-folder.js';

export default function status(given: Given): number {
  const found = shardedStatus(findResults(given.operands[0]));
  const { name, shard, shards, pending, alive, leftOut, missingShards, failures, failed } = found;
  const lines = [
    `${name || 'No experiment yet'}${shard === null ? '' : `, shard ${shard}`}: ${countsText(found)}.`,
    `The sweep is ${stateText(found)}.${pending > 0 && !alive && shards.length === 0 ? ' Run the same command to go on.' : ''}`,
    ...shards.map((each) => `  shard ${String(each.shard)}: ${countsText(each)}; ${stateText(each)}`),
    ...(missingShards.length > 0 ? [`Missing shards: ${listed(missingShards, 30)}.`] : []),
    ...(leftOut > 0 ? [leftOutNote(leftOut)] : []),
    ...failureLines(failures, failed, 10),
  ];
  answer(given, found, lines.map(printable).join('\n'));
  return 0;
}

function countsText({ planned, done, failed, pending }: FolderStatus): string {
  return `${grouped(planned)} runs planned, ${grouped(done)} done, ${grouped(failed)} failed, ${grouped(pending)} pending`;
}

function stateText({ name, alive, pending, runsPerSecond, secondsLeft, lastSweep }: FolderStatus): string {
  if (alive) {
    const rate =
      runsPerSecond === null
        ? ''
        : ` at ${runsPerSecond < 100 ? runsPerSecond.toPrecision(2) : grouped(Math.round(runsPerSecond))} runs a second`;
    return `running${rate}${secondsLeft === null ? '' : `, with about ${durationText(secondsLeft)} left`}`;
  }
  if (pending === 0 && name !== '') return 'finished';
  if (!lastSweep || lastSweep.ending === 'finished') return 'not running';
  const ending =
    lastSweep.ending === 'failed' ? 'stopped on an error' : `was ${lastSweep.ending ?? 'killed'}`;
  return `not running: it ${ending} at ${lastSweep.updatedAt}`;
}
