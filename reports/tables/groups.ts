import { distinct } from '../../src/util/lists.js';
import type { Analysis } from '../analysis/analyse.js';
import { TABLE_2, TABLE_2_PROCEDURES } from '../analysis/paper.js';
import type { Answers, GroupKey, Report, Standing } from '../analysis/result.js';
import {
  fixed,
  parameterLabel,
  procedureLabel,
  pValue,
  reconstructionNotes,
  signedPercent,
  winnersText,
  yesNo,
} from '../text/wording.js';
import { STANDING_COLUMNS } from './comparisons.js';
import { hasGrid, OPTIMUM_KEY, optimumColumns } from './optima.js';
import {
  countColumn,
  intervalColumn,
  procedureColumn,
  tabulate,
  valueColumn,
  type Column,
  type Table,
} from './table.js';

const FIELDS = {
  jobs: 'jobs',
  machines: 'machines',
  tardinessFactor: 'tardiness_factor',
  dueDateRange: 'due_date_range',
  estimated: 'estimated',
} as const;

function groupColumn({ groups }: Report): Column<{ group: GroupKey }> {
  const present = Object.entries(FIELDS).filter(([field]) => field in (groups[0] ?? {}));
  return {
    shown: { heading: 'group', isText: true, text: ({ group }) => group.label },
    fields: Object.fromEntries(
      present.map(([field, key]) => [
        key,
        ({ group }: { group: GroupKey }) => group[field as keyof typeof FIELDS],
      ]),
    ),
  };
}

const daggerFor = ({ optima }: Report) => reconstructionNotes(optima.map(({ procedure }) => procedure));

export function groupOptimaTable(analysis: Analysis): Table {
  const { report } = analysis;
  const rows = report.groups.flatMap((group) =>
    group.optima.filter(hasGrid).map((optimum) => ({ group, ...optimum })),
  );
  return tabulate(
    { name: 'group-optima', title: 'Best settings per group', notes: [OPTIMUM_KEY, ...daggerFor(report)] },
    rows,
    [
      groupColumn(report),
      countColumn('instances', 'instances', ({ group }) => group.instances),
      ...optimumColumns(analysis, rows),
    ],
  );
}

/** For one screen: a row per group and a column per procedure. */
export function groupOptimaSummary({ report, surfaces }: Analysis): Table {
  const procedures = surfaces.map(({ overall }) => overall.surface.procedure);
  const namesOf = ({ varied }: (typeof procedures)[number]) =>
    varied.map(({ name }) => parameterLabel(name)).join(', ');
  const subject = distinct(procedures.map(namesOf)).join('; ');
  return tabulate(
    { name: 'group-summary', title: `Best ${subject} per group` },
    procedures.length > 0 ? report.groups.map((group) => ({ group })) : [],
    [
      groupColumn(report),
      countColumn('instances', 'instances', ({ group }) => group.instances),
      ...procedures.map(({ name, varied }) => ({
        shown: {
          heading: procedureLabel(name),
          text({ group }: { group: Answers }) {
            const setting = group.optima.find(({ procedure }) => procedure === name)?.parameters;
            return varied.map((parameter) => String(setting?.[parameter.name])).join(', ');
          },
        },
      })),
    ],
  );
}

export function groupGainTable(report: Report): Table {
  const title = 'A setting per group against one for all, both cross-validated';
  return tabulate(
    {
      name: 'group-gains',
      title,
      notes: ['The interval is of the difference in mean RDI.', ...daggerFor(report)],
    },
    report.groupGains,
    [
      procedureColumn(({ procedure }) => procedure),
      valueColumn('one_setting_rdi', 'one setting', (row) => row.oneSettingRdi, fixed),
      valueColumn('per_group_rdi', 'per group', (row) => row.perGroupRdi, fixed),
      intervalColumn(({ interval }) => interval),
      valueColumn('cost_change', 'total cost', (row) => row.costChange, signedPercent),
      valueColumn('per_group_is_better', 'pays', (row) => row.perGroupIsBetter, yesNo),
    ],
  );
}

/** The paper's figures stand beside ours where the pool and the kind of instances are the paper's. */
export function isTable2({ report, dataset }: Analysis): boolean {
  const names = report.comparison?.ranking.map(({ name }) => name) ?? [];
  const isPapersPool =
    names.length === TABLE_2_PROCEDURES.length && TABLE_2_PROCEDURES.every((name) => names.includes(name));
  return (
    isPapersPool && dataset.experiment.instances.suite === 'taillard' && report.by.join() === 'jobs,machines'
  );
}

/** Mean RDI, and then wins, with a row per group and a column per procedure. */
export function groupComparisonTables(analysis: Analysis): Table[] {
  const { report } = analysis;
  if (!report.comparison || report.groups.length === 0) return [];
  const withPaper = isTable2(analysis);
  const names = report.optima.flatMap(({ procedure, parameters }) => (parameters ? [procedure] : []));
  const rows: { group: GroupKey & Answers }[] = [...report.groups, { ...report, label: 'all' }].map(
    (group) => ({ group }),
  );
  const published = (measure: 'meanRdi' | 'wins', { label }: GroupKey, name: string) =>
    withPaper ? TABLE_2.get(label)?.[measure][TABLE_2_PROCEDURES.indexOf(name)] : undefined;

  const standings = rows.flatMap(({ group }) =>
    (group.comparison?.ranking ?? []).map((standing) => ({ group, ...standing })),
  );
  const { csv } = tabulate<Standing & { group: GroupKey & Answers }>({ name: '', title: '' }, standings, [
    { fields: { group: ({ group }) => group.label } },
    groupColumn(report),
    procedureColumn(({ name }) => name),
    ...STANDING_COLUMNS,
    { fields: { friedman_p: ({ group }) => group.comparison?.friedman?.p } },
    ...(withPaper ? (['meanRdi', 'wins'] as const) : []).map((measure) => ({
      fields: {
        [measure === 'wins' ? 'paper_wins' : 'paper_mean_rdi']: (row: Standing & { group: GroupKey }) =>
          published(measure, row.group, row.name),
      },
    })),
  ]);

  const pivot = (
    name: string,
    subject: string,
    measure: 'meanRdi' | 'wins',
    places: number,
    extra: Column<(typeof rows)[number]>[],
  ) => {
    const title = `${subject} per group${withPaper ? ", with the paper's Table 2 in brackets" : ''}`;
    const columns = names.map((procedure) => ({
      shown: {
        heading: procedureLabel(procedure),
        text({ group }: (typeof rows)[number]) {
          const ours = group.comparison?.ranking.find((standing) => standing.name === procedure)?.[measure];
          return (
            fixed(ours, places) +
            (withPaper ? ` (${fixed(published(measure, group, procedure), places)})` : '')
          );
        },
      },
    }));
    return {
      ...tabulate({ name, title, notes: daggerFor(report) }, rows, [
        groupColumn(report),
        ...columns,
        ...extra,
      ]),
      csv,
    };
  };
  return [
    pivot(
      'group-comparison',
      'Mean RDI of the procedures',
      'meanRdi',
      withPaper ? 2 : 3,
      withPaper ? [] : VERDICT_COLUMNS,
    ),
    pivot('group-wins', 'Number of best solutions', 'wins', 0, []),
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
