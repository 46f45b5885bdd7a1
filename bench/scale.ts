// Ten times the usual size and more, both ways.

import { rmSync } from 'node:fs';
import { reading } from '../db/open.js';
import { countRuns } from '../db/read/counts.js';
import { runExperiment } from '../index.js';
import { formatCount } from '../src/util/words.js';
import { costOf, flowcal, freshSweep, show, times } from './measure.js';

const LARGER = [
  ['--replicates', '100'],
  ['--lambda', '0..1:0.01', '--mu', '0..1:0.01'],
];

/** How long the last tenth of the 0.01 grid's runs takes, over how long the first does. */
async function slowdown(): Promise<number> {
  const reached = { start: 0, firstTenth: 0, lastTenth: 0, end: 0 };
  const parameters = { lambda: '0..1:0.01', mu: '0..1:0.01' };
  await runExperiment(
    { parameters },
    {
      out: 'scale',
      onProgress({ runs, totalRuns }) {
        reached.start ||= performance.now();
        if (runs >= 0.1 * totalRuns) reached.firstTenth ||= performance.now();
        if (runs >= 0.9 * totalRuns) reached.lastTenth ||= performance.now();
        reached.end = performance.now();
      },
    },
  );
  return (reached.end - reached.lastTenth) / (reached.firstTenth - reached.start);
}

export async function scale(): Promise<void> {
  const measure = (flags: readonly string[]) => {
    const costs = {
      sweep: freshSweep('scale', ...flags),
      report: flowcal('report', 'scale'),
      export: flowcal('export', 'scale'),
    };
    const runs = reading('scale', countRuns).done;
    rmSync('scale', { recursive: true });
    return { costs, runs };
  };
  const usual = measure([]);
  for (const flags of LARGER) {
    const { costs, runs } = measure(flags);
    show(flags.join(' '), `${formatCount(runs)} runs: ${times(runs / usual.runs)} the usual`);
    for (const step of ['sweep', 'report', 'export'] as const) {
      show(
        `  ${step}`,
        `${costOf(costs[step])}: ${times(costs[step].seconds / usual.costs[step].seconds)} the time`,
      );
    }
  }
  show('  last tenth of that sweep', `${times(await slowdown())} the time of the first`);
}
