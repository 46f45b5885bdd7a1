// The headline: the whole calibration as a process, against the textbook on as many cores.
//
//   npm run bench -- sweep --against <another build>/dist/cli/main.js     times that build in the same rounds

import { availableParallelism } from 'node:os';
import { median } from 'simple-statistics';
import { resolveExperiment } from '../experiments/definition/resolve.js';
import { familiesOf, shopOf } from '../experiments/plan/computations.js';
import { makePlan } from '../experiments/plan/plan.js';
import { plainSolver } from '../src/solver.js';
import { greatest, groupBy, indices, item, sum } from '../src/util/lists.js';
import { CLI, freshRun, inSeconds, secondsFor, show, times } from './measure.js';
import { sampleRuns, solveAll, textbookSeconds } from './textbook.js';

/** All that is compared takes turns, so that a busy spell of the machine hits it alike. */
const ROUNDS = 5;

const TARGETS = { withReport: 300, overOtherBuild: 4 / 3, twoWorkers: 1.8 };

function timeBuild(entry: string) {
  const timed = (...flags: string[]) => freshRun(entry, 'calibration', ...flags);
  const onWorkers = (count: number) => timed('--no-report', '--workers', String(count)).seconds;
  const { seconds, megabytes } = timed('--no-report');
  const two = availableParallelism() === 2 ? seconds : onWorkers(2);
  return { sweep: seconds, megabytes, withReport: timed().seconds, one: onWorkers(1), two };
}

const against = (ratio: number, target: number) =>
  `${times(ratio)} (target ${times(target)}: ${ratio >= target ? 'met' : 'missed'})`;

export async function sweep(otherEntry?: string): Promise<void> {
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
    const [textbook, ours] = [textbookFor('runs'), timeBuild(CLI)];
    const other = otherEntry ? timeBuild(otherEntry) : undefined;
    const text = ({ sweep, withReport }: typeof ours) =>
      `${inSeconds(sweep)}, with the report ${inSeconds(withReport)}`;
    show(
      `round ${round + 1}`,
      `textbook ${inSeconds(textbook)}; flowcal ${text(ours)}${other ? `; other build ${text(other)}` : ''}`,
    );
    return { textbook, ours, other, sharing: textbook / textbookFor('distinct') };
  });
  const middle = (of: (round: (typeof rounds)[number]) => number) => median(rounds.map(of));
  const speedUp = middle(({ textbook, ours }) => textbook / ours.sweep);
  const fromSharing = middle(({ sharing }) => sharing);
  show(`Speed-up over the textbook, on ${cores} cores`, `${times(speedUp)} (medians, here and below)`);
  show('  from sharing runs', times(fromSharing));
  show('  from the kernel, less start-up and storage', times(speedUp / fromSharing));
  show(
    'Speed-up with the full report',
    against(
      middle(({ textbook, ours }) => textbook / ours.withReport),
      TARGETS.withReport,
    ),
  );
  show('Peak memory of the sweep', `${Math.round(greatest(rounds.map(({ ours }) => ours.megabytes)))} MB`);
  show('One worker', inSeconds(middle(({ ours }) => ours.one)));
  show(
    'Two workers against one',
    against(
      middle(({ ours }) => ours.one / ours.two),
      TARGETS.twoWorkers,
    ),
  );
  if (otherEntry) {
    const gain = (run: 'sweep' | 'withReport' | 'one') =>
      middle(({ ours, other }) => (other?.[run] ?? NaN) / ours[run]);
    show('Speed-up over the other build', against(gain('sweep'), TARGETS.overOtherBuild));
    show('  with the report', times(gain('withReport')));
    show('  on one worker', times(gain('one')));
  }
  const plain = sum(
    sizes.map(({ samples, runs }) => {
      const few = samples.filter((_, index) => index % 10 === 0);
      return (secondsFor(() => solveAll(few, plainSolver)) * runs) / few.length / cores;
    }),
  );
  show(
    'Plain TypeScript, scaled likewise',
    `${inSeconds(plain)}: ${times(plain / middle(({ textbook }) => textbook))} the textbook's time`,
  );
}
