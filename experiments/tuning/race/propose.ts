import { indices, item } from '../../../src/util/lists.js';
import { dot, factorise } from '../model/cholesky.js';
import type { GaussianProcess } from '../model/gaussian-process.js';
import type { Candidate, Terrain } from './terrain.js';

type Filter = (candidate: Candidate) => boolean;

const POOL_SIZE = 120;
const SHARE_FROM_ANYWHERE = 0.1;
const CLIMBS = 6;
const STEPS_PER_CLIMB = 40;

/** Up to `count` settings drawn evenly, for the rounds that come before any model. */
export function drawEvenly(terrain: Terrain, count: number, isEligible: Filter): Candidate[] {
  const drawn = new Map<string, Candidate>();
  for (let draws = 0; draws < 200 * count && drawn.size < count; draws++) {
    const candidate = terrain.draw();
    if (candidate && isEligible(candidate)) drawn.set(candidate.key, candidate);
  }
  return [...drawn.values()];
}

/**
 * Up to `count` settings, each the best of a pool in one of the worlds that the model finds plausible
 * (Thompson sampling). A setting is so tried about as often as it is likely to be the best.
 */
export function propose(
  terrain: Terrain,
  model: GaussianProcess,
  favourites: readonly Candidate[],
  { count, isEligible }: { count: number; isEligible: Filter },
): Candidate[] {
  const pool = poolAround(terrain, model, favourites, Math.max(POOL_SIZE, 2 * count), isEligible);
  const means = pool.map(({ point }) => model.mean(point));
  const factor = factorise(model.covariance(pool.map(({ point }) => point)));
  const left = new Set(indices(pool.length));
  return indices(Math.min(count, pool.length)).map(() => {
    const luck = Float64Array.from(pool, () => normal(terrain.uniform));
    const world = factor.map((row, index) => item(means, index) + dot(row, luck));
    const best = [...left].reduce((a, b) => (item(world, b) < item(world, a) ? b : a));
    left.delete(best);
    return item(pool, best);
  });
}

const normal = (uniform: () => number) =>
  Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** The favourites, the model's own optima, their neighbours, and a few settings from anywhere. */
function poolAround(
  terrain: Terrain,
  model: GaussianProcess,
  favourites: readonly Candidate[],
  size: number,
  isEligible: Filter,
): Candidate[] {
  const starts = [...favourites.slice(0, CLIMBS / 2), ...drawEvenly(terrain, CLIMBS / 2, () => true)];
  const centres = [...starts.map((start) => climb(terrain, model, start)), ...favourites.slice(0, CLIMBS)];
  const pool = new Map<string, Candidate>();
  const add = (candidate: Candidate | undefined) => {
    if (candidate && isEligible(candidate)) pool.set(candidate.key, candidate);
  };
  centres.forEach(add);
  for (let turn = 0; pool.size < size && turn < 10 * size; turn++) {
    const centre = terrain.uniform() < SHARE_FROM_ANYWHERE ? undefined : centres[turn % centres.length];
    add(centre ? terrain.near(centre) : terrain.draw());
  }
  return [...pool.values()];
}

function climb(terrain: Terrain, model: GaussianProcess, start: Candidate): Candidate {
  let best = { candidate: start, mean: model.mean(start.point) };
  for (let step = 0; step < STEPS_PER_CLIMB; step++) {
    const candidate = terrain.near(best.candidate);
    const mean = candidate ? model.mean(candidate.point) : Infinity;
    if (candidate && mean < best.mean) best = { candidate, mean };
  }
  return best.candidate;
}
