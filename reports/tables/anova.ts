import type { Report } from '../analysis/result.js';
import { measureName } from '../text/measures.js';
import {
  fixed,
  NONE,
  parameterLabel,
  percent,
  procedureLabel,
  pValue,
  significant,
} from '../text/wording.js';
import {
  countColumn,
  intervalColumn,
  meanColumn,
  procedureColumn,
  tabulate,
  textColumn,
  valueColumn,
  type Table,
} from './table.js';

export function sourceLabel(source: string): string {
  return source
    .replace(/^\((.*)\)$/, '$1')
    .split(':')
    .map(parameterLabel)
    .join(' × ');
}

export function anovaTable({ anova, measure }: Report): Table {
  const rows = anova.flatMap(({ procedure, terms }) => terms.map((term) => ({ procedure, ...term })));
  const notes = [
    "Each term is tested against its own interaction with instances, with Greenhouse and Geisser's ε.",
  ];
  return tabulate(
    { name: 'anova', title: `Repeated-measures analysis of variance of the ${measureName(measure)}`, notes },
    rows,
    [
      procedureColumn(({ procedure }) => procedure),
      {
        shown: { heading: 'source', isText: true, text: ({ source }) => sourceLabel(source) },
        fields: { source: ({ source }) => source },
      },
      countColumn('degrees_of_freedom', 'df', (row) => row.degreesOfFreedom),
      valueColumn(
        'sum_of_squares',
        'sum of squares',
        (row) => row.sumOfSquares,
        (squares) => significant(squares, 4),
      ),
      valueColumn('share_of_total', 'of all', (row) => row.shareOfTotal, percent),
      valueColumn('share_of_settings', 'between settings', (row) => row.shareOfSettings, percent),
      valueColumn(
        'f',
        'F',
        (row) => row.f,
        (f) => fixed(f, 2),
      ),
      valueColumn('p', 'p', (row) => row.p, pValue),
      valueColumn('error_degrees_of_freedom', 'error df', (row) => row.error?.degreesOfFreedom, significant),
      valueColumn('epsilon', 'ε', (row) => row.error?.epsilon, fixed),
      { fields: { error_sum_of_squares: (row) => row.error?.sumOfSquares } },
    ],
  );
}

/** The figures behind the plots of means. */
export function meansTable({ means, measure }: Report): Table {
  const rows = means.flatMap(({ levels, ...subject }) => levels.map((level) => ({ ...subject, ...level })));
  const notes = ['Two values of a parameter differ where their intervals do not overlap.'];
  return tabulate({ name: 'means', title: "Means with Tukey's intervals", notes }, rows, [
    {
      shown: {
        heading: 'procedure',
        isText: true,
        text: ({ procedure }) => (procedure === null ? NONE : procedureLabel(procedure)),
      },
      fields: { procedure: (row) => row.procedure },
    },
    textColumn('parameter', (row) => row.parameter),
    valueColumn('value', 'value', (row) => row.value, String),
    meanColumn(measure),
    intervalColumn((row) => row.interval, measure),
    { fields: { tukey_half_width: (row) => row.tukey?.tukeyHalfWidth, p: (row) => row.tukey?.p } },
  ]);
}
