import { statusOf } from '../../api/status.js';
import { leftOutNote } from '../../experiments/plan/differences.js';
import type { FolderStatus } from '../../experiments/sweep/status.js';
import { failureLines } from '../../reports/tables/provenance.js';
import { printable } from '../../reports/text/markup.js';
import { settingText } from '../../reports/text/wording.js';
import { counted, formatCount, listed } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { durationText } from '../terminal/amounts.js';
import { answer, note } from '../terminal/output.js';

export default function status(args: Arguments): number {
  const found = statusOf(args.operands[0], { note });
  const { name, shard, shards, pending, alive, leftOut, missingShards, failures, failed, queued } = found;
  if (found.missing !== undefined) {
    const holes =
      found.missing > 0
        ? ` ${counted(found.missing, 'run is', 'runs are')} missing: a setting that lacks one is a hole.`
        : '';
    const others = leftOut > 0 ? ` ${leftOutNote(leftOut)}` : '';
    answer(args, found, printable(`${name}: ${counted(found.done, 'imported run')}.${holes}${others}`));
    return 0;
  }
  const { tuning } = found;
  const lines = [
    `${name || 'No experiment yet'}${shard === null ? '' : `, shard ${shard}`}: ${countsText(found)}.`,
    queued.length > 0
      ? `The sweep is queued in Slurm, as job ${queued.join(' and ')}.`
      : `The ${tuning ? 'tuning' : 'sweep'} is ${stateText(found)}.${pending > 0 && !alive && shards.length === 0 ? ' Run the same command to go on.' : ''}`,
    ...(tuning?.best ? [`Best after ${counted(tuning.runs, 'run')}: ${settingText(tuning.best)}.`] : []),
    ...shards.map((each) => `  shard ${String(each.shard)}: ${countsText(each)}; ${stateText(each)}`),
    ...(missingShards.length > 0 ? [`Missing shards: ${listed(missingShards, 30)}.`] : []),
    ...(leftOut > 0 ? [leftOutNote(leftOut)] : []),
    ...failureLines(failures, failed, 10),
  ];
  answer(args, found, lines.map(printable).join('\n'));
  return 0;
}

function countsText({ planned, done, failed, pending }: FolderStatus): string {
  return `${formatCount(planned)} runs planned, ${formatCount(done)} done, ${formatCount(failed)} failed, ${formatCount(pending)} pending`;
}

function stateText({ name, alive, pending, runsPerSecond, secondsLeft, lastSweep }: FolderStatus): string {
  if (alive) {
    const rate =
      runsPerSecond === null
        ? ''
        : ` at ${runsPerSecond < 100 ? runsPerSecond.toPrecision(2) : formatCount(Math.round(runsPerSecond))} runs a second`;
    return `running${rate}${secondsLeft === null ? '' : `, with about ${durationText(secondsLeft)} left`}`;
  }
  if (pending === 0 && name !== '') return 'finished';
  if (!lastSweep || lastSweep.ending === 'finished') return 'not running';
  const ending =
    lastSweep.ending === 'failed' ? 'stopped on an error' : `was ${lastSweep.ending ?? 'killed'}`;
  return `not running: it ${ending} at ${lastSweep.updatedAt}`;
}
