import { distinct } from '../../src/util/lists.js';
import { counted } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Comparison, Pair, Report, Standing } from '../analysis/result.js';
import {
  fixed,
  parameterLabel,
  procedureLabel,
  pValue,
  reconstructionNotes,
  winnersText,
} from '../text/wording.js';
import { isWorthShowing } from './optima.js';
import {
  countColumn,
  intervalColumn,
  meanRdiColumn,
  parameterColumns,
  procedureColumn,
  tabulate,
  textColumn,
  valueColumn,
  type Column,
  type Table,
} from './table.js';

export const STANDING_COLUMNS: Column<Standing>[] = [
  meanRdiColumn,
  intervalColumn(({ interval }) => interval),
  countColumn('wins', 'wins', (row) => row.wins),
  valueColumn(
    'mean_rank',
    'mean rank',
    (row) => row.meanRank,
    (rank) => fixed(rank, 2),
  ),
  valueColumn('p_against_best', 'p vs best', (row) => row.pAgainstBest, pValue),
  { fields: { total_cost: (row) => row.totalCost, reconstruction: (row) => row.reconstruction } },
];

const PAIR_COLUMNS: Column<Pair>[] = [
  countColumn('non_zero', 'differ on', (row) => row.nonZero),
  valueColumn('statistic', 'W', (row) => row.statistic, String),
  textColumn('method', (row) => row.method),
  valueColumn('p', 'p', (row) => row.p, pValue),
  valueColumn('p_holm', 'p (Holm)', (row) => row.pHolm, pValue),
];

const STANDING_KEY =
  "wins: instances on which none did better. p vs best: Wilcoxon's test, with Holm's correction.";

export function friedmanText({ friedman, flatInstances }: Comparison): string {
  const flat = flatInstances > 0 ? `; all equal on ${counted(flatInstances, 'instance')}` : '';
  if (!friedman) return `no Friedman test${flat}`;
  const p = pValue(friedman.p).replace(/^(<?)/, (less) => (less ? '< ' : '= '));
  return `Friedman's χ²(${friedman.degreesOfFreedom}) = ${fixed(friedman.statistic, 1)}, p ${p}${flat}`;
}

export function comparisonTables(analysis: Analysis): Table[] {
  const { comparison } = analysis.report;
  if (!comparison) return [];
  const { ranking, pairs } = comparison;
  const dagger = reconstructionNotes(ranking.map(({ name }) => name));
  const nameColumn = (key: 'first' | 'second'): Column<Pair> => ({
    shown: { heading: key, isText: true, text: (pair) => procedureLabel(pair[key]) },
    fields: { [key]: (pair: Pair) => pair[key] },
  });
  return [
    tabulate(
      {
        name: 'comparison',
        title: 'The procedures against each other, each at its best setting',
        notes: [STANDING_KEY, `${friedmanText(comparison)}.`, ...dagger],
      },
      ranking,
      [
        procedureColumn(({ name }) => name),
        ...parameterColumns(
          ranking,
          ({ parameters }) => parameters,
          (parameter, { name }) => isWorthShowing(analysis, parameter, name),
        ),
        ...STANDING_COLUMNS,
      ],
    ),
    tabulate(
      { name: 'comparison-pairs', title: "Wilcoxon's signed-rank tests between procedures", notes: dagger },
      pairs,
      [nameColumn('first'), nameColumn('second'), ...PAIR_COLUMNS],
    ),
  ];
}

export function parameterTables({ parameterComparisons }: Report): Table[] {
  const subject: Column<{ procedure: string; parameter: string }>[] = [
    procedureColumn(({ procedure }) => procedure),
    textColumn('parameter', ({ parameter }) => parameter),
  ];
  const dagger = reconstructionNotes(parameterComparisons.map(({ procedure }) => procedure));
  const standings = parameterComparisons.flatMap((each) =>
    each.ranking.map((standing) => ({ ...each, ...standing })),
  );
  const pairs = parameterComparisons.flatMap((each) => each.pairs.map((pair) => ({ ...each, ...pair })));
  return [
    tabulate(
      {
        name: 'parameters',
        title: 'The values of each categorical parameter, each at its best setting',
        notes: [STANDING_KEY, ...dagger],
      },
      standings,
      [
        ...subject,
        textColumn('value', ({ name }) => name),
        ...STANDING_COLUMNS,
        valueColumn('friedman_p', "Friedman's p", (row) => row.friedman?.p, pValue),
      ],
    ),
    tabulate(
      { name: 'parameter-pairs', title: "Wilcoxon's signed-rank tests between values", notes: dagger },
      pairs,
      [
        ...subject,
        textColumn('first', ({ first }) => first),
        textColumn('second', ({ second }) => second),
        ...PAIR_COLUMNS,
      ],
    ),
  ];
}

/** For one screen: a row per procedure and a column per value, for each categorical parameter. */
export function parameterSummaries({ parameterComparisons }: Report): Table[] {
  return distinct(parameterComparisons.map(({ parameter }) => parameter)).map((parameter) => {
    const rows = parameterComparisons.filter((comparison) => comparison.parameter === parameter);
    const values = distinct(rows.flatMap(({ ranking }) => ranking.map(({ name }) => name)));
    return tabulate({ name: parameter, title: `Mean RDI by ${parameterLabel(parameter)}` }, rows, [
      procedureColumn(({ procedure }) => procedure),
      ...values.map((value) => ({
        shown: {
          heading: value,
          text: ({ ranking }: Comparison) => fixed(ranking.find(({ name }) => name === value)?.meanRdi),
        },
      })),
      textColumn('best', ({ winners }) => winnersText(winners)),
      valueColumn('p', "Friedman's p", (row) => row.friedman?.p, pValue),
    ]);
  });
}
