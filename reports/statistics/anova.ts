import { columnMeans, rowOf, tieTolerance, type Matrix } from '../../src/statistics/matrix.js';
import { fTail } from '../../src/statistics/tails.js';
import { distinct, indices, item, sum } from '../../src/util/lists.js';
import { affordableRows, greenhouseGeisser, squaresIn } from './sphericity.js';

export interface Factor {
  readonly name: string;
  /** The level of each column, counted from 0. */
  readonly levels: readonly number[];
}

export interface AnovaTerm {
  /** A parameter, "a:b" for an interaction, "(higher interactions)", "(instances)" or "(residual)". */
  readonly source: string;
  readonly degreesOfFreedom: number;
  readonly sumOfSquares: number;
  readonly shareOfTotal: number | null;
  /** Of the variation between settings, for the terms that are part of it. */
  readonly shareOfSettings: number | null;
  /** The term's own interaction with instances, which it is tested against. These add up to the residual. */
  readonly error: ErrorTerm | null;
  readonly f: number | null;
  /** With both degrees of freedom multiplied by ε. */
  readonly p: number | null;
}

export interface ErrorTerm {
  readonly degreesOfFreedom: number;
  readonly sumOfSquares: number;
  /** Greenhouse and Geisser's. */
  readonly epsilon: number;
}

/** A source of variation, which has one effect for each of its `size` places. */
interface Source {
  readonly name: string;
  readonly degreesOfFreedom: number;
  readonly size: number;
  readonly placeOfColumn: Int32Array;
}

/** A full factorial design with a column per combination of levels, measured on every row. */
export function repeatedMeasuresAnova(matrix: Matrix, factors: readonly Factor[]): AnovaTerm[] {
  const means = columnMeans(matrix);
  const [rows, width] = [matrix.length, means.length];
  const sources = sourcesOf(factors, width);
  // A sum of squares below this is the rounding of a true 0.
  const noise = rows * width * tieTolerance(means) ** 2;
  const exact = (squares: number) => (squares > noise ? squares : 0);

  let instanceSquares = 0;
  const errors = sources.map(({ size }) => ({
    squares: 0,
    stride: Math.ceil(rows / affordableRows(size)),
    sample: [] as Float64Array[],
  }));
  const residuals = new Float64Array(width);
  for (let index = 0; index < rows; index++) {
    const row = rowOf(matrix, index);
    for (let at = 0; at < width; at++) residuals[at] = (row[at] ?? 0) - (means[at] ?? 0);
    instanceSquares += width * centre(residuals) ** 2;
    errors.forEach((error, source) => {
      const effects = takeEffects(residuals, item(sources, source));
      error.squares += squaresOf(effects, width);
      if (index % error.stride === 0) error.sample.push(effects);
    });
  }

  const deviations = means.slice();
  centre(deviations);
  const tested = sources.map((source, index) => {
    const { name, degreesOfFreedom } = source;
    const { squares, sample } = item(errors, index);
    const sumOfSquares = exact(rows * squaresOf(takeEffects(deviations, source), width));
    const error = {
      degreesOfFreedom: degreesOfFreedom * (rows - 1),
      sumOfSquares: exact(squares),
      epsilon: exact(squares) > 0 ? greenhouseGeisser(sample, degreesOfFreedom) : 1,
    };
    const f = error.sumOfSquares > 0 ? ((rows - 1) * sumOfSquares) / error.sumOfSquares : null;
    const p =
      f === null ? null : fTail(f, error.epsilon * degreesOfFreedom, error.epsilon * error.degreesOfFreedom);
    return { source: name, degreesOfFreedom, sumOfSquares, error: rows > 1 ? error : null, f, p };
  });
  const untested = (source: string, degreesOfFreedom: number, squares: number) =>
    degreesOfFreedom > 0
      ? [{ source, degreesOfFreedom, sumOfSquares: exact(squares), error: null, f: null, p: null }]
      : [];
  const terms = [
    ...tested,
    ...untested('(instances)', rows - 1, instanceSquares),
    ...untested('(residual)', (rows - 1) * (width - 1), sum(errors.map(({ squares }) => squares))),
  ];
  return terms.map((term) => ({
    ...term,
    shareOfTotal: shareOf(terms, term),
    shareOfSettings: shareOf(tested, term),
  }));
}

function shareOf<T extends { sumOfSquares: number }>(whole: readonly T[], part: T): number | null {
  const total = sum(whole.map(({ sumOfSquares }) => sumOfSquares));
  return total > 0 && whole.includes(part) ? part.sumOfSquares / total : null;
}

/** Each factor, each pair, and whatever is left. */
function sourcesOf(factors: readonly Factor[], width: number): Source[] {
  const counted = factors.map((factor) => ({ ...factor, count: distinct(factor.levels).length }));
  const pairs = counted.flatMap((first, index) => counted.slice(index + 1).map((second) => [first, second]));
  const sources = [...counted.map((factor) => [factor]), ...pairs].map((parts) => ({
    name: parts.map(({ name }) => name).join(':'),
    degreesOfFreedom: parts.reduce((product, { count }) => product * (count - 1), 1),
    size: parts.reduce((product, { count }) => product * count, 1),
    placeOfColumn: Int32Array.from(indices(width), (column) =>
      parts.reduce((place, { count, levels }) => place * count + item(levels, column), 0),
    ),
  }));
  const degreesOfFreedom = width - 1 - sum(sources.map((source) => source.degreesOfFreedom));
  const rest = {
    name: '(higher interactions)',
    degreesOfFreedom,
    size: width,
    placeOfColumn: Int32Array.from(indices(width)),
  };
  return degreesOfFreedom > 0 ? [...sources, rest] : sources;
}

/** Subtracts the mean, and returns it. */
function centre(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] ?? 0;
  const mean = total / values.length;
  for (let at = 0; at < values.length; at++) values[at] = (values[at] ?? 0) - mean;
  return mean;
}

/** The design is balanced, so a source's effects are the means of what the earlier sources left. Subtracts them. */
function takeEffects(values: Float64Array, { size, placeOfColumn }: Source): Float64Array {
  const effects = new Float64Array(size);
  const share = size / values.length;
  for (let at = 0; at < values.length; at++) {
    const place = placeOfColumn[at] ?? 0;
    effects[place] = (effects[place] ?? 0) + share * (values[at] ?? 0);
  }
  for (let at = 0; at < values.length; at++) {
    values[at] = (values[at] ?? 0) - (effects[placeOfColumn[at] ?? 0] ?? 0);
  }
  return effects;
}

function squaresOf(effects: Float64Array, width: number): number {
  return (squaresIn(effects) * width) / effects.length;
}
