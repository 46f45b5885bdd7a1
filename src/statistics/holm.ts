import { indices, item } from '../util/lists.js';

/** Holm's step-down correction, as R's p.adjust, where `tests` is its `n`. */
export function holm(pValues: readonly number[], tests = pValues.length): number[] {
  const adjusted = [...pValues];
  let floor = 0;
  indices(pValues.length)
    .sort((a, b) => item(pValues, a) - item(pValues, b))
    .forEach((index, step) => {
      floor = Math.max(floor, Math.min(1, (tests - step) * item(pValues, index)));
      adjusted[index] = floor;
    });
  return adjusted;
}
