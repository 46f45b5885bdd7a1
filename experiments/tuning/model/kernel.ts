/** A setting as the model sees it: for each parameter a position from 0 to 1, or `INACTIVE`. */
export type Point = readonly number[];

/** So far from every position that an inactive parameter resembles no value. */
export const INACTIVE = -1e6;

/** The places, in a kernel's values, of those that belong to no parameter. Each parameter then has two. */
export const [SIGNAL, QUIRK, NOISE, SWAY, FIRST_PARAMETER] = [0, 1, 2, 3, 4];

/** Slight, so that a few runs overrule it. An inactive parameter counts as a value that is fairly central. */
const BOWL = 0.3;
const INACTIVE_DEPTH = 1 / 24;

/**
 * How alike the costs of two settings are expected to be. It is a product over the parameters of
 * 1 − weight · unlikeness. Small weights make effects add up, as they mostly do, and large ones let
 * parameters interact. Numbers grow unlike with distance (a Cauchy kernel), and categories at once.
 */
export class Kernel {
  /** The variance of what follows from the parameters smoothly. */
  readonly signal: number;
  /** The variance of what a setting shares with no neighbour. */
  readonly quirk: number;
  /** The variance of one run. */
  readonly noise: number;
  /** How far one heat favours some settings and their neighbours, as a multiple of the signal. */
  readonly sway: number;
  private readonly weights: Float64Array;
  /** 1 / length². */
  private readonly sharpness: Float64Array;

  /** `values` are unbounded: logarithms of the variances, then each parameter's logit of weight and logarithm of length. */
  constructor(
    readonly isCategorical: readonly boolean[],
    readonly values: readonly number[],
  ) {
    const positive = (place: number) => Math.exp(values[place] ?? 0);
    this.signal = positive(SIGNAL);
    this.quirk = positive(QUIRK);
    this.noise = positive(NOISE);
    this.sway = positive(SWAY);
    this.weights = Float64Array.from(isCategorical, (_, axis) => {
      const odds = positive(FIRST_PARAMETER + 2 * axis);
      return odds / (1 + odds);
    });
    this.sharpness = Float64Array.from(isCategorical, (isCategory, axis) =>
      isCategory ? 1e18 : positive(FIRST_PARAMETER + 2 * axis + 1) ** -2,
    );
  }

  /** The response that is expected before any run. People choose ranges whose ends are worse than their middle. */
  expected(point: Point): number {
    let total = 0;
    point.forEach((position, axis) => {
      if (!this.isCategorical[axis]) total += position === INACTIVE ? INACTIVE_DEPTH : (position - 0.5) ** 2;
    });
    return BOWL * total;
  }

  between(a: Point, b: Point): number {
    const { weights, sharpness } = this;
    let product = this.signal;
    let isSame = true;
    for (let axis = 0; axis < a.length; axis++) {
      const gap = (a[axis] ?? 0) - (b[axis] ?? 0);
      if (gap === 0) continue;
      const distance = gap * gap * (sharpness[axis] ?? 0);
      product *= 1 - ((weights[axis] ?? 0) * distance) / (1 + distance);
      isSame = false;
    }
    return isSame ? product + this.quirk : product;
  }

  /** Adds `scale` times the derivative of `between(a, b)` by each of the kernel's values. */
  addSlopes(a: Point, b: Point, scale: number, slopes: Float64Array): void {
    const add = (place: number, slope: number) => (slopes[place] = (slopes[place] ?? 0) + scale * slope);
    const covariance = this.between(a, b);
    if (covariance > this.signal) {
      add(SIGNAL, this.signal);
      add(QUIRK, this.quirk);
      return;
    }
    add(SIGNAL, covariance);
    for (let axis = 0; axis < a.length; axis++) {
      const gap = (a[axis] ?? 0) - (b[axis] ?? 0);
      if (gap === 0) continue;
      const weight = this.weights[axis] ?? 0;
      const likeness = 1 / (1 + gap * gap * (this.sharpness[axis] ?? 0));
      const lost = weight * (1 - likeness);
      const share = (covariance * lost) / (1 - lost);
      add(FIRST_PARAMETER + 2 * axis, -share * (1 - weight));
      add(FIRST_PARAMETER + 2 * axis + 1, 2 * share * likeness);
    }
  }
}
