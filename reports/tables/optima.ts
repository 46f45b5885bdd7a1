import { formatCount } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Optimum, PaperCell } from '../analysis/result.js';
import { fixed, NONE, percent, reconstructionNotes, signedPercent, yesNo } from '../text/wording.js';
import {
  intervalColumn,
  meanRdiColumn,
  parameterColumns,
  procedureColumn,
  tabulate,
  valueColumn,
  type Column,
  type Table,
} from './table.js';

export const hasGrid = ({ cells, holes }: Optimum) => cells + holes.length > 1;

/** λ and μ are always worth showing; any other parameter only where it varies. */
export function isWorthShowing({ dataset }: Analysis, parameter: string, procedure: string): boolean {
  const { varied = [] } = dataset.procedures.find(({ name }) => name === procedure) ?? {};
  return parameter === 'lambda' || parameter === 'mu' || varied.some(({ name }) => name === parameter);
}

export function optimumColumns(analysis: Analysis, optima: readonly Optimum[]): Column<Optimum>[] {
  return [
    procedureColumn(({ procedure }) => procedure),
    ...parameterColumns(
      optima,
      ({ parameters }) => parameters,
      (name, { procedure }) => isWorthShowing(analysis, name, procedure),
    ),
    meanRdiColumn,
    intervalColumn(({ interval }) => interval),
    valueColumn('cross_validated_rdi', 'held out', (row) => row.crossValidatedRdi, fixed),
    {
      shown: {
        heading: 'as good',
        text: ({ bestSet, cells }) =>
          bestSet ? `${formatCount(bestSet.length)} of ${formatCount(cells)}` : NONE,
      },
      fields: {
        best_set_cells: (row) => row.bestSet?.length,
        cells: (row) => row.cells,
        holes: (row) => row.holes.length,
      },
    },
    { fields: { tied_cells: (row) => row.ties.length, flat_instances: (row) => row.flatInstances } },
    ...(optima.some((row) => row.reconstruction)
      ? [{ fields: { reconstruction: (row: Optimum) => row.reconstruction } }]
      : []),
  ];
}

export const OPTIMUM_KEY =
  'held out: cross-validated RDI. as good: cells that cannot be told from the best (95%).';

export function optimaTable(analysis: Analysis): Table {
  const { optima } = analysis.report;
  const published = ({ paper }: Optimum) =>
    paper ? `${String(paper.parameters.lambda)}, ${String(paper.parameters.mu)}` : '';
  const hasPaper = optima.some(({ paper }) => paper);
  const notes = [OPTIMUM_KEY, ...reconstructionNotes(optima.map(({ procedure }) => procedure))];
  return tabulate(
    { name: 'optima', title: `Best settings${hasPaper ? ", beside the paper's Table 1" : ''}`, notes },
    optima,
    [
      ...optimumColumns(analysis, optima),
      ...(hasPaper ? [{ shown: { heading: "paper's λ, μ", text: published } }] : []),
    ],
  );
}

export function paperTable(analysis: Analysis): Table {
  const sweepsWeights = (procedure: string) =>
    analysis.effects.some((effect) => effect.procedure === procedure && effect.parameter.isNumeric);
  const rows = analysis.report.optima.flatMap(({ procedure, paper }) =>
    paper && sweepsWeights(procedure) ? [{ procedure, ...paper }] : [],
  );
  const notes = [
    "tardiness: the change in total tardiness from the paper's cell to our optimum, then cross-validated.",
  ];
  return tabulate<PaperCell & { procedure: string }>(
    { name: 'paper', title: "The paper's settings on these instances", notes },
    rows,
    [
      procedureColumn(({ procedure }) => procedure),
      ...parameterColumns(
        rows,
        ({ parameters }) => parameters,
        (name, { procedure }) => isWorthShowing(analysis, name, procedure),
      ),
      valueColumn(
        'mean_rdi',
        'mean RDI',
        (row) => row.meanRdi,
        (value) => (value === null ? 'not in grid' : fixed(value)),
      ),
      valueColumn(
        'rank',
        'rank',
        (row) => row.rank,
        (rank) => fixed(rank, 0),
      ),
      valueColumn('in_best_set', 'as good', (row) => row.inBestSet, yesNo),
      valueColumn('tardiness_change', 'tardiness at ours', (row) => row.tardinessChange, signedPercent),
      valueColumn(
        'cross_validated_tardiness_change',
        'held out',
        (row) => row.crossValidatedTardinessChange,
        signedPercent,
      ),
    ],
  );
}

export function insertionTable({ report }: Analysis): Table {
  const rows = report.optima.filter(({ insertionWorse }) => insertionWorse !== null);
  const notes = reconstructionNotes(rows.map(({ procedure }) => procedure));
  return tabulate({ name: 'insertion', title: 'How often insertion made the sequence worse', notes }, rows, [
    procedureColumn(({ procedure }) => procedure),
    valueColumn('insertion_worse', 'share of runs', (row) => row.insertionWorse, percent),
  ]);
}
