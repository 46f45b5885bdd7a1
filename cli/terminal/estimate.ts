import type { Estimate } from '../../experiments/sweep/estimate.js';
import { counted, formatCount } from '../../src/util/words.js';
import { bytesText, durationText } from './amounts.js';

export function estimateText(
  { planned, stored, missing, distinct, seconds, bytes, untimed }: Estimate,
  workers: number,
): string {
  const unknown = untimed.map(({ procedure, runs, secondsAtMost }) => {
    const bound =
      secondsAtMost === undefined ? '' : `; at most ${durationText(secondsAtMost)} by its timeout`;
    return `${procedure} has not run here yet, so the time of its ${counted(runs, 'run')} is unknown${bound}.`;
  });
  const time = `${untimed.length > 0 ? 'Time, without those' : 'Time'}: about ${durationText(seconds)} on ${counted(workers, 'worker')}.`;
  return [
    `${counted(planned, 'run')} planned, ${formatCount(stored)} already stored, ${formatCount(missing)} to compute (${formatCount(distinct)} distinct).`,
    ...(missing > 0
      ? [...unknown, `${time} Disk: about ${bytesText(bytes)}${stored > 0 ? ' more' : ''}.`]
      : []),
  ].join('\n');
}
