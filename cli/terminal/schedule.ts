import { sourceText, type Solved } from '../../api/solve/solve.js';
import { jobCount, machineCount } from '../../src/instance.js';
import { counted, formatCount, listed } from '../../src/util/words.js';

export function summaryLines({ instance, summary, best }: Solved): string[] {
  const { sequence, tardiness, lateJobs, makespan } = summary;
  return [
    `${instance.name}: ${counted(jobCount(instance), 'job')}, ${counted(machineCount(instance), 'machine')}`,
    ...(best
      ? [
          `Found by:         ${sourceText(best)}${best.settings > 1 ? `, the best of ${formatCount(best.settings)} settings` : ''}`,
        ]
      : []),
    `Sequence:         ${sequence.join(', ')}`,
    `Total tardiness:  ${tardiness}`,
    `Late jobs:        ${formatCount(lateJobs.length)}${lateJobs.length > 0 ? ` (${listed(lateJobs, 12)})` : ''}`,
    `Makespan:         ${makespan}`,
  ];
}
