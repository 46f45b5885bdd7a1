import { jobCount, machineCount, type Instance } from '../instance.js';
import { greatest, least } from '../util/lists.js';

export type LaneBits = 16 | 32 | 64;

export interface LaneWidths {
  readonly construction: LaneBits;
  /** For insertion under every tie rule but `flowtime`. */
  readonly usual: LaneBits;
  readonly flowtime: LaneBits;
}

/** The narrowest lanes that are proven to hold every number the kernel needs; see docs/kernel.md. */
export function laneWidths(instance: Instance): LaneWidths {
  const jobs = jobCount(instance);
  const machines = machineCount(instance);
  const longest = greatest(instance.processingTimes.map(greatest));
  const makespan = (jobs + machines - 1) * longest;
  const lineDelay = machines * machines * longest;
  const addedFlowtime = makespan + jobs * machines * longest;
  const urgency = makespan + greatest(instance.dueDates) - least(instance.dueDates);
  return {
    construction: narrowestFor(Math.max(urgency, lineDelay)),
    usual: narrowestFor(Math.max(makespan, lineDelay)),
    flowtime: narrowestFor(addedFlowtime),
  };
}

/** The kernel keeps a lane's two highest values for "too much" and "no best yet". */
function narrowestFor(bound: number): LaneBits {
  return bound < 2 ** 16 - 2 ? 16 : bound < 2 ** 31 - 2 ? 32 : 64;
}
