import { mean } from 'simple-statistics';
import { ALPHA } from '../../src/statistics/interval.js';
import { column, pickRows, type Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import {
  heldOutChoices,
  heldOutInterval,
  heldOutValues,
  type Choices,
  type Splits,
} from '../statistics/cross-validation.js';
import { groupTest } from '../statistics/group-test.js';
import type { Contender } from './comparison.js';
import type { ProcedureData } from './data/dataset.js';
import { RDI_SCALE, scoresOf, type Scale } from './data/measure.js';
import type { InstanceGroup } from './groups.js';
import { optimumOf, relativeChange, type Sample } from './optimum.js';
import { anovaOf, type GridAnalysis } from './parameters/anova.js';
import { mainEffects, parameterComparisons, type MainEffect } from './parameters/effects.js';
import type { GroupGain, Optimum, ParameterComparison } from './result.js';
import { surfaceOf, type Surface } from './surface.js';

/** A procedure on all instances, or on one group. */
export interface Scope {
  readonly surface: Surface;
  readonly optimum: Optimum;
  readonly contender: Contender;
}

export interface ProcedureAnalysis {
  readonly overall: Scope;
  /** In the order of the groups. */
  readonly perGroup: readonly Scope[];
  readonly gain: GroupGain | null;
  readonly grid: GridAnalysis | undefined;
  readonly effects: readonly MainEffect[];
  readonly comparisons: readonly ParameterComparison[];
  /** For each instance, at the optimum. */
  readonly scores: readonly number[];
  readonly seconds: readonly number[] | null;
}

/** What the analyses of all procedures share. */
export interface Design {
  readonly scale: Scale;
  readonly groups: readonly InstanceGroup[];
  readonly splits: Splits;
  readonly breathe: () => Promise<void>;
}

/** The procedure must have a setting and an instance. */
export async function analyseProcedure(procedure: ProcedureData, design: Design): Promise<ProcedureAnalysis> {
  const { scale, groups, splits, breathe } = design;
  const { costs, insertions, settings } = procedure;
  const scores = scoresOf(costs, scale);
  const rdis = scale.measure === 'rdi' ? scores : scoresOf(costs, RDI_SCALE);
  const all = indices(costs.length);
  const onlyChoice = [0];
  const choose = (members: readonly number[], overall?: Choices) =>
    settings.length > 1 ? heldOutChoices(scores, members, splits, overall) : members.map(() => onlyChoice);
  const choices = all.length > 1 ? choose(all) : null;
  const sample = { costs, scores, rdis, choices, insertions };
  await breathe();
  const overall = scopeOf(procedure, sample, scale);

  const perGroup: Scope[] = [];
  const choicesPerGroup: Choices[number][] = [];
  for (const { members } of groups) {
    await breathe();
    const own = choices && choose(members, choices);
    own?.forEach((chosen, index) => (choicesPerGroup[item(members, index)] = chosen));
    const ownScores = pickRows(scores, members);
    const part = {
      costs: pickRows(costs, members),
      scores: ownScores,
      rdis: rdis === scores ? ownScores : pickRows(rdis, members),
      insertions: insertions && members.map((instance) => item(insertions, instance)),
    };
    perGroup.push(scopeOf(procedure, { ...part, choices: members.length > 1 ? own : null }, scale));
  }

  const hasChoice = choices && groups.length > 1 && settings.length > 1;
  const gain = hasChoice
    ? await groupGain(procedure.name, { ...sample, choices }, choicesPerGroup, design)
    : null;
  await breathe();
  const grid = anovaOf(overall.surface, scores);
  await breathe();
  const { best } = overall.surface;
  return {
    overall,
    perGroup,
    gain,
    grid,
    effects: mainEffects(procedure, scores),
    comparisons: parameterComparisons(overall.surface, costs, scale),
    scores: column(scores, best),
    seconds: procedure.seconds && column(procedure.seconds, best),
  };
}

function scopeOf(procedure: ProcedureData, sample: Sample, { measure }: Scale): Scope {
  const surface = surfaceOf(procedure, sample, measure);
  const optimum = optimumOf(surface, sample);
  const contender = {
    name: procedure.name,
    parameters: item(procedure.settings, surface.best),
    reconstruction: optimum.reconstruction,
    costs: column(sample.costs, surface.best),
    pickedFrom: optimum.bestSet?.length ?? 1,
  };
  return { surface, optimum, contender };
}

async function groupGain(
  procedure: string,
  { costs, scores, rdis, choices }: Sample & { choices: Choices },
  choicesPerGroup: Choices,
  { groups, breathe }: Design,
): Promise<GroupGain> {
  const heldOut = (matrix: Matrix) =>
    [heldOutValues(matrix, choices), heldOutValues(matrix, choicesPerGroup)] as const;
  const [[before, after], [rdisBefore, rdisAfter]] = [heldOut(scores), heldOut(rdis)];
  const interval = heldOutInterval(after.map((score, instance) => score - item(before, instance)));
  const p = await groupTest(
    scores,
    groups.map(({ members }) => members),
    breathe,
  );
  return {
    procedure,
    oneSetting: mean(before),
    perGroup: mean(after),
    oneSettingRdi: mean(rdisBefore),
    perGroupRdi: mean(rdisAfter),
    interval,
    costChange: relativeChange(...heldOut(costs)),
    p,
    // Groups may differ and yet share their best, or be too small to find it, so held-out instances must gain too.
    perGroupIsBetter: p <= ALPHA && interval !== null && interval[1] < 0,
  };
}
