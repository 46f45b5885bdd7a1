// One run in the kernel against one in the textbook, so without sharing, threads or storage.

import { randomSuite, scenariosOf } from '../generators/suites.js';
import type { Instance } from '../src/instance.js';
import { fastSolver } from '../src/kernel/fast-solver.js';
import { laneWidths } from '../src/kernel/lane-width.js';
import { indices, item, least } from '../src/util/lists.js';
import { secondsFor, show, times } from './measure.js';
import { sampleRuns, solveAll, textbookSeconds } from './textbook.js';

const SIZES = [
  ...[20, 50, 100, 200].flatMap((jobs) => [5, 10, 20].map((machines) => [jobs, machines] as const)),
  [500, 20] as const,
];

function scaled({ processingTimes, dueDates }: Instance, factor: number): Instance {
  return {
    processingTimes: processingTimes.map((row) => row.map((time) => time * factor)),
    dueDates: dueDates.map((due) => due * factor),
  };
}

export function sizes(): void {
  // The largest come first, since small instances are over before the kernel has been optimised.
  for (const [jobs, machines] of SIZES.toReversed()) {
    const suite = randomSuite(
      { jobs: [jobs], machines: [machines] },
      scenariosOf([0.2, 0.4], [0.6, 1.2]),
      1,
      1,
    );
    const instances = suite.flatMap(({ load }) => load?.() ?? []);
    const perInstance = jobs <= 50 ? 147 : 21;
    const textbook = textbookSeconds(sampleRuns(instances, jobs > 200 ? 3 : perInstance));
    const ratios = [1, 1000].map((factor) => {
      const samples = sampleRuns(
        instances.map((instance) => scaled(instance, factor)),
        perInstance,
      );
      // The first pass may run before the code is optimised.
      const seconds =
        least(indices(3).map(() => secondsFor(() => solveAll(samples, fastSolver)))) / samples.length;
      return `${times(textbook / seconds).padStart(6)} on ${laneWidths(item(samples, 0).instance).usual} bits`;
    });
    show(`${jobs} × ${machines}, textbook ${(1000 * textbook).toFixed(2)} ms a run`, ratios.join(', '));
  }
}
