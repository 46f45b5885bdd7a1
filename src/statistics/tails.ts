// Upper tails, computed directly, because 1 − cdf rounds a small p-value to 0.

import jStat from 'jstat';

export function fTail(f: number, numerator: number, denominator: number): number {
  return jStat.ibeta(denominator / (denominator + numerator * f), denominator / 2, numerator / 2);
}

export function chiSquareTail(statistic: number, degreesOfFreedom: number): number {
  const [a, x] = [degreesOfFreedom / 2, statistic / 2];
  if (x <= 0) return 1;
  if (x < a + 1) return 1 - jStat.lowRegGamma(a, x);
  // Legendre's continued fraction for the upper incomplete gamma function, from the inside out.
  let fraction = 0;
  for (let k = 300; k >= 1; k--) fraction = (k * (k - a)) / (x + 2 * k + 1 - a - fraction);
  return Math.exp(a * Math.log(x) - x - jStat.gammaln(a)) / (x + 1 - a - fraction);
}

export function twoSidedNormalTail(z: number): number {
  return chiSquareTail(z * z, 1);
}

/** The exact sign test: how often a fair coin splits at least this unevenly. */
export function twoSidedBinomialTail(heads: number, tails: number): number {
  const [fewer, more] = [Math.min(heads, tails), Math.max(heads, tails)];
  return more === fewer ? 1 : Math.min(1, 2 * jStat.ibeta(0.5, more, fewer + 1));
}
