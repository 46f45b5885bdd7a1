import type { AblationStep } from '../../../db/tuning-record.js';
import type { Setting } from '../../../src/setting.js';
import { distinct } from '../../../src/util/lists.js';
import { valueIn } from '../../definition/space/formula.js';
import type { GaussianProcess } from '../model/gaussian-process.js';
import type { Terrain } from '../race/terrain.js';

const differing = (a: Setting, b: Setting) =>
  distinct([...Object.keys(a), ...Object.keys(b)]).filter((name) => valueIn(a, name) !== valueIn(b, name));

/**
 * From one setting to the other, a parameter at a time, each time with the change that the model expects
 * most of. The runs that measure the steps have no part in their order, so their differences are unbiased.
 */
export function ablationPath(
  terrain: Terrain,
  model: GaussianProcess,
  from: Setting,
  to: Setting,
): AblationStep[] {
  const steps: AblationStep[] = [];
  for (let current = from; differing(current, to).length > 0;) {
    const left = differing(current, to);
    const [best] = left
      .flatMap((name) => terrain.graft(current, name, to) ?? [])
      .filter(({ setting }) => differing(setting, to).length < left.length)
      .map(({ setting, point }) => ({ setting, mean: model.mean(point) }))
      .sort((a, b) => a.mean - b.mean);
    // Where every single change is forbidden, the rest are made together.
    const setting = best?.setting ?? to;
    steps.push({ changed: differing(current, setting), setting });
    current = setting;
  }
  return steps;
}
