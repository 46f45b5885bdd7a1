import type { RunControl } from '../../api/run/run.js';
import { databasePath } from '../../db/open.js';
import type { Progress } from '../../experiments/sweep/events.js';
import { counted, formatCount } from '../../src/util/words.js';
import { durationText } from './amounts.js';
import { note } from './output.js';
import { progressDisplay } from './progress.js';

/** Runs `work` with listeners that tell the user how its sweep goes. */
export async function sweepAloud<T>(
  workers: number,
  work: (listeners: RunControl) => Promise<T>,
): Promise<T> {
  const display = progressDisplay();
  const say = (message: string) => {
    display.stop();
    note(message);
  };
  let hasStarted = false;
  return work({
    note: say,
    onProgress(progress) {
      if (hasStarted) display.show(progress);
      else say(startText(progress, workers));
      hasStarted = true;
    },
    onSwept({ added }, folder) {
      if (added === 0) return;
      say(
        `Stored ${counted(added, 'run')} in ${databasePath(folder)}, in ${durationText(process.uptime())}.`,
      );
    },
  }).finally(display.stop);
}

function startText({ planned, totalRuns, distinct }: Progress, workers: number): string {
  if (totalRuns === 0) {
    return `Nothing to compute: all ${counted(planned, 'run is', 'runs are')} already stored.`;
  }
  const stored = totalRuns < planned ? `, with ${formatCount(planned - totalRuns)} already stored` : '';
  return `Sweeping ${counted(totalRuns, 'run')} (${formatCount(distinct)} distinct) on ${counted(workers, 'worker')}${stored}.`;
}
