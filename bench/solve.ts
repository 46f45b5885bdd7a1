// What sweeping the grid on each instance gains, on instances that no setting was chosen on.

import { writeFileSync } from 'node:fs';
import { bestSchedule } from '../experiments/best-schedule.js';
import { resolveExperiment } from '../experiments/definition/resolve.js';
import { instanceSources } from '../experiments/sources.js';
import { instanceText } from '../generators/files/write.js';
import { TABLE_1 } from '../reports/paper.js';
import { signedPercent } from '../reports/wording.js';
import { solve } from '../src/library.js';
import { item, sum } from '../src/lists.js';
import { costOf, flowcal, show } from './measure.js';

const SEED = 2027;

export async function solveGain(): Promise<void> {
  const experiment = { ...resolveExperiment('calibration', {}, console.error), seed: SEED };
  const instances = (await instanceSources(experiment, console.error)).flatMap(({ load }) => load?.() ?? []);
  const fixed = sum(instances.map((instance) => solve(instance, 'N_A1', TABLE_1.get('N_A1')).tardiness));
  const swept = sum(instances.map((instance) => bestSchedule(instance, experiment.procedures).tardiness));
  show(
    `Total tardiness, ${instances.length} instances of seed ${SEED}`,
    `${signedPercent(swept / fixed - 1)} against N_A1 at Table 1's setting`,
  );
  writeFileSync('largest.csv', instanceText(item(instances, instances.length - 1), 'csv'));
  show('solve, 200 × 20', costOf(flowcal('solve', 'largest.csv')));
}
