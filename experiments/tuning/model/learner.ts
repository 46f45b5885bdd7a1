import { item } from '../../../src/util/lists.js';
import { GaussianProcess, type Observation } from './gaussian-process.js';
import { Kernel } from './kernel.js';

/** What is believed of one of the kernel's values before any run: a normal distribution. */
interface Prior {
  readonly centre: number;
  readonly spread: number;
}

/** Of the signal, the quirk, the noise and the sway. Responses are scaled so that these suit any cost. */
const VARIANCE_PRIORS: readonly Prior[] = [
  { centre: Math.log(1), spread: 1 },
  { centre: Math.log(0.002), spread: 1 },
  { centre: Math.log(0.1), spread: 1.5 },
  { centre: Math.log(0.1), spread: 2 },
];
const LENGTH_PRIOR: Prior = { centre: Math.log(1 / 3), spread: 0.5 };

/** The more parameters there are, the less each is expected to weigh. */
const weightPrior = (parameters: number, isCategorical: boolean): Prior => ({
  centre: Math.log((isCategorical ? 1.5 : 3) / parameters),
  spread: 2,
});

const STRIDE = { first: 0.3, least: 0.05, most: 0.6 };

/** Steps are cheap while the observations are few, and the kernel has settled by the time they are many. */
const stepsFor = (observations: number) => Math.max(1, Math.min(6, Math.floor(250 / observations)));

/**
 * Fits the kernel to the runs, a little further with each round. It climbs the posterior density by
 * resilient propagation (Riedmiller and Braun, 1993), which needs only the signs of the slopes.
 */
export class Learner {
  private kernel: Kernel;
  private readonly priors: readonly Prior[];
  /** The last step in each of the kernel's values. */
  private steps: number[];

  constructor(isCategorical: readonly boolean[]) {
    this.priors = [
      ...VARIANCE_PRIORS,
      ...isCategorical.flatMap((each) => [weightPrior(isCategorical.length, each), LENGTH_PRIOR]),
    ];
    this.kernel = new Kernel(
      isCategorical,
      this.priors.map(({ centre }) => centre),
    );
    this.steps = this.priors.map(() => 0);
  }

  fit(observations: readonly Observation[]): GaussianProcess {
    for (let left = stepsFor(observations.length); ; left--) {
      const model = new GaussianProcess(this.kernel, observations);
      this.climb(model.slopes());
      if (left === 1) return model;
    }
  }

  private climb(slopes: Float64Array): void {
    const { isCategorical, values } = this.kernel;
    this.steps = this.priors.map(({ centre, spread }, place) => {
      const direction = Math.sign(item(slopes, place) - (item(values, place) - centre) / spread ** 2);
      const last = item(this.steps, place);
      const stride = last === 0 ? STRIDE.first : Math.abs(last) * (last * direction > 0 ? 1.3 : 0.5);
      return direction * Math.max(STRIDE.least, Math.min(STRIDE.most, stride));
    });
    this.kernel = new Kernel(
      isCategorical,
      values.map((value, place) => value + item(this.steps, place)),
    );
  }
}
