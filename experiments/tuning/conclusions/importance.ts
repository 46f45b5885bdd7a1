import type { Importance } from '../../../db/tuning-record.js';
import { ALPHA } from '../../../src/statistics/interval.js';
import { indices, item, sum } from '../../../src/util/lists.js';
import { GaussianProcess } from '../model/gaussian-process.js';
import { INACTIVE } from '../model/kernel.js';
import type { Terrain } from '../race/terrain.js';

const SAMPLES = 100;

/** Further evidence that is asked for, since the kernel was fitted to the same runs, and noise is seldom normal. */
const MARGIN = 3;

/** The parameters that are not fixed, the weightiest first. */
export function importanceOf(terrain: Terrain, model: GaussianProcess): Importance[] {
  const samples = indices(SAMPLES).flatMap(() => terrain.draw() ?? []);
  const means = samples.map(({ point }) => model.mean(point));

  // Sobol's total effect, by Jansen's estimator: how far the response moves when the parameter alone is drawn anew.
  const effects = terrain.axes.map(({ name }) =>
    sum(
      samples.map((sample, index) => {
        const other = item(samples, (index + 1) % samples.length);
        const changed = terrain.graft(sample.setting, name, other.setting) ?? sample;
        return (model.mean(changed.point) - item(means, index)) ** 2;
      }),
    ),
  );
  // A ratio of likelihoods exceeds 1/α with a chance of at most α, however the runs were chosen (Ville's inequality).
  const needed = Math.log(terrain.axes.length / ALPHA) + MARGIN;
  return terrain.axes
    .map(({ name }, axis) => ({
      parameter: name,
      share: item(effects, axis) / (sum(effects) || 1),
      matters: model.evidence() - blindTo(axis, terrain, model).evidence() > needed,
    }))
    .sort((a, b) => b.share - a.share);
}

/** The model that cannot see this parameter's value, nor anything of those that depend on it. */
function blindTo(axis: number, { axes }: Terrain, model: GaussianProcess): GaussianProcess {
  const hidden = new Set([item(axes, axis).name]);
  for (const { name, needs } of axes) if (needs.some((needed) => hidden.has(needed))) hidden.add(name);
  const isHidden = axes.map(({ name }) => hidden.has(name));
  const blur = (position: number, index: number) =>
    isHidden[index] && !(index === axis && position === INACTIVE) ? 0.5 : position;
  return new GaussianProcess(model.kernel, model.observations, (point) => point.map(blur));
}
