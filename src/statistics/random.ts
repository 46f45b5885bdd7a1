/** Reports draw from this seed alone, so the same database gives the same report. */
const REPORT_SEED = 1;

/** Uniform on (0, 1): a Weyl sequence through a 32-bit mixing function. */
export function uniformRandom(seed = REPORT_SEED): () => number {
  let state = Math.imul(seed, 0x2545f491);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
}

/** Standard normal, by Box and Muller's transform. */
export function normalRandom(seed = REPORT_SEED): () => number {
  const uniform = uniformRandom(seed);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
