import { columnMeans, type Matrix } from '../../src/statistics/matrix.js';
import { fTail } from '../../src/statistics/tails.js';
import { distinct, indices, item, sum } from '../../src/util/lists.js';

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
  readonly f: number | null;
  readonly p: number | null;
}

type Term = Pick<AnovaTerm, 'source' | 'degreesOfFreedom' | 'sumOfSquares'>;

/** A sum of squares below this is the rounding of a true 0. */
const NOISE = 1e-18;

/** A full factorial design, one column per combination of levels, with the rows as blocks. */
export function blockedAnova(matrix: Matrix, factors: readonly Factor[]): AnovaTerm[] {
  const cellMeans = columnMeans(matrix);
  const [blocks, cells] = [matrix.length, cellMeans.length];
  const grandMean = cellMeans.reduce((total, mean) => total + mean) / cells;
  const effects = effectTerms(
    Array.from(cellMeans, (mean) => mean - grandMean),
    factors,
    blocks,
  );

  let [blockSquares, residualSquares] = [0, 0];
  for (const row of matrix) {
    const blockEffect = row.reduce((total, value) => total + value) / cells - grandMean;
    blockSquares += cells * blockEffect ** 2;
    for (let cell = 0; cell < cells; cell++) {
      residualSquares += ((row[cell] ?? 0) - (cellMeans[cell] ?? 0) - blockEffect) ** 2;
    }
  }
  const instances = term('(instances)', blocks - 1, blockSquares);
  const residual = term('(residual)', (blocks - 1) * (cells - 1), residualSquares);

  const terms = [...effects, instances, residual].filter(({ degreesOfFreedom }) => degreesOfFreedom > 0);
  const shareOf = (whole: readonly Term[], part: Term) => {
    const total = sum(whole.map(({ sumOfSquares }) => sumOfSquares));
    return total > 0 && whole.includes(part) ? part.sumOfSquares / total : null;
  };
  return terms.map((each) => {
    const f = each !== residual && residual.sumOfSquares > 0 ? meanSquare(each) / meanSquare(residual) : null;
    const p = f === null ? null : fTail(f, each.degreesOfFreedom, residual.degreesOfFreedom);
    return { ...each, shareOfTotal: shareOf(terms, each), shareOfSettings: shareOf(effects, each), f, p };
  });
}

function term(source: string, degreesOfFreedom: number, squares: number): Term {
  return { source, degreesOfFreedom, sumOfSquares: squares < NOISE ? 0 : squares };
}

const meanSquare = ({ sumOfSquares, degreesOfFreedom }: Term) => sumOfSquares / degreesOfFreedom;

/** The design is balanced, so each effect is the marginal mean of what the lower ones leave. */
function effectTerms(deviations: number[], factors: readonly Factor[], blocks: number): Term[] {
  const squaresOf = (values: readonly number[]) => blocks * sum(values.map((value) => value ** 2));
  const levelCounts = new Map(factors.map((factor) => [factor, distinct(factor.levels).length]));
  const countOf = (factor: Factor) => levelCounts.get(factor) ?? 1;
  const pairs = factors.flatMap((first, index) => factors.slice(index + 1).map((second) => [first, second]));

  let left = deviations;
  const terms = [...factors.map((factor) => [factor]), ...pairs].map((parts) => {
    const margins = left.map((_, cell) =>
      parts.reduce((key, part) => key * countOf(part) + item(part.levels, cell), 0),
    );
    const totals = indices(parts.reduce((count, part) => count * countOf(part), 1)).fill(0);
    margins.forEach((margin, cell) => (totals[margin] = item(totals, margin) + item(left, cell)));
    const effect = margins.map((margin) => (item(totals, margin) * totals.length) / margins.length);
    left = left.map((deviation, cell) => deviation - item(effect, cell));
    const degreesOfFreedom = parts.reduce((count, part) => count * (countOf(part) - 1), 1);
    return term(parts.map(({ name }) => name).join(':'), degreesOfFreedom, squaresOf(effect));
  });
  const degreesLeft = left.length - 1 - sum(terms.map(({ degreesOfFreedom }) => degreesOfFreedom));
  return [...terms, term('(higher interactions)', degreesLeft, squaresOf(left))];
}
