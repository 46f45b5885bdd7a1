import type { Analysis } from '../analysis/analyse.js';
import { TABLE_2, TABLE_2_PROCEDURES } from '../analysis/paper.js';
import type { Answers, GroupKey, Standing } from '../analysis/result.js';
import { measureName, scoreText } from '../text/measures.js';
import { fixed, procedureLabel, pValue, winnersText } from '../text/wording.js';
import { standingColumns } from './comparisons.js';
import { groupColumn } from './groups.js';
import { procedureColumn, tabulate, type Column, type Table } from './table.js';

/** The paper's figures stand beside ours where the pool and the kind of instances are the paper's. */
export function isTable2({ report, dataset }: Analysis): boolean {
  const names = report.comparison?.ranking.map(({ name }) => name) ?? [];
  const isPapersPool =
    names.length === TABLE_2_PROCEDURES.length && TABLE_2_PROCEDURES.every((name) => names.includes(name));
  return (
    isPapersPool &&
    report.measure === 'rdi' &&
    dataset.experiment.instances.suite === 'taillard' &&
    report.by.join() === 'jobs,machines'
  );
}

/** Means, and then wins, with a row per group and a column per procedure. */
export function groupComparisonTables(analysis: Analysis): Table[] {
  const { report } = analysis;
  if (!report.comparison || report.groups.length === 0) return [];
  const withPaper = isTable2(analysis);
  const names = report.optima.flatMap(({ procedure, parameters }) => (parameters ? [procedure] : []));
  const rows: { group: GroupKey & Answers }[] = [...report.groups, { ...report, label: 'all' }].map(
    (group) => ({ group }),
  );
  const published = (figure: 'meanRdi' | 'wins', { label }: GroupKey, name: string) =>
    withPaper ? TABLE_2.get(label)?.[figure][TABLE_2_PROCEDURES.indexOf(name)] : undefined;

  const standings = rows.flatMap(({ group }) =>
    (group.comparison?.ranking ?? []).map((standing) => ({ group, ...standing })),
  );
  const { csv } = tabulate<Standing & { group: GroupKey & Answers }>({ name: '', title: '' }, standings, [
    { fields: { group: ({ group }) => group.label } },
    groupColumn(report),
    procedureColumn(({ name }) => name),
    ...standingColumns(report.measure),
    { fields: { friedman_p: ({ group }) => group.comparison?.friedman?.p } },
    ...(withPaper ? (['meanRdi', 'wins'] as const) : []).map((figure) => ({
      fields: {
        [figure === 'wins' ? 'paper_wins' : 'paper_mean_rdi']: (row: Standing & { group: GroupKey }) =>
          published(figure, row.group, row.name),
      },
    })),
  ]);

  const pivot = (
    name: string,
    subject: string,
    figure: 'meanRdi' | 'wins',
    format: (value: number | undefined) => string,
    extra: Column<(typeof rows)[number]>[],
  ) => {
    const title = `${subject} per group${withPaper ? ", with the paper's Table 2 in brackets" : ''}`;
    const columns = names.map((procedure) => ({
      shown: {
        heading: procedureLabel(procedure),
        text({ group }: (typeof rows)[number]) {
          const standing = group.comparison?.ranking.find((each) => each.name === procedure);
          const ours = format(standing?.[figure === 'wins' ? 'wins' : 'mean']);
          return withPaper ? `${ours} (${format(published(figure, group, procedure))})` : ours;
        },
      },
    }));
    return {
      ...tabulate({ name, title }, rows, [groupColumn(report), ...columns, ...extra]),
      csv,
    };
  };
  return [
    pivot(
      'group-comparison',
      `Mean ${measureName(report.measure)} of the procedures`,
      'meanRdi',
      (mean) => (withPaper ? fixed(mean, 2) : scoreText(mean, report.measure)),
      withPaper ? [] : VERDICT_COLUMNS,
    ),
    pivot('group-wins', 'Number of best solutions', 'wins', (wins) => fixed(wins, 0), []),
  ];
}

const VERDICT_COLUMNS: Column<{ group: Answers }>[] = [
  {
    shown: {
      heading: 'best',
      isText: true,
      text: ({ group }) => winnersText(group.comparison?.winners ?? []),
    },
  },
  { shown: { heading: "Friedman's p", text: ({ group }) => pValue(group.comparison?.friedman?.p) } },
];
