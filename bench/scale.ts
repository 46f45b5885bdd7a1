// Ten times the usual size and more, both ways.

import { rmSync } from 'node:fs';
import { countRuns } from '../db/counts.js';
import { reading } from '../db/open.js';
import { grouped } from '../src/words.js';
import { costOf, flowcal, freshSweep, show, times } from './measure.js';

const LARGER = [
  ['--replicates', '100'],
  ['--lambda', '0..1:0.01', '--mu', '0..1:0.01'],
];

export function scale(): void {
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
    show(flags.join(' '), `${grouped(runs)} runs: ${times(runs / usual.runs)} the usual`);
    for (const step of ['sweep', 'report', 'export'] as const) {
      show(
        `  ${step}`,
        `${costOf(costs[step])}: ${times(costs[step].seconds / usual.costs[step].seconds)} the time`,
      );
    }
  }
}
