import { GROUPINGS, type Grouping } from '../../src/groupings.js';
import { item } from '../../src/util/lists.js';
import { stratifiedSplits } from '../statistics/cross-validation.js';
import { compare } from './comparison.js';
import type { Dataset } from './data/dataset.js';
import { groupInstances, groupKey } from './groups.js';
import { notesOn } from './notes.js';
import { noOptimum } from './optimum.js';
import { parameterComparisons, type MainEffect } from './parameters/effects.js';
import { analyseProcedure, type ProcedureAnalysis, type Scope } from './procedure.js';
import type { Answers, Report } from './result.js';
import { checkAxes, sliceOf, type Slice } from './slice.js';

export interface AnalysisOptions {
  /** In place of the experiment's own. */
  readonly by?: readonly Grouping[];
  readonly axes?: readonly string[];
}

/** The report, with the per-cell data behind its figures. */
export interface Analysis {
  readonly dataset: Dataset;
  readonly report: Report;
  /** For each procedure that varies a parameter: over all instances, and over each group in order. */
  readonly surfaces: readonly { readonly overall: Slice; readonly perGroup: readonly Slice[] }[];
  readonly effects: readonly MainEffect[];
}

export function analyse(
  dataset: Dataset,
  { by = dataset.experiment.report.by, axes = [] }: AnalysisOptions = {},
): Analysis {
  const { instances, procedures } = dataset;
  checkAxes(
    axes,
    procedures.flatMap(({ varied }) => varied.map(({ name }) => name)),
  );
  const groups = groupInstances(instances, by);
  const splits = stratifiedSplits(instances.map((instance) => groupKey(instance, GROUPINGS).label));
  const analyses = procedures.map((procedure) =>
    instances.length > 0 && procedure.cells.length > 0
      ? analyseProcedure(procedure, groups, splits)
      : undefined,
  );
  const analysed = analyses.filter((analysis) => analysis !== undefined);

  const answersOn = (count: number, scopeOf: (analysis: ProcedureAnalysis) => Scope): Answers => ({
    instances: count,
    optima:
      count === 0
        ? []
        : analyses.map((analysis, index) =>
            analysis ? scopeOf(analysis).optimum : noOptimum(item(procedures, index)),
          ),
    comparison: compare(analysed.map((analysis) => scopeOf(analysis).contender)),
  });
  const surfaces = analysed.flatMap(({ overall, perGroup }) => {
    const slice = sliceOf(overall.surface, axes);
    return slice
      ? [{ overall: slice, perGroup: perGroup.flatMap(({ surface }) => sliceOf(surface, axes) ?? []) }]
      : [];
  });
  const report = {
    name: dataset.experiment.name,
    runs: dataset.runs,
    instancesLeft: dataset.instancesLeft,
    ...answersOn(instances.length, ({ overall }) => overall),
    parameterComparisons: analysed.flatMap(({ overall }) => parameterComparisons(overall.surface)),
    anova: analysed.flatMap(({ overall, anova }) =>
      anova.length > 0 ? [{ procedure: overall.optimum.procedure, terms: anova }] : [],
    ),
    by,
    groups: groups.map(({ key, members }, index) => ({
      ...key,
      ...answersOn(members.length, ({ perGroup }) => item(perGroup, index)),
    })),
    groupGains: analysed.flatMap(({ gain }) => gain ?? []),
    failures: dataset.failures,
  };
  const notes = notesOn(
    report,
    dataset,
    surfaces.map(({ overall }) => overall),
  );
  return {
    dataset,
    report: { ...report, notes },
    surfaces,
    effects: analysed.flatMap(({ effects }) => effects),
  };
}
