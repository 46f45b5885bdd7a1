// `flowcal solve --time-limit`, each time as a whole process on all cores.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { generateInstances } from '../../api/library/instances.js';
import { resolveExperiment } from '../../experiments/definition/resolve.js';
import { bestSchedule } from '../../experiments/sweep/best-schedule.js';
import { instanceText } from '../../generators/files/write.js';
import { jobCount, machineCount, type NamedInstance } from '../../src/instance.js';
import { greatest, item } from '../../src/util/lists.js';
import { CLI, costOf, flowcal, inSeconds, show } from '../measure.js';
import { checkCost, prototypeBeam, scalarGreedy, type Result } from './baselines.js';
import { otherKinds, paperInstances, SEED } from './instances.js';
import { paperTotal, sharesText, totalOf, verdict } from './shares.js';

const TARGET = { share: 0.66, megabytes: 1000 };

export function solveWithin(instance: NamedInstance, limit: number): Result & { sequence: number[] } {
  writeFileSync('shop.txt', instanceText(instance, 'reldue'));
  const start = performance.now();
  const words = [CLI, 'solve', 'shop.txt', '--time-limit', `${limit}s`, '--json'];
  const output = execFileSync(process.execPath, words, { encoding: 'utf8', stdio: 'pipe' });
  const seconds = (performance.now() - start) / 1000;
  const { tardiness, sequence } = JSON.parse(output) as { tardiness: number; sequence: string[] };
  checkCost(instance, sequence.map(Number), tardiness);
  return { tardiness, seconds, sequence: sequence.map((name) => Number(name) - 1) };
}

export async function timed(): Promise<void> {
  const instances = paperInstances();
  const limitFor = (instance: NamedInstance) => (2 * jobCount(instance) * machineCount(instance)) / 1000;
  console.log(
    `Total tardiness over N_A1's on ${instances.length} instances of seed ${SEED}, in 2·n·m ms each`,
  );
  const ours = instances.map((instance) => solveWithin(instance, limitFor(instance)));
  show('solve --time-limit', sharesText(instances, ours));
  show(`Target: ${TARGET.share} or less`, verdict(totalOf(ours) <= TARGET.share * paperTotal(instances)));
  const overruns = ours.map(({ seconds }, place) => seconds - limitFor(item(instances, place)));
  show('Longest past the limit', inSeconds(greatest(overruns)));

  const { procedures } = resolveExperiment('calibration', {}, console.error);
  const starts = [];
  for (const instance of instances) starts.push({ instance, ...(await bestSchedule(instance, procedures)) });
  const theirs = await Promise.all(
    starts.map(({ instance, sequence }) => scalarGreedy(instance, sequence, limitFor(instance))),
  );
  show("C++ iterated greedy from solve's, one core", sharesText(instances, theirs));
}

export async function kinds(): Promise<void> {
  console.log(
    "Total tardiness over N_A1's: solve --time-limit 1s, which must beat the prototype at width 1,000",
  );
  for (const [kind, instances] of otherKinds()) {
    const ours = instances.map((instance) => solveWithin(instance, 1));
    const theirs = await Promise.all(instances.map((instance) => prototypeBeam(instance, 1000)));
    const shareOf = (results: Result[]) => (totalOf(results) / paperTotal(instances)).toFixed(3);
    const losses = ours.filter(({ tardiness }, place) => tardiness > item(theirs, place).tardiness).length;
    const isMet = totalOf(ours) < totalOf(theirs);
    show(
      kind,
      `${shareOf(ours)} against ${shareOf(theirs)}: ${verdict(isMet)}; worse on ${losses} of ${ours.length}`,
    );
  }
}

export function largest(): void {
  const suite = {
    seed: SEED,
    jobs: 5000,
    machines: 200,
    tardinessFactor: 0.2,
    dueDateRange: 0.6,
    replicates: 1,
  };
  writeFileSync('largest.txt', instanceText(item(generateInstances(suite), 0), 'reldue'));
  const cost = flowcal('solve', 'largest.txt', '--time-limit', '10s');
  show('solve --time-limit 10s, 5,000 × 200', costOf(cost));
  show('Target: under 1 GB', verdict(cost.megabytes < TARGET.megabytes));
}
