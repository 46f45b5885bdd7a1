// The table that scheduling papers print: a row per n × m, and a column per procedure.

import { tieTolerance } from '../../src/statistics/matrix.js';
import { item, least } from '../../src/util/lists.js';
import type { Report, SizeRow } from '../analysis/result.js';
import { meanLabel, scoreText } from '../text/measures.js';
import { procedureLabel, significant } from '../text/wording.js';
import { tabulate, type Column, type Table } from './table.js';

const KEY = 'Each procedure has its best setting over all instances. The least of a row is bold.';

export function sizesTable({ sizes, measure }: Report): Table {
  const title = `${meanLabel(measure).replace('m', 'M')} by size of instance`;
  return bySize('sizes', title, sizes, 'mean', (mean) => scoreText(mean, measure));
}

/** Without rows where no run stores its time. */
export function secondsTable({ sizes }: Report): Table {
  const timed = sizes
    .map((row) => ({ ...row, procedures: row.procedures.filter(({ seconds }) => seconds !== null) }))
    .filter(({ procedures }) => procedures.length > 0);
  return bySize('seconds', 'Mean seconds a run by size of instance', timed, 'seconds', significant);
}

function bySize(
  name: string,
  title: string,
  rows: readonly SizeRow[],
  figure: 'mean' | 'seconds',
  format: (value: number) => string,
): Table {
  const names = rows[0]?.procedures.map(({ procedure }) => procedure) ?? [];
  const figures = rows.map((row) => {
    const values = row.procedures.map((each) => each[figure] ?? Infinity);
    const ceiling = least(values) + tieTolerance(values);
    return { ...row, values, isBest: values.map((value) => names.length > 1 && value <= ceiling) };
  });
  const columns = names.map((procedure, at): Column<(typeof figures)[number]> => ({
    shown: {
      heading: procedureLabel(procedure),
      text: ({ values }) => format(item(values, at)),
      isBold: ({ isBest }) => item(isBest, at),
    },
    fields: { [procedure]: ({ values }) => values[at] },
    namedBy: 'procedure',
  }));
  return tabulate({ name, title, notes: [KEY], hasSummaryRow: true }, figures, [
    {
      shown: { heading: 'n × m', isText: true, text: ({ label }) => label },
      fields: { size: ({ label }) => label, jobs: ({ jobs }) => jobs, machines: ({ machines }) => machines },
    },
    { fields: { instances: ({ instances }) => instances } },
    ...columns,
    { fields: { best: ({ isBest }) => names.filter((_, at) => isBest[at]).join(' ') } },
  ]);
}
