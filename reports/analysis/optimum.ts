import { mean } from 'simple-statistics';
import { column, type Matrix } from '../../src/statistics/matrix.js';
import { item, sum } from '../../src/util/lists.js';
import { scores, type Choices } from '../statistics/cross-validation.js';
import { isFlat } from '../statistics/rdi.js';
import { isReconstruction } from '../text/wording.js';
import type { ProcedureData } from './data/dataset.js';
import type { Optimum, PaperCell } from './result.js';
import { cellRanks, type Surface } from './surface.js';

/** One procedure's runs on some of the instances. */
export interface Sample {
  readonly costs: Matrix;
  readonly rdis: Matrix;
  /** Null for a single instance, which leaves nothing to hold out. */
  readonly choices: Choices | null;
  readonly worsened: readonly number[] | null;
}

export function optimumOf(surface: Surface, { costs, rdis, choices, worsened }: Sample): Optimum {
  const { procedure, means, intervals, best, tied, inBestSet } = surface;
  const { cells } = procedure;
  return {
    ...noOptimum(procedure),
    parameters: item(cells, best),
    meanRdi: item(means, best),
    interval: intervals[best] ?? null,
    ties: tied.length > 1 ? tied.map((cell) => item(cells, cell)) : [],
    bestSet: inBestSet && cells.filter((_, cell) => inBestSet[cell]),
    crossValidatedRdi: choices && cells.length > 1 ? mean(scores(rdis, choices)) : null,
    paper: paperCellOf(surface, costs, choices),
    flatInstances: costs.filter(isFlat).length,
    insertionWorse: worsened && sum(worsened) / (worsened.length * cells.length),
  };
}

export function noOptimum({ name, cells, holes }: ProcedureData): Optimum {
  return {
    procedure: name,
    parameters: null,
    meanRdi: null,
    interval: null,
    ties: [],
    bestSet: null,
    crossValidatedRdi: null,
    paper: null,
    cells: cells.length,
    holes,
    flatInstances: 0,
    insertionWorse: null,
    reconstruction: isReconstruction(name),
  };
}

function paperCellOf(
  { paper, means, inBestSet, best }: Surface,
  costs: Matrix,
  choices: Choices | null,
): PaperCell | null {
  if (!paper) return null;
  const { setting: parameters, cell } = paper;
  if (cell === undefined) {
    return {
      parameters,
      meanRdi: null,
      rank: null,
      inBestSet: null,
      tardinessChange: null,
      crossValidatedTardinessChange: null,
    };
  }
  return {
    parameters,
    meanRdi: item(means, cell),
    rank: item(cellRanks(means), cell),
    inBestSet: inBestSet?.[cell] ?? null,
    tardinessChange: relativeChange(column(costs, cell), column(costs, best)),
    crossValidatedTardinessChange: choices && relativeChange(column(costs, cell), scores(costs, choices)),
  };
}

/** Of the totals. There is no share of a total of 0. */
export function relativeChange(from: readonly number[], to: readonly number[]): number | null {
  return sum(from) === 0 ? null : (sum(to) - sum(from)) / Math.abs(sum(from));
}
