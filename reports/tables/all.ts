import type { Analysis } from '../analysis/analyse.js';
import { anovaTable } from './anova.js';
import { comparisonTables, parameterTables } from './comparisons.js';
import { groupComparisonTables, groupGainTable, groupOptimaTable } from './groups.js';
import { hasGrid, insertionTable, optimaTable, paperTable } from './optima.js';
import { failuresTable, sweepsTable } from './provenance.js';
import type { Table } from './table.js';

export const hasRows = (table: Table) => table.rows.length > 0;

/** The answers in order of weight. Where every procedure has one setting, only the comparison is one. */
export function mainTables(analysis: Analysis): Table[] {
  const { optima, comparison } = analysis.report;
  const hasOptima = optima.some(hasGrid) || !comparison;
  return [
    ...(hasOptima ? [optimaTable(analysis)] : []),
    paperTable(analysis),
    ...comparisonTables(analysis).slice(0, 1),
  ].filter(hasRows);
}

/** Every table that has something to say, by the part of the report that it belongs to. */
export function reportTables(
  analysis: Analysis,
): Record<'answers' | 'groups' | 'details' | 'provenance', Table[]> {
  const { report, dataset } = analysis;
  return {
    answers: mainTables(analysis),
    groups: [groupGainTable(report), ...groupComparisonTables(analysis), groupOptimaTable(analysis)].filter(
      hasRows,
    ),
    details: [
      ...parameterTables(report),
      anovaTable(report),
      insertionTable(analysis),
      ...comparisonTables(analysis).slice(1),
    ].filter(hasRows),
    provenance: [failuresTable(report.failures, report.runs.failed), sweepsTable(dataset.sweeps)].filter(
      hasRows,
    ),
  };
}
