// The beam's quality and CPU time, against the C++ prototype's.

import { type Instance } from '../../src/instance.js';
import { solve } from '../../src/library.js';
import { sum } from '../../src/util/lists.js';
import { show, times } from '../measure.js';
import { prototypeBeam, type Result } from './baselines.js';
import { paperInstances, SEED } from './instances.js';
import { paperTotal, sharesText, totalOf, verdict } from './shares.js';

const TARGET = { width: 100, share: 0.7 };

const secondsOf = (results: readonly Result[]) => sum(results.map(({ seconds }) => seconds));

export async function beam(): Promise<void> {
  const instances = paperInstances();
  console.log(
    `Total tardiness over N_A1's on ${instances.length} instances of seed ${SEED}, and CPU time each`,
  );
  const showRow = (label: string, results: Result[]) => {
    const milliseconds = (1000 * secondsOf(results)) / results.length;
    show(label, `${sharesText(instances, results)}, ${milliseconds.toFixed(1)} ms`);
    return results;
  };
  const beamAt = (width: number) =>
    showRow(
      `beam, width ${width}`,
      instances.map((instance) => timedBeam(instance, width)),
    );
  // This one goes first, so that its time includes all the compiling.
  const ours = beamAt(TARGET.width);
  for (const width of [1, 10, 1000]) beamAt(width);
  const theirs = await Promise.all(instances.map((instance) => prototypeBeam(instance, TARGET.width)));
  showRow(`C++ prototype, width ${TARGET.width}`, theirs);

  const speed = secondsOf(theirs) / secondsOf(ours);
  show(`Target: ${TARGET.share} or less`, verdict(totalOf(ours) <= TARGET.share * paperTotal(instances)));
  show("Target: less CPU time than the prototype's", `${verdict(speed > 1)}, ${times(speed)} as fast`);
}

function timedBeam(instance: Instance, width: number): Result {
  const before = process.cpuUsage();
  const { tardiness } = solve(instance, 'beam', { width });
  const { user, system } = process.cpuUsage(before);
  return { tardiness, seconds: (user + system) / 1e6 };
}
