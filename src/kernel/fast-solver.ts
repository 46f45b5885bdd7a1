import { jobCount, type Instance } from '../instance.js';
import { NEXT_JOB_RULES } from '../phases/construction.js';
import { TIE_BREAKS } from '../phases/insertion.js';
import { byDueDate } from '../phases/score.js';
import type { Solver } from '../solver.js';
import { tenThousandths } from '../util/decimal.js';
import { indices } from '../util/lists.js';
import { firstJobFinder } from './first-jobs.js';
import { laneWidths, type LaneBits } from './lane-width.js';
import { kernelFor, type Kernel } from './module.js';

/** The plain solver's results from the SIMD kernel. The instance must have passed checkInstance. */
export function fastSolver(instance: Instance, widths = laneWidths(instance)): Solver {
  const jobsByDueDate = new Int32Array(indices(jobCount(instance)).sort(byDueDate(instance)));
  const loadedWith = (sequence: ArrayLike<number>, bits: LaneBits): Kernel => {
    const kernel = kernelFor(solver, instance, bits);
    kernel.sequence.set(sequence);
    return kernel;
  };
  const solver: Solver = {
    instance,
    firstJob: firstJobFinder(instance),
    construct(first, rule, mu) {
      const kernel = loadedWith(jobsByDueDate, widths.construction);
      const tardiness = kernel.exports.construct(
        jobsByDueDate.indexOf(first),
        NEXT_JOB_RULES.indexOf(rule),
        tenThousandths(mu, 'mu'),
      );
      return { sequence: resultOf(kernel, jobsByDueDate.length), tardiness };
    },
    insert(order, tieBreak, placed = 0) {
      const kernel = loadedWith(order, tieBreak === 'flowtime' ? widths.flowtime : widths.usual);
      const tardiness = kernel.exports.insert(order.length, TIE_BREAKS.indexOf(tieBreak), placed);
      return { sequence: resultOf(kernel, order.length), tardiness };
    },
  };
  return solver;
}

// Array.from is several times slower on a typed array.
function resultOf({ sequence }: Kernel, length: number): number[] {
  const jobs = new Array<number>(length);
  for (let position = 0; position < length; position++) jobs[position] = sequence[position] ?? 0;
  return jobs;
}
