import { formatCount } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import { isBuiltIn } from '../analysis/data/dataset.js';
import type { Optimum, PaperSetting } from '../analysis/result.js';
import { meanLabel, scoreText } from '../text/measures.js';
import { fixed, NONE, percent, signedPercent, yesNo } from '../text/wording.js';
import {
  intervalColumn,
  meanColumn,
  parameterColumns,
  procedureColumn,
  scoreColumn,
  tabulate,
  valueColumn,
  type Column,
  type Table,
} from './table.js';

export const hasGrid = ({ cells, holes }: Optimum) => cells + holes.length > 1;

/** The paper's tie rules are worth showing only where they vary; every other parameter always is. */
export function isWorthShowing({ dataset }: Analysis, parameter: string, procedure: string): boolean {
  const { varied = [] } = dataset.procedures.find(({ name }) => name === procedure) ?? {};
  const isTieRule = isBuiltIn(procedure, dataset.experiment) && /tieBreak$/i.test(parameter);
  return !isTieRule || varied.some(({ name }) => name === parameter);
}

export function optimumColumns(analysis: Analysis, optima: readonly Optimum[]): Column<Optimum>[] {
  const { measure } = analysis.report;
  return [
    procedureColumn(({ procedure }) => procedure),
    ...parameterColumns(
      optima,
      ({ parameters }) => parameters,
      (name, { procedure }) => isWorthShowing(analysis, name, procedure),
    ),
    meanColumn(measure),
    intervalColumn(({ interval }) => interval, measure),
    scoreColumn(`cross_validated_${measure}`, 'held out', (row) => row.crossValidatedMean, measure),
    {
      shown: {
        heading: 'may be best',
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
  'held out: the mean to expect on new instances. may be best: settings that the runs do not rule out (95%).';

export function optimaTable(analysis: Analysis): Table {
  const { optima } = analysis.report;
  const published = ({ paper }: Optimum) =>
    paper ? `${String(paper.parameters.lambda)}, ${String(paper.parameters.mu)}` : '';
  const hasPaper = optima.some(({ paper }) => paper);
  const notes = [OPTIMUM_KEY];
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
  const { measure } = analysis.report;
  const sweepsWeights = (procedure: string) =>
    analysis.effects.some((effect) => effect.procedure.name === procedure && effect.parameter.isNumeric);
  const rows = analysis.report.optima.flatMap(({ procedure, paper }) =>
    paper && sweepsWeights(procedure) ? [{ procedure, ...paper }] : [],
  );
  const notes = [
    "tardiness: the change in total tardiness from the paper's setting to our optimum, then cross-validated.",
  ];
  return tabulate<PaperSetting & { procedure: string }>(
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
        `mean_${measure}`,
        meanLabel(measure),
        (row) => row.mean,
        (value) => (value === null ? 'not in grid' : scoreText(value, measure)),
      ),
      valueColumn(
        'rank',
        'rank',
        (row) => row.rank,
        (rank) => fixed(rank, 0),
      ),
      valueColumn('in_best_set', 'may be best', (row) => row.inBestSet, yesNo),
      valueColumn('tardiness_change', 'tardiness at ours', (row) => row.tardinessChange, signedPercent),
      valueColumn(
        'cross_validated_tardiness_change',
        'held out',
        (row) => row.crossValidatedTardinessChange,
        signedPercent,
      ),
      {
        shown: {
          heading: '95% interval',
          text: ({ tardinessChangeInterval: ends }) =>
            ends ? `[${ends.map(signedPercent).join(', ')}]` : NONE,
        },
        fields: {
          change_low: (row) => row.tardinessChangeInterval?.[0],
          change_high: (row) => row.tardinessChangeInterval?.[1],
        },
      },
    ],
  );
}

export function insertionTable({ report }: Analysis): Table {
  const rows = report.optima.filter(({ insertionWorse }) => insertionWorse !== null);
  return tabulate({ name: 'insertion', title: 'How often insertion made the sequence worse' }, rows, [
    procedureColumn(({ procedure }) => procedure),
    valueColumn('insertion_worse', 'share of runs', (row) => row.insertionWorse, percent),
  ]);
}
