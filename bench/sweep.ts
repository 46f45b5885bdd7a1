// The headline: the whole calibration as a process, against the textbook on as many cores.

import { availableParallelism } from 'node:os';
import { median } from 'simple-statistics';
import { resolveExperiment } from '../experiments/definition/resolve.js';
import { familiesOf, shopOf } from '../experiments/plan/computations.js';
import { makePlan } from '../experiments/plan/plan.js';
import { plainSolver } from '../src/solver.js';
import { greatest, groupBy, indices, item, sum } from '../src/util/lists.js';
import { freshSweep, inSeconds, secondsFor, show, times } from './measure.js';
import { sampleRuns, solveAll, textbookSeconds } from './textbook.js';

/** The two take turns, so that a busy spell of the machine hits both. */
const ROUNDS = 5;

export async function sweep(): Promise<void> {
  const plan = await makePlan(resolveExperiment('calibration', {}, console.error), { note: console.error });
  const family = item(familiesOf(plan), 0);
  const sizes = [...groupBy(plan.instances, ({ size }) => JSON.stringify(size)).values()].map(
    (instances) => ({
      samples: sampleRuns(instances.map(shopOf), 2),
      runs: instances.length * plan.runsPerInstance,
      distinct: sum(instances.map((instance) => family.computations(instance).length)),
    }),
  );
  const cores = availableParallelism();

  const rounds = indices(ROUNDS).map((round) => {
    const perRun = sizes.map(({ samples }) => textbookSeconds(samples));
    const textbookFor = (count: 'runs' | 'distinct') =>
      sum(sizes.map((size, index) => size[count] * item(perRun, index))) / cores;
    const [textbook, ours] = [textbookFor('runs'), freshSweep('calibration')];
    show(
      `round ${round + 1}`,
      `textbook ${inSeconds(textbook)}, flowcal ${inSeconds(ours.seconds)}: ${times(textbook / ours.seconds)}`,
    );
    return { ...ours, textbook, ratio: textbook / ours.seconds, sharing: textbook / textbookFor('distinct') };
  });
  const middle = (field: keyof (typeof rounds)[number]) => median(rounds.map((round) => round[field]));
  show(`Speed-up over the textbook, on ${cores} cores`, `${times(middle('ratio'))} (median)`);
  show('  from sharing runs', times(middle('sharing')));
  show('  from the kernel, less start-up and storage', times(middle('ratio') / middle('sharing')));
  show('Peak memory', `${Math.round(greatest(rounds.map(({ megabytes }) => megabytes)))} MB`);

  const [one, two] = ['1', '2'].map((workers) => freshSweep('calibration', '--workers', workers).seconds) as [
    number,
    number,
  ];
  show('One worker against two', `${inSeconds(one)} against ${inSeconds(two)}: ${times(one / two)}`);
  const plain = sum(
    sizes.map(({ samples, runs }) => {
      const few = samples.filter((_, index) => index % 10 === 0);
      return (secondsFor(() => solveAll(few, plainSolver)) * runs) / few.length / cores;
    }),
  );
  show(
    'Plain TypeScript, scaled likewise',
    `${inSeconds(plain)}: ${times(plain / middle('textbook'))} the textbook's time`,
  );
}
