// Regression by a Gaussian process, after Rasmussen and Williams (2006), algorithm 2.1 and equation 5.9.

import { item, sum } from '../../../src/util/lists.js';
import { dot, factorise, inverse, solve, substitute, triangle, type Triangle } from './cholesky.js';
import { NOISE, SWAY, type Kernel, type Point } from './kernel.js';

/** How a setting did in one round. Only observations of one round can be compared directly. */
export interface Observation {
  readonly point: Point;
  readonly round: number;
  /** The mean of so many runs. */
  readonly response: number;
  readonly runs: number;
}

/** Each round has a level of its own, which is left free by giving it this large a variance. */
const ROUND_VARIANCE = 100;

/** What the runs say of every setting's response, up to a constant. */
export class GaussianProcess {
  private readonly factor: Triangle;
  private readonly responses: Float64Array;
  private readonly coefficients: Float64Array;

  /** A model that sees the settings only through `blur` is good for nothing but its `evidence`. */
  constructor(
    readonly kernel: Kernel,
    readonly observations: readonly Observation[],
    blur = (point: Point) => point,
  ) {
    const points = observations.map(({ point }) => blur(point));
    this.factor = factorise(
      triangle(observations, (a, b, row, column) => {
        const lasting = kernel.between(item(points, row), item(points, column));
        if (a.round !== b.round) return lasting;
        const passing = kernel.sway * kernel.between(a.point, b.point) + (a === b ? kernel.noise : 0);
        return lasting + ROUND_VARIANCE + passing / a.runs;
      }),
    );
    this.responses = Float64Array.from(
      observations,
      ({ response, point }) => response - kernel.expected(blur(point)),
    );
    this.coefficients = solve(this.factor, this.responses);
  }

  mean(point: Point): number {
    const { kernel, observations, coefficients } = this;
    let mean = kernel.expected(point);
    for (let index = 0; index < observations.length; index++) {
      mean += kernel.between(point, observations[index]?.point ?? point) * (coefficients[index] ?? 0);
    }
    return mean;
  }

  /** The joint uncertainty of the means at these points. */
  covariance(points: readonly Point[]): Triangle {
    const explained = points.map((point) => substitute(this.factor, this.covariances(point)));
    return triangle(
      points,
      (a, b, row, column) => this.kernel.between(a, b) - dot(item(explained, row), item(explained, column)),
    );
  }

  /** Returns the standard deviation of the difference between a point's mean and that of `reference`. */
  doubtAgainst(reference: Point): (point: Point) => number {
    const { kernel } = this;
    const ofReference = this.covariances(reference);
    return (point) => {
      const contrast = this.covariances(point).map((each, index) => each - (ofReference[index] ?? 0));
      const explained = substitute(this.factor, contrast);
      const before = 2 * (kernel.between(point, point) - kernel.between(point, reference));
      return Math.sqrt(Math.max(0, before - dot(explained, explained)));
    };
  }

  /** The logarithm of how likely the responses are under this kernel, up to a constant. */
  evidence(): number {
    const logDeterminant = sum(this.factor.map((row, index) => Math.log(item(row, index))));
    return -dot(this.responses, this.coefficients) / 2 - logDeterminant;
  }

  /** The derivative of `evidence` by each of the kernel's values. */
  slopes(): Float64Array {
    const { kernel, observations, coefficients } = this;
    const slopes = new Float64Array(kernel.values.length);
    inverse(this.factor).forEach((precisions, row) => {
      const { point, round, runs } = item(observations, row);
      precisions.forEach((precision, column) => {
        const other = item(observations, column);
        const surprise = (coefficients[row] ?? 0) * (coefficients[column] ?? 0) - precision;
        const scale = row === column ? surprise / 2 : surprise;
        const sway = other.round === round ? kernel.sway / runs : 0;
        kernel.addSlopes(point, other.point, scale * (1 + sway), slopes);
        if (sway > 0) slopes[SWAY] = item(slopes, SWAY) + scale * sway * kernel.between(point, other.point);
        if (row === column) slopes[NOISE] = item(slopes, NOISE) + (scale * kernel.noise) / runs;
      });
    });
    return slopes;
  }

  private covariances(point: Point): Float64Array {
    const covariances = new Float64Array(this.observations.length);
    this.observations.forEach((seen, index) => (covariances[index] = this.kernel.between(point, seen.point)));
    return covariances;
  }
}
