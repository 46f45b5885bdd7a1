import { mean } from 'simple-statistics';
import type { Interval } from '../../src/statistics/interval.js';
import { column, type Matrix } from '../../src/statistics/matrix.js';
import { item, sum } from '../../src/util/lists.js';
import { heldOutInterval, heldOutValues, type Choices } from '../statistics/cross-validation.js';
import { isReconstruction } from '../text/wording.js';
import type { Insertions } from './data/instance-runs.js';
import { isFlat } from './data/measure.js';
import type { Grid } from './grid.js';
import type { Optimum, PaperSetting } from './result.js';
import { ranksOf, type Surface } from './surface.js';

/** One procedure's runs on some of the instances. */
export interface Sample {
  readonly costs: Matrix;
  /** In the report's measure, and as RDIs, which may be the same. */
  readonly scores: Matrix;
  readonly rdis: Matrix;
  /** Null for a single instance, which leaves nothing to hold out. */
  readonly choices: Choices | null;
  readonly insertions: readonly Insertions[] | null;
}

export function optimumOf(surface: Surface, sample: Sample): Optimum {
  const { procedure, means, best, tied, inBestSet } = surface;
  const { costs, scores, rdis, choices, insertions } = sample;
  const { settings } = procedure;
  const heldOut = (matrix: Matrix) =>
    choices && settings.length > 1 ? mean(heldOutValues(matrix, choices)) : null;
  return {
    ...noOptimum(procedure),
    parameters: item(settings, best),
    mean: item(means, best),
    meanRdi: meanAt(rdis, best),
    interval: intervalOfBest(surface),
    ties: tied.length > 1 ? tied.map((at) => item(settings, at)) : [],
    bestSet: inBestSet && settings.filter((_, at) => inBestSet[at]),
    crossValidatedMean: heldOut(scores),
    crossValidatedRdi: heldOut(rdis),
    paper: paperSettingOf(surface, sample),
    flatInstances: Array.from(costs, isFlat).filter(Boolean).length,
    insertionWorse:
      insertions && sum(insertions.map(({ worse }) => worse)) / sum(insertions.map(({ runs }) => runs)),
  };
}

const meanAt = (matrix: Matrix, index: number) => sum(column(matrix, index)) / matrix.length;

function intervalOfBest({ intervals, means, best, flattery, measure }: Surface): Interval | null {
  const own = intervals[best];
  if (!own) return null;
  return [own[0], Math.min(measure === 'rdi' ? 1 : Infinity, Math.max(own[1], item(means, best) + flattery))];
}

export function noOptimum({ name, settings, holes }: Grid): Optimum {
  return {
    procedure: name,
    parameters: null,
    mean: null,
    meanRdi: null,
    interval: null,
    ties: [],
    bestSet: null,
    crossValidatedMean: null,
    crossValidatedRdi: null,
    paper: null,
    cells: settings.length,
    holes,
    flatInstances: 0,
    insertionWorse: null,
    reconstruction: isReconstruction(name),
  };
}

const NOT_IN_GRID = {
  mean: null,
  meanRdi: null,
  rank: null,
  inBestSet: null,
  tardinessChange: null,
  crossValidatedTardinessChange: null,
  tardinessChangeInterval: null,
};

function paperSettingOf(
  { paper, means, inBestSet, best }: Surface,
  { costs, rdis, choices }: Sample,
): PaperSetting | null {
  if (!paper) return null;
  const { setting: parameters, index } = paper;
  if (index === undefined) return { parameters, ...NOT_IN_GRID };
  const published = column(costs, index);
  const heldOut = choices && heldOutValues(costs, choices);
  return {
    parameters,
    mean: item(means, index),
    meanRdi: meanAt(rdis, index),
    rank: item(ranksOf(means), index),
    inBestSet: inBestSet?.[index] ?? null,
    tardinessChange: relativeChange(published, column(costs, best)),
    crossValidatedTardinessChange: heldOut && relativeChange(published, heldOut),
    tardinessChangeInterval: heldOut && changeInterval(published, heldOut),
  };
}

/** What shares of a total are shares of. Costs of both signs must not cancel in it. */
export function magnitude(costs: readonly number[]): number {
  return sum(costs.map(Math.abs));
}

/** Of the totals. There is no share of a total of 0. */
export function relativeChange(from: readonly number[], to: readonly number[]): number | null {
  return magnitude(from) === 0 ? null : (sum(to) - sum(from)) / magnitude(from);
}

function changeInterval(from: readonly number[], heldOut: readonly number[]): Interval | null {
  const change = relativeChange(from, heldOut);
  if (change === null) return null;
  // The total that is divided by varies too, and these residuals allow for that.
  const unit = magnitude(from) / from.length;
  const around = heldOutInterval(
    from.map((cost, at) => (item(heldOut, at) - cost - change * Math.abs(cost)) / unit),
  );
  return around && [Math.max(-1, change + around[0]), change + around[1]];
}
