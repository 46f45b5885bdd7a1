import { jobCount, machineCount, type Instance, type Sequence } from '../../instance.js';
import { greatest, indices, item, sum } from '../../util/lists.js';

/** A line of machines that jobs are appended to. Its front is the weighted mean of the last job's departures. */
export class WeightedLine {
  /** Job by job. */
  readonly times: Float64Array;
  /** One per machine, adding up to 1. */
  readonly weights: Float64Array;
  front = 0;
  private readonly machines: number;
  /** With a 0 after the last machine. */
  private departures: Float64Array;
  private trial: Float64Array;

  /** The weights are measured on the jobs in `order`. */
  constructor(instance: Instance, order: Sequence) {
    this.machines = machineCount(instance);
    this.times = new Float64Array(jobCount(instance) * this.machines);
    instance.processingTimes.forEach((row, job) => this.times.set(row, job * this.machines));
    this.departures = new Float64Array(this.machines + 1);
    this.trial = new Float64Array(this.machines + 1);
    this.weights = new Float64Array(this.machines);
    this.weights.set(this.measureWeights(order));
    this.clear();
  }

  get completion(): number {
    return item(this.departures, this.machines - 1);
  }

  clear(): void {
    this.departures.fill(0);
    this.front = 0;
  }

  /** The front that appending the job would give. */
  frontAfter(job: number): number {
    const { times, weights, departures, trial, machines } = this;
    let time = departures[0] ?? 0;
    let front = 0;
    for (let machine = 0, at = job * machines; machine < machines; machine++, at++) {
      const done = time + (times[at] ?? 0);
      const free = departures[machine + 1] ?? 0;
      // The greater of two whole numbers, without the branch that Math.max costs.
      trial[machine] = time = (done + free + Math.abs(done - free)) / 2;
      front += time * (weights[machine] ?? 0);
    }
    return front;
  }

  append(job: number): void {
    this.front = this.frontAfter(job);
    [this.departures, this.trial] = [this.trial, this.departures];
  }

  /** The weighted mean of a job's times. */
  workOf(job: number): number {
    return this.weights.reduce((mean, weight, machine) => mean + this.timeOf(job, machine) * weight, 0);
  }

  private timeOf(job: number, machine: number): number {
    return this.times[job * this.machines + machine] ?? 0;
  }

  /**
   * Time lost on a machine counts the more, the busier the machine is, so a bottleneck takes nearly all the
   * weight. The ends of the line count a third less than its middle, since they hold up only one neighbour.
   */
  private measureWeights(order: Sequence): number[] {
    const lap = () => {
      for (const job of order) this.append(job);
      return [...this.departures];
    };
    // A second lap starts on a full line, so its length is the time in which each machine does its load.
    const [first, second] = [lap(), lap()];
    const span = greatest(second.map((time, machine) => time - item(first, machine)));
    const weights = indices(this.machines).map((machine) => {
      const load = order.reduce((total, job) => total + this.timeOf(job, machine), 0);
      const offCentre = (2 * machine + 1 - this.machines) / this.machines;
      return span === 0 ? 1 : ((load * load) / (1.02 * span - load)) * (1 - (offCentre * offCentre) / 3);
    });
    const total = sum(weights);
    return weights.map((weight) => weight / total);
  }
}
