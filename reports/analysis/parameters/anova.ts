import type { ParameterValue, Setting } from '../../../src/setting.js';
import { pickColumns, type Matrix } from '../../../src/statistics/matrix.js';
import { groupBy, indices, item, sum } from '../../../src/util/lists.js';
import { repeatedMeasuresAnova } from '../../statistics/anova.js';
import { valueIn, type Grid, type GridParameter } from '../grid.js';
import type { Anova } from '../result.js';
import type { Surface } from '../surface.js';

/** Every combination of these values, by its place among a procedure's settings. */
interface FullGrid {
  readonly parameters: readonly GridParameter[];
  readonly columns: readonly number[];
}

/** The mean at each pair of values of two parameters, over the values of the others. */
export interface Interaction {
  readonly procedure: Grid;
  readonly x: GridParameter;
  readonly by: GridParameter;
  /** A row per value of `by`. */
  readonly means: readonly (readonly number[])[];
}

export interface GridAnalysis {
  readonly anova: Anova;
  readonly interactions: readonly Interaction[];
}

const MOST_INTERACTIONS = 3;

const combinations = (parameters: readonly GridParameter[]) =>
  parameters.reduce((product, { values }) => product * values.length, 1);

export function isFullGrid({ varied, settings, holes }: Grid): boolean {
  const all = [...settings, ...holes];
  return all.length === combinations(varied) && all.every((setting) => hasAll(setting, varied));
}

const hasAll = (setting: Setting, parameters: readonly GridParameter[]) =>
  parameters.every(({ name }) => Object.hasOwn(setting, name));

/** Undefined where the settings are too far from a full grid. */
export function anovaOf(surface: Surface, scores: Matrix): GridAnalysis | undefined {
  const { procedure, best } = surface;
  const grid = fullGridAround(item(procedure.settings, best), procedure);
  const varied = grid?.parameters.filter(({ values }) => values.length > 1) ?? [];
  if (!grid || varied.length === 0) return undefined;
  const factors = varied.map(({ name, values }) => {
    const levelOf = new Map<unknown, number>(values.map((value, level) => [value, level]));
    return { name, levels: grid.columns.map((at) => levelOf.get(item(procedure.settings, at)[name]) ?? 0) };
  });
  const isWhole = grid.columns.length === procedure.settings.length;
  const terms = repeatedMeasuresAnova(isWhole ? scores : pickColumns(scores, grid.columns), factors);
  const leftOut = procedure.varied
    .map(({ name, values }, index) => {
      const kept = new Set(item(grid.parameters, index).values);
      return { parameter: name, values: values.filter((value) => !kept.has(value)) };
    })
    .filter(({ values }) => values.length > 0);

  const squaresOf = (...parts: GridParameter[]) =>
    terms.find(({ source }) => source === parts.map(({ name }) => name).join(':'))?.sumOfSquares ?? 0;
  const interactions = varied
    .flatMap((first, index) => varied.slice(index + 1).map((second) => [first, second]))
    .sort((a, b) => squaresOf(...b) - squaresOf(...a))
    .slice(0, MOST_INTERACTIONS)
    .map((pair) => {
      // Numbers go along the axis, and of two the one that matters more.
      pair.sort((a, b) => Number(b.isNumeric) - Number(a.isNumeric) || squaresOf(b) - squaresOf(a));
      return interactionOf(surface, grid.columns, item(pair, 0), item(pair, 1));
    });
  return { anova: { procedure: procedure.name, terms, leftOut }, interactions };
}

/**
 * A hole unbalances the design, so the values with the most holes are dropped until none is left, though
 * never those of the optimum. At least half of the settings must remain.
 */
function fullGridAround(optimum: Setting, { varied, settings }: Grid): FullGrid | undefined {
  if (!settings.every((setting) => hasAll(setting, varied))) return undefined;
  let [parameters, columns] = [varied, indices(settings.length)];
  if (combinations(parameters) > 4 * columns.length) return undefined;
  while (columns.length < combinations(parameters)) {
    const candidates = parameters.flatMap((parameter) => {
      const byValue = groupBy(columns, (at) => valueIn(item(settings, at), parameter.name));
      const fill = (value: ParameterValue) => (byValue.get(value)?.length ?? 0) * parameter.values.length;
      const droppable = parameter.values.filter((value) => value !== optimum[parameter.name]);
      return droppable.map((value) => ({ parameter, value, fill: fill(value) }));
    });
    candidates.sort(
      (a, b) => a.fill - b.fill || Number(b.parameter.isNumeric) - Number(a.parameter.isNumeric),
    );
    const { parameter, value } = item(candidates, 0);
    parameters = parameters.map((each) =>
      each === parameter ? { ...each, values: each.values.filter((other) => other !== value) } : each,
    );
    columns = columns.filter((at) => item(settings, at)[parameter.name] !== value);
    if (2 * columns.length < settings.length) return undefined;
  }
  return { parameters, columns };
}

function interactionOf(
  { procedure, means }: Surface,
  columns: readonly number[],
  x: GridParameter,
  by: GridParameter,
): Interaction {
  const split = (some: readonly number[], { name, values }: GridParameter) => {
    const byValue = groupBy(some, (at) => item(procedure.settings, at)[name]);
    return values.map((value) => byValue.get(value) ?? []);
  };
  const meanOver = (some: readonly number[]) => sum(some.map((at) => item(means, at))) / some.length;
  return { procedure, x, by, means: split(columns, by).map((line) => split(line, x).map(meanOver)) };
}
