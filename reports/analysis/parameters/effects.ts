// What each parameter does on its own.

import type { ParameterValue } from '../../../src/setting.js';
import { column, columnMeans, firstLeast, mapRows, type Matrix } from '../../../src/statistics/matrix.js';
import { groupBy, indices, item } from '../../../src/util/lists.js';
import { tukeyIntervals } from '../../statistics/tukey.js';
import { isReconstruction } from '../../text/wording.js';
import { compare } from '../comparison.js';
import type { Scale } from '../data/measure.js';
import { valueIn, type Grid, type GridParameter } from '../grid.js';
import type { Means, ParameterComparison } from '../result.js';
import type { Surface } from '../surface.js';

export interface MainEffect extends Pick<Means, 'levels' | 'tukey'> {
  readonly procedure: Grid;
  readonly parameter: GridParameter;
}

/** The settings in which the parameter is active, by its value. */
function settingsByValue({ settings }: Grid, { name }: GridParameter, among = indices(settings.length)) {
  const byValue = groupBy(among, (at) => valueIn(item(settings, at), name));
  byValue.delete(undefined);
  return byValue;
}

/** The means of the matrix's columns, which belong to these values, with Tukey's intervals. */
export function meansOf(values: readonly ParameterValue[], matrix: Matrix): Pick<Means, 'levels' | 'tukey'> {
  const [means, tukey] = [columnMeans(matrix), tukeyIntervals(matrix)];
  const levels = values.map((value, level) => {
    const mean = item(means, level);
    return { value, mean, interval: tukey && ([mean - tukey.halfWidth, mean + tukey.halfWidth] as const) };
  });
  return { levels, tukey };
}

export function mainEffects(procedure: Grid, scores: Matrix): MainEffect[] {
  return procedure.varied.flatMap((parameter) => {
    const byValue = settingsByValue(procedure, parameter, matchedSettings(procedure, parameter));
    const values = parameter.values.filter((value) => byValue.has(value));
    if (values.length < 2) return [];
    const members = values.map((value) => byValue.get(value) ?? []);
    const perInstance = mapRows(scores, (row) => meansOver(members, row));
    const { levels, tukey } = meansOf(values, perInstance);
    const measured = new Map(levels.map((level) => [level.value, level]));
    const all = parameter.values.map((value) => measured.get(value) ?? { value, mean: null, interval: null });
    return [{ procedure, parameter, levels: all, tukey }];
  });
}

function meansOver(groups: readonly (readonly number[])[], row: Float64Array): Float64Array {
  const means = new Float64Array(groups.length);
  groups.forEach((members, group) => {
    let total = 0;
    for (const at of members) total += row[at] ?? 0;
    means[group] = total / members.length;
  });
  return means;
}

/**
 * Values can be compared only over the same values of the other parameters, so this keeps the combinations of
 * those that every value has. Where that is under half of the settings, it keeps none.
 */
function matchedSettings(procedure: Grid, parameter: GridParameter): number[] {
  const byValue = settingsByValue(procedure, parameter);
  const active = [...byValue.values()].flat().sort((a, b) => a - b);
  const others = procedure.varied.filter((other) => other !== parameter);
  const contexts = groupBy(active, (at) =>
    JSON.stringify(others.map(({ name }) => valueIn(item(procedure.settings, at), name))),
  );
  const matched = [...contexts.values()].filter(({ length }) => length === byValue.size).flat();
  return 2 * matched.length >= active.length ? matched : [];
}

/** Each categorical parameter's values, each at its own best setting. */
export function parameterComparisons(
  { procedure, means }: Surface,
  costs: Matrix,
  scale: Scale,
): ParameterComparison[] {
  return procedure.varied
    .filter(({ isNumeric }) => !isNumeric)
    .flatMap((parameter) => {
      const contenders = [...settingsByValue(procedure, parameter)].map(([value, members]) => {
        const best = item(members, firstLeast(Float64Array.from(members, (at) => item(means, at))));
        return {
          name: String(value),
          parameters: item(procedure.settings, best),
          reconstruction: isReconstruction(procedure.name),
          costs: column(costs, best),
          pickedFrom: members.length,
        };
      });
      const comparison = compare(contenders, scale);
      return comparison ? [{ procedure: procedure.name, parameter: parameter.name, ...comparison }] : [];
    });
}
