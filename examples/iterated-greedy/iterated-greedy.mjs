// Iterated greedy, started from N_A1: take a few jobs out, put each back where it does least harm, repeat.

import { insert, solve, totalTardiness } from 'flowcal';

/** @type {import('flowcal').Search<{ destroy: number, temperature: number, iterations: number }>} */
export default function iteratedGreedy(instance, { destroy, temperature, iterations }, seed) {
  const random = seededRandom(seed);
  const times = instance.processingTimes.flat();
  const tolerance = (temperature * times.reduce((sum, time) => sum + time)) / times.length;

  let current = solve(instance, 'N_A1', { lambda: 0.45, mu: 0.35 });
  let best = current;
  for (let iteration = 0; iteration < iterations && best.tardiness > 0; iteration++) {
    const kept = [...current.sequence];
    const removed = Array.from({ length: destroy }).flatMap(() =>
      kept.splice(Math.floor(random() * kept.length), 1),
    );
    const sequence = insert(instance, removed, { into: kept });
    const trial = { sequence, tardiness: totalTardiness(instance, sequence) };
    if (trial.tardiness <= current.tardiness - tolerance * Math.log(random())) current = trial;
    if (trial.tardiness < best.tardiness) best = trial;
  }
  return best.sequence;
}

function seededRandom(seed) {
  const modulus = 2 ** 31 - 1;
  let state = seed % modulus || 1;
  return () => (state = (state * 16807) % modulus) / modulus;
}
