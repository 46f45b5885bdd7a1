import { jobCount, type Instance } from '../../instance.js';
import { indices, item, sum } from '../../util/lists.js';
import type { Widths } from '../beam/plain-beam.js';
import { nodeSeconds } from '../seconds.js';

/** How fast older measurements fade, per level. */
const MEMORY = 0.95;

/** Chooses a beam's width level by level so that it ends on time, whatever else the machine is doing. */
export class Pacer {
  /** Estimated and measured seconds of the levels so far. They start as a light guess. */
  private estimated = 1e-4;
  private measured = 2e-4;

  constructor(
    private readonly instance: Instance,
    private readonly clock: () => number,
    readonly widest: number,
  ) {}

  widthsUntil(deadline: number, reach: number): Widths {
    const jobs = jobCount(this.instance);
    const candidates = indices(jobs).map((placed) => Math.min(reach, jobs - placed));
    const costs = candidates.map((count) => nodeSeconds(this.instance, count));
    let costLeft = sum(costs);
    let [nodes, lastTime, lastEstimate] = [1, this.clock(), 0];
    return (placed) => {
      const now = this.clock();
      this.estimated = MEMORY * this.estimated + lastEstimate;
      this.measured = MEMORY * this.measured + (now - lastTime);
      const affordable = (((deadline - now) / costLeft) * this.estimated) / this.measured;
      // A beam cannot grow faster than by all its children.
      const width = Math.min(
        this.widest,
        nodes * item(candidates, placed),
        Math.max(4, Math.floor(affordable)),
      );
      lastEstimate = (item(costs, placed) * (nodes + width)) / 2;
      costLeft -= item(costs, placed);
      [nodes, lastTime] = [width, now];
      return width;
    };
  }
}
