import { indices, item } from '../util/lists.js';

/** Holm's step-down correction, as R's p.adjust. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  indices(pValues.length)
    .sort((a, b) => item(pValues, a) - item(pValues, b))
    .forEach((index, step) => {
      floor = Math.max(floor, Math.min(1, (pValues.length - step) * item(pValues, index)));
      adjusted[index] = floor;
    });
  return adjusted;
}
