// What each parameter does on its own.

import { mean } from 'simple-statistics';
import type { ParameterValue } from '../../../src/setting.js';
import { rdiInterval, type Interval } from '../../../src/statistics/interval.js';
import { column, firstLeast, type Matrix } from '../../../src/statistics/matrix.js';
import { groupBy, indices, item } from '../../../src/util/lists.js';
import { blockedAnova, type AnovaTerm } from '../../statistics/anova.js';
import { isReconstruction } from '../../text/wording.js';
import { compare } from '../comparison.js';
import type { GridParameter, ProcedureData } from '../data/dataset.js';
import type { ParameterComparison } from '../result.js';
import type { Surface } from '../surface.js';

export interface Level {
  readonly value: ParameterValue;
  /** Null at a hole. */
  readonly meanRdi: number | null;
  readonly interval: Interval | null;
}

/** The mean RDI at each value of a parameter, over all values of the others. */
export interface MainEffect {
  readonly procedure: string;
  readonly parameter: GridParameter;
  readonly levels: readonly Level[];
}

function cellsByValue({ cells }: ProcedureData, { name }: GridParameter) {
  return groupBy(indices(cells.length), (cell) => item(cells, cell)[name]);
}

export function mainEffects(procedure: ProcedureData, rdis: Matrix): MainEffect[] {
  return procedure.varied.map((parameter) => {
    const byValue = cellsByValue(procedure, parameter);
    const levels = parameter.values.map((value) => {
      // A mean over fewer cells than its neighbours' could not be compared with them.
      if (procedure.holes.some((hole) => hole[parameter.name] === value)) {
        return { value, meanRdi: null, interval: null };
      }
      const cells = byValue.get(value) ?? [];
      const perInstance = rdis.map(
        (row) => cells.reduce((total, cell) => total + (row[cell] ?? 0), 0) / cells.length,
      );
      return { value, meanRdi: mean(perInstance), interval: rdiInterval(perInstance) };
    });
    return { procedure: procedure.name, parameter, levels };
  });
}

/** Holes unbalance the design, so a grid that has any gets none. */
export function anovaOf({ varied, cells, holes }: ProcedureData, rdis: Matrix): AnovaTerm[] {
  if (varied.length === 0 || holes.length > 0) return [];
  const factors = varied.map(({ name, values }) => {
    const levelOf = new Map<unknown, number>(values.map((value, level) => [value, level]));
    return { name, levels: cells.map((cell) => levelOf.get(cell[name]) ?? 0) };
  });
  return blockedAnova(rdis, factors);
}

/** Each categorical parameter's values, each at its own best cell. */
export function parameterComparisons({ procedure, means }: Surface): ParameterComparison[] {
  return procedure.varied
    .filter(({ isNumeric }) => !isNumeric)
    .flatMap((parameter) => {
      const contenders = [...cellsByValue(procedure, parameter)].map(([value, cells]) => {
        const best = item(cells, firstLeast(Float64Array.from(cells, (cell) => item(means, cell))));
        return {
          name: String(value),
          parameters: item(procedure.cells, best),
          reconstruction: isReconstruction(procedure.name),
          costs: column(procedure.costs, best),
        };
      });
      const comparison = compare(contenders);
      return comparison ? [{ procedure: procedure.name, parameter: parameter.name, ...comparison }] : [];
    });
}
