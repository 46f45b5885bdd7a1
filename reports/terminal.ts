import type { Analysis } from './analysis/analyse.js';
import { findings, headline } from './findings.js';
import { hasRows, mainTables } from './tables/all.js';
import { parameterSummaries } from './tables/comparisons.js';
import { plainTable } from './tables/formats.js';
import { groupComparisonTables, groupGainTable, groupOptimaSummary, isTable2 } from './tables/groups.js';
import { OPTIMUM_KEY } from './tables/optima.js';
import { failureLines } from './tables/provenance.js';
import { printable } from './text/markup.js';

/** The answers on one screen. The files and the page have the rest. */
export function reportText(analysis: Analysis): string {
  const { report } = analysis;
  const summaries = parameterSummaries(report);
  const sweepsNumbers = analysis.effects.some(({ parameter }) => parameter.isNumeric);
  const tables = [
    ...mainTables(analysis).filter(
      ({ name }) => name !== 'optima' || sweepsNumbers || summaries.length === 0 || !report.comparison,
    ),
    ...summaries,
    ...(sweepsNumbers ? [groupOptimaSummary(analysis), groupGainTable(report)] : []),
    ...groupComparisonTables(analysis).slice(0, isTable2(analysis) ? 2 : 1),
  ].filter(hasRows);
  const key = tables.some(({ name }) => name === 'optima') ? [OPTIMUM_KEY] : [];
  return [
    printable(headline(report)),
    ...tables.map(plainTable),
    failureLines(report.failures, report.runs.failed, 3).map(printable).join('\n'),
    [...findings(analysis), ...key, ...report.notes].map(printable).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
