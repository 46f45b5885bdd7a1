import { GROUPINGS, type Grouping } from '../../src/groupings.js';
import type { Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import { stratifiedSplits } from '../statistics/cross-validation.js';
import type { Measure } from '../text/measures.js';
import { compare, costsOf } from './comparison.js';
import type { Dataset } from './data/dataset.js';
import { scaleOn, scoresOf, type Scale } from './data/measure.js';
import { measured, type BestKnown } from './data/references.js';
import { groupInstances, groupKey } from './groups.js';
import { notesOn } from './notes.js';
import { noOptimum } from './optimum.js';
import type { Interaction } from './parameters/anova.js';
import { meansOf, type MainEffect } from './parameters/effects.js';
import { analyseProcedure, type ProcedureAnalysis, type Scope } from './procedure.js';
import { recommend } from './recommendation.js';
import type { Answers, Group, Means, Report } from './result.js';
import { sizeRows } from './sizes.js';
import { checkAxes, sliceLike, sliceOf, type Slice } from './slice.js';
import type { Surface } from './surface.js';
import { tradeOffs } from './trade-off.js';

export interface AnalysisOptions {
  /** In place of the experiment's own. */
  readonly by?: readonly Grouping[];
  readonly axes?: readonly string[];
  readonly measure?: Measure;
  readonly bestKnown?: BestKnown;
}

/** Over all instances, and over each group in order. */
interface Scoped<T> {
  readonly overall: T;
  readonly perGroup: readonly T[];
}

/** The report, with the data behind its figures. */
export interface Analysis {
  readonly dataset: Dataset;
  readonly report: Report;
  /** For each procedure that has an optimum. */
  readonly surfaces: readonly Scoped<Surface>[];
  /** For those whose settings can be drawn along one or two axes. */
  readonly slices: readonly Scoped<Slice>[];
  readonly effects: readonly MainEffect[];
  readonly interactions: readonly Interaction[];
  /** A row per instance, and a column for each surface's optimum. */
  readonly scoresAtOptima: readonly Float64Array[];
}

export async function analyse(
  runs: Dataset,
  options: AnalysisOptions,
  breathe: () => Promise<void>,
): Promise<Analysis> {
  const { by = runs.experiment.report.by, axes = [], measure = 'rdi' } = options;
  const { dataset, scale, instancesWithoutRpd, bestKnown } = measured(runs, measure, options.bestKnown);
  const { instances, procedures } = dataset;
  checkAxes(
    axes,
    procedures.flatMap(({ varied }) => varied.map(({ name }) => name)),
  );
  const groups = groupInstances(instances, by);
  const splits = stratifiedSplits(instances.map((instance) => groupKey(instance, GROUPINGS).label));
  const analysed: ProcedureAnalysis[] = [];
  for (const procedure of procedures.filter(({ settings }) => instances.length > 0 && settings.length > 0)) {
    analysed.push(await analyseProcedure(procedure, { scale, groups, splits, breathe }));
  }

  const answersOn = async (members: readonly number[], scopes: readonly Scope[]): Promise<Answers> => {
    await breathe();
    const optima = new Map(scopes.map(({ optimum }) => [optimum.procedure, optimum]));
    const hasRuns = members.length + dataset.setAside.length > 0;
    return {
      instances: members.length,
      optima: hasRuns ? procedures.map((each) => optima.get(each.name) ?? noOptimum(each)) : [],
      comparison: compare(
        scopes.map(({ contender }) => contender),
        scaleOn(scale, members),
      ),
    };
  };
  const scopes = analysed.map(({ overall }) => overall);
  const answers = await answersOn(indices(instances.length), scopes);
  const groupAnswers: Group[] = [];
  for (const [index, { key, members }] of groups.entries()) {
    groupAnswers.push({
      ...key,
      ...(await answersOn(
        members,
        analysed.map(({ perGroup }) => item(perGroup, index)),
      )),
    });
  }

  const surfaces = analysed.map(({ overall, perGroup }) => ({
    overall: overall.surface,
    perGroup: perGroup.map(({ surface }) => surface),
  }));
  const slices = surfaces.flatMap(({ overall, perGroup }) => {
    const slice = sliceOf(overall, axes);
    return slice ? [{ overall: slice, perGroup: perGroup.map((surface) => sliceLike(slice, surface)) }] : [];
  });
  const effects = analysed.flatMap((each) => each.effects);
  const scoresAtOptima = scoresAtOptimaOf(analysed, scale);
  await breathe();
  const report = {
    name: dataset.experiment.name,
    measure,
    recommendation: recommend(dataset, answers),
    runs: dataset.runs,
    instancesLeft: dataset.instancesLeft,
    instancesSetAside: dataset.setAside.map(({ instance }) => instance),
    instancesWithoutRpd,
    outliers: dataset.outliers,
    bestKnown,
    ...answers,
    sizes: sizeRows(dataset, analysed, scoresAtOptima),
    tradeOffs: tradeOffs(dataset),
    means: allMeans(effects, scopes, scoresAtOptima),
    parameterComparisons: analysed.flatMap(({ comparisons }) => comparisons),
    anova: analysed.flatMap(({ grid }) => grid?.anova ?? []),
    by,
    groups: groupAnswers,
    groupGains: analysed.flatMap(({ gain }) => gain ?? []),
    failures: dataset.failures,
  };
  const notes = notesOn(
    report,
    dataset,
    slices.map(({ overall }) => overall),
  );
  const interactions = analysed.flatMap(({ grid }) => grid?.interactions ?? []);
  return { dataset, report: { ...report, notes }, surfaces, slices, effects, interactions, scoresAtOptima };
}

/** The optima are the pool. A lone procedure keeps its own settings as the pool, since an RDI needs one. */
function scoresAtOptimaOf(analysed: readonly ProcedureAnalysis[], scale: Scale): Float64Array[] {
  const [only, second] = analysed;
  if (only && !second) return only.scores.map((score) => Float64Array.of(score));
  return [...scoresOf(costsOf(analysed.map(({ overall }) => overall.contender)), scale)];
}

function allMeans(effects: readonly MainEffect[], scopes: readonly Scope[], scoresAtOptima: Matrix): Means[] {
  const names = scopes.map(({ optimum }) => optimum.procedure);
  return [
    ...effects.map(({ procedure, parameter, ...means }) => ({
      procedure: procedure.name,
      parameter: parameter.name,
      ...means,
    })),
    ...(names.length > 1
      ? [{ procedure: null, parameter: 'procedure', ...meansOf(names, scoresAtOptima) }]
      : []),
  ];
}
