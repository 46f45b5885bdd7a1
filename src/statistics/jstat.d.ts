declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number;
    lowRegGamma(a: number, x: number): number;
    ibeta(x: number, a: number, b: number): number;
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
    tukey: { inv(probability: number, means: number, degreesOfFreedom: number): number };
  };
  export default jStat;
}
