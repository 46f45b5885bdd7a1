// What sweeping the grid on each instance gains, on instances that no setting was chosen on.

import { writeFileSync } from 'node:fs';
import { resolveExperiment } from '../experiments/definition/resolve.js';
import { instanceSources } from '../experiments/plan/instances.js';
import { bestSchedule } from '../experiments/sweep/best-schedule.js';
import { instanceText } from '../generators/files/write.js';
import { TABLE_1 } from '../reports/analysis/paper.js';
import { signedPercent } from '../reports/text/wording.js';
import { solve } from '../src/library.js';
import { item, sum } from '../src/util/lists.js';
import { costOf, flowcal, show } from './measure.js';

const SEED = 2027;

export async function solveGain(): Promise<void> {
  const experiment = { ...resolveExperiment('calibration', {}, console.error), seed: SEED };
  const instances = (await instanceSources(experiment, { note: console.error })).flatMap(
    ({ load }) => load?.() ?? [],
  );
  const fixed = sum(instances.map((instance) => solve(instance, 'N_A1', TABLE_1.get('N_A1')).tardiness));
  let swept = 0;
  for (const instance of instances) swept += (await bestSchedule(instance, experiment.procedures)).tardiness;
  show(
    `Total tardiness, ${instances.length} instances of seed ${SEED}`,
    `${signedPercent(swept / fixed - 1)} against N_A1 at Table 1's setting`,
  );
  writeFileSync('largest.csv', instanceText(item(instances, instances.length - 1), 'csv'));
  show('solve, 200 × 20', costOf(flowcal('solve', 'largest.csv')));
}
