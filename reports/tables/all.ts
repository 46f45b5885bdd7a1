import type { Analysis } from '../analysis/analyse.js';
import { procedureLabel, procedureNotes } from '../text/wording.js';
import { anovaTable, meansTable } from './anova.js';
import { comparisonTables, parameterTables } from './comparisons.js';
import { groupComparisonTables } from './group-comparisons.js';
import { groupGainTable, groupOptimaTable } from './groups.js';
import { hasGrid, insertionTable, optimaTable, paperTable } from './optima.js';
import { failuresTable, newBestsTable, sweepsTable } from './provenance.js';
import { secondsTable, sizesTable } from './sizes.js';
import { leadingSettingsTable } from './surfaces.js';
import type { Table } from './table.js';

export const hasRows = (table: Table) => table.rows.length > 0;

/** The answers in order of weight. Where every procedure has one setting, only the comparison is one. */
export function mainTables(analysis: Analysis): Table[] {
  const { optima, comparison } = analysis.report;
  const hasOptima = optima.some(hasGrid) || !comparison;
  return [
    ...(hasOptima ? [optimaTable(analysis)] : []),
    leadingSettingsTable(analysis),
    paperTable(analysis),
    ...comparisonTables(analysis).slice(0, 1),
  ].filter(hasRows);
}

/** Every table that has something to say, by the part of the report that it belongs to. */
export function reportTables(
  analysis: Analysis,
): Record<'answers' | 'groups' | 'details' | 'provenance', Table[]> {
  const { report, dataset } = analysis;
  const finished = (...tables: Table[]) =>
    tables.filter(hasRows).map((table) => withProcedureNotes(table, analysis));
  return {
    answers: finished(
      ...mainTables(analysis),
      sizesTable(report),
      secondsTable(report),
      newBestsTable(report),
    ),
    groups: finished(groupGainTable(report), ...groupComparisonTables(analysis), groupOptimaTable(analysis)),
    details: finished(
      ...parameterTables(report),
      anovaTable(report),
      insertionTable(analysis),
      ...comparisonTables(analysis).slice(1),
      meansTable(report),
    ),
    provenance: finished(failuresTable(report.failures, report.runs.failed), sweepsTable(dataset.sweeps)),
  };
}

/** A table may be printed alone, so it says itself which of its procedures are not as in the paper. */
function withProcedureNotes(table: Table, { dataset }: Analysis): Table {
  const texts = new Set([...table.columns.map(({ heading }) => heading), ...table.rows.flat()]);
  const named = dataset.procedures.filter(({ name }) => texts.has(procedureLabel(name)));
  return { ...table, notes: [...table.notes, ...procedureNotes(named)] };
}
