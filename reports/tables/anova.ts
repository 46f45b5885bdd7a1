import type { Report } from '../analysis/result.js';
import { fixed, parameterLabel, percent, pValue, reconstructionNotes } from '../text/wording.js';
import { countColumn, procedureColumn, tabulate, valueColumn, type Table } from './table.js';

export function sourceLabel(source: string): string {
  return source.replace(/[()]/g, '').split(':').map(parameterLabel).join(' × ');
}

export function anovaTable({ anova }: Report): Table {
  const rows = anova.flatMap(({ procedure, terms }) => terms.map((term) => ({ procedure, ...term })));
  const notes = reconstructionNotes(anova.map(({ procedure }) => procedure));
  return tabulate(
    { name: 'anova', title: 'Analysis of variance of the RDI, with instances as blocks', notes },
    rows,
    [
      procedureColumn(({ procedure }) => procedure),
      {
        shown: { heading: 'source', isText: true, text: ({ source }) => sourceLabel(source) },
        fields: { source: ({ source }) => source },
      },
      countColumn('degrees_of_freedom', 'df', (row) => row.degreesOfFreedom),
      valueColumn('sum_of_squares', 'sum of squares', (row) => row.sumOfSquares, fixed),
      valueColumn('share_of_total', 'of all', (row) => row.shareOfTotal, percent),
      valueColumn('share_of_settings', 'between settings', (row) => row.shareOfSettings, percent),
      valueColumn(
        'f',
        'F',
        (row) => row.f,
        (f) => fixed(f, 2),
      ),
      valueColumn('p', 'p', (row) => row.p, pValue),
    ],
  );
}
