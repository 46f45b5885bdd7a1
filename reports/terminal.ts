import type { Analysis } from './analysis/analyse.js';
import { answer } from './findings/answer.js';
import { findings, headline } from './findings/findings.js';
import { hasRows, mainTables } from './tables/all.js';
import { parameterSummaries, STANDING_KEY } from './tables/comparisons.js';
import { plainTable } from './tables/formats.js';
import { groupComparisonTables, isTable2 } from './tables/group-comparisons.js';
import { groupGainTable, groupOptimaSummary } from './tables/groups.js';
import { OPTIMUM_KEY } from './tables/optima.js';
import { failureLines } from './tables/provenance.js';
import { secondsTable, sizesTable } from './tables/sizes.js';
import { printable } from './text/markup.js';

/** The answers on one screen. The files and the page have the rest. */
export function reportText(analysis: Analysis): string {
  const { report } = analysis;
  const summaries = parameterSummaries(report);
  const sweepsNumbers = analysis.surfaces.some(({ overall }) =>
    overall.procedure.varied.some(({ isNumeric }) => isNumeric),
  );
  const showsSizes =
    !sweepsNumbers && report.comparison && report.groups.length === 0 && report.sizes.length > 2;
  const tables = [
    ...mainTables(analysis).filter(
      ({ name }) => name !== 'optima' || sweepsNumbers || summaries.length === 0 || !report.comparison,
    ),
    ...summaries,
    ...(showsSizes ? [sizesTable(report), secondsTable(report)] : []),
    ...(sweepsNumbers ? [groupOptimaSummary(analysis), groupGainTable(report)] : []),
    ...groupComparisonTables(analysis).slice(0, isTable2(analysis) ? 2 : 1),
  ].filter(hasRows);
  const keyOf = (table: string, key: string) => (tables.some(({ name }) => name === table) ? [key] : []);
  const keys = [...keyOf('optima', OPTIMUM_KEY), ...keyOf('comparison', STANDING_KEY)];
  return [
    printable(headline(report)),
    answer(analysis).map(printable).join('\n'),
    ...tables.map(plainTable),
    failureLines(report.failures, report.runs.failed, 3).map(printable).join('\n'),
    [...findings(analysis), ...keys, ...report.notes].map(printable).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
