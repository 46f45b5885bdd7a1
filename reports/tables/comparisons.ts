import { distinct } from '../../src/util/lists.js';
import { counted } from '../../src/util/words.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Comparison, Pair, Report, Standing } from '../analysis/result.js';
import { measureName, scoreText, type Measure } from '../text/measures.js';
import {
  fixed,
  NONE,
  parameterLabel,
  procedureLabel,
  pValue,
  significant,
  winnersText,
} from '../text/wording.js';
import { isWorthShowing } from './optima.js';
import {
  countColumn,
  intervalColumn,
  meanColumn,
  parameterColumns,
  procedureColumn,
  tabulate,
  textColumn,
  valueColumn,
  type Column,
  type Table,
} from './table.js';

export const standingColumns = (measure: Measure): Column<Standing>[] => [
  meanColumn(measure),
  intervalColumn(({ interval }) => interval, measure),
  countColumn('wins', 'wins', (row) => row.wins),
  valueColumn(
    'mean_rank',
    'mean rank',
    (row) => row.meanRank,
    (rank) => fixed(rank, 2),
  ),
  valueColumn('p_against_best', 'p vs best', (row) => row.pAgainstBest, pValue),
  valueColumn(
    'total_cost',
    'total cost',
    (row) => row.totalCost,
    (cost) => significant(cost, 6),
  ),
  { fields: { reconstruction: (row) => row.reconstruction } },
  {
    shown: { heading: 'verdict', isText: true, text: (row) => row.againstBest ?? NONE },
    fields: { against_best: (row) => row.againstBest },
  },
];

const PAIR_COLUMNS: Column<Pair>[] = [
  countColumn('non_zero', 'differ on', (row) => row.nonZero),
  valueColumn('statistic', 'W', (row) => row.statistic, String),
  textColumn('method', (row) => row.method),
  valueColumn('p', 'p', (row) => row.p, pValue),
  valueColumn('p_holm', 'p (Holm)', (row) => row.pHolm, pValue),
  valueColumn('p_adjusted', 'p (picked)', (row) => row.pAdjusted, pValue),
  countColumn('first_wins', 'first wins', (row) => row.firstWins),
  countColumn('second_wins', 'second wins', (row) => row.secondWins),
  {
    shown: { heading: 'ahead', isText: true, text: (row) => row.ahead ?? NONE },
    fields: { ahead: (row) => row.ahead },
  },
];

export const STANDING_KEY =
  'wins: instances on which none did better. verdict: where the signed-rank test puts it against the first row.';

const PAIR_KEY =
  'p (picked) also allows for settings that were picked on these instances, and decides who is ahead.';

export function friedmanText({ friedman, flatInstances }: Comparison): string {
  const flat = flatInstances > 0 ? `; all equal on ${counted(flatInstances, 'instance')}` : '';
  if (!friedman) return `no Friedman test${flat}`;
  const p = pValue(friedman.p).replace(/^(<?)/, (less) => (less ? '< ' : '= '));
  return `Friedman's χ²(${friedman.degreesOfFreedom}) = ${fixed(friedman.statistic, 1)}, p ${p}${flat}`;
}

export function comparisonTables(analysis: Analysis): Table[] {
  const { comparison, measure } = analysis.report;
  if (!comparison) return [];
  const { ranking, pairs } = comparison;
  const nameColumn = (key: 'first' | 'second'): Column<Pair> => ({
    shown: { heading: key, isText: true, text: (pair) => procedureLabel(pair[key]) },
    fields: { [key]: (pair: Pair) => pair[key] },
  });
  return [
    tabulate(
      {
        name: 'comparison',
        title: 'The procedures against each other, each at its best setting',
        notes: [STANDING_KEY, `${friedmanText(comparison)}.`],
      },
      ranking,
      [
        procedureColumn(({ name }) => name),
        ...parameterColumns(
          ranking,
          ({ parameters }) => parameters,
          (parameter, { name }) => isWorthShowing(analysis, parameter, name),
        ),
        ...standingColumns(measure),
      ],
    ),
    tabulate(
      {
        name: 'comparison-pairs',
        title: "Wilcoxon's signed-rank tests between procedures",
        notes: [PAIR_KEY],
      },
      pairs,
      [nameColumn('first'), nameColumn('second'), ...PAIR_COLUMNS],
    ),
  ];
}

export function parameterTables({ parameterComparisons, measure }: Report): Table[] {
  const subject: Column<{ procedure: string; parameter: string }>[] = [
    procedureColumn(({ procedure }) => procedure),
    textColumn('parameter', ({ parameter }) => parameter),
  ];
  const standings = parameterComparisons.flatMap((each) =>
    each.ranking.map((standing) => ({ ...each, ...standing })),
  );
  const pairs = parameterComparisons.flatMap((each) => each.pairs.map((pair) => ({ ...each, ...pair })));
  return [
    tabulate(
      {
        name: 'parameters',
        title: 'The values of each categorical parameter, each at its best setting',
        notes: [STANDING_KEY],
      },
      standings,
      [
        ...subject,
        textColumn('value', ({ name }) => name),
        ...standingColumns(measure),
        valueColumn('friedman_p', "Friedman's p", (row) => row.friedman?.p, pValue),
      ],
    ),
    tabulate(
      { name: 'parameter-pairs', title: "Wilcoxon's signed-rank tests between values", notes: [PAIR_KEY] },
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

const MOST_VALUES_ON_SCREEN = 8;

/** For one screen: a row per procedure and a column per value, for each categorical parameter. */
export function parameterSummaries({ parameterComparisons, measure }: Report): Table[] {
  return distinct(parameterComparisons.map(({ parameter }) => parameter)).map((parameter) => {
    const rows = parameterComparisons.filter((comparison) => comparison.parameter === parameter);
    const values = distinct(rows.flatMap(({ ranking }) => ranking.map(({ name }) => name))).slice(
      0,
      MOST_VALUES_ON_SCREEN,
    );
    return tabulate(
      { name: parameter, title: `Mean ${measureName(measure)} by ${parameterLabel(parameter)}` },
      rows,
      [
        procedureColumn(({ procedure }) => procedure),
        ...values.map((value) => ({
          shown: {
            heading: value,
            text: ({ ranking }: Comparison) =>
              scoreText(ranking.find(({ name }) => name === value)?.mean, measure),
          },
        })),
        textColumn('best', ({ winners }) => winnersText(winners)),
        valueColumn('p', "Friedman's p", (row) => row.friedman?.p, pValue),
      ],
    );
  });
}
