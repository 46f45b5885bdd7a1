import { distinct } from '../../src/util/lists.js';
import type { Analysis } from '../analysis/analyse.js';
import { valueIn } from '../analysis/grid.js';
import type { Answers, GroupKey, Report } from '../analysis/result.js';
import { measureName } from '../text/measures.js';
import { NONE, parameterLabel, procedureLabel, pValue, signedPercent } from '../text/wording.js';
import { hasGrid, OPTIMUM_KEY, optimumColumns } from './optima.js';
import {
  countColumn,
  intervalColumn,
  procedureColumn,
  scoreColumn,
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

export function groupColumn({ groups }: Report): Column<{ group: GroupKey }> {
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

export function groupOptimaTable(analysis: Analysis): Table {
  const { report } = analysis;
  const rows = report.groups.flatMap((group) =>
    group.optima.filter(hasGrid).map((optimum) => ({ group, ...optimum })),
  );
  return tabulate({ name: 'group-optima', title: 'Best settings per group', notes: [OPTIMUM_KEY] }, rows, [
    groupColumn(report),
    countColumn('instances', 'instances', ({ group }) => group.instances),
    ...optimumColumns(analysis, rows),
  ]);
}

/** For one screen: a row per group and a column per procedure. */
export function groupOptimaSummary({ report, surfaces }: Analysis): Table {
  const procedures = surfaces
    .map(({ overall }) => overall.procedure)
    .filter(({ varied }) => varied.length > 0);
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
            return varied
              .map((parameter) => String(valueIn(setting ?? {}, parameter.name) ?? NONE))
              .join(', ');
          },
        },
      })),
    ],
  );
}

export function groupGainTable(report: Report): Table {
  const { measure } = report;
  const title = 'A setting per group against one for all, both cross-validated';
  return tabulate(
    {
      name: 'group-gains',
      title,
      notes: [
        `The interval is of the difference in mean ${measureName(measure)}. p: how often random groups gain as much.`,
      ],
    },
    report.groupGains,
    [
      procedureColumn(({ procedure }) => procedure),
      scoreColumn(`one_setting_${measure}`, 'one setting', (row) => row.oneSetting, measure),
      scoreColumn(`per_group_${measure}`, 'per group', (row) => row.perGroup, measure),
      intervalColumn(({ interval }) => interval, measure),
      valueColumn('cost_change', 'total cost', (row) => row.costChange, signedPercent),
      valueColumn(
        'per_group_is_better',
        'pays',
        (row) => row.perGroupIsBetter,
        (pays) => (pays ? 'yes' : 'not shown'),
      ),
      valueColumn('p', 'p', (row) => row.p, pValue),
    ],
  );
}
