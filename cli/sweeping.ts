import { databasePath } from '../db/open.js';
import type { Plan } from '../experiments/plan.js';
import { runSweep, type SweepOptions, type SweepSummary } from '../experiments/sweep.js';
import { counted, grouped } from '../src/words.js';
import { durationText } from './amounts.js';
import { note } from './output.js';
import { progressDisplay } from './progress.js';

export type SweepRequest = Omit<SweepOptions, 'note' | 'onStart' | 'onProgress'>;

/** Runs a sweep, and tells the user how it goes. */
export async function sweepAloud(plan: Plan, request: SweepRequest): Promise<SweepSummary> {
  const display = progressDisplay();
  const summary = await runSweep(plan, {
    ...request,
    note(message) {
      display.stop();
      note(message);
    },
    onStart({ planned, missing, distinct }) {
      const stored = missing < planned ? `, with ${grouped(planned - missing)} already stored` : '';
      if (missing === 0) {
        note(`Nothing to compute: all ${counted(planned, 'run is', 'runs are')} already stored.`);
      } else {
        note(
          `Sweeping ${counted(missing, 'run')} (${grouped(distinct)} distinct) on ${counted(request.workers, 'worker')}${stored}.`,
        );
      }
    },
    onProgress: display.show,
  }).finally(display.stop);
  if (summary.added > 0) {
    note(
      `Stored ${counted(summary.added, 'run')} in ${databasePath(request.folder)}, in ${durationText(process.uptime())}.`,
    );
  }
  return summary;
}
