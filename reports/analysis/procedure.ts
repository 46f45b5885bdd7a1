import { mean } from 'simple-statistics';
import { meanInterval } from '../../src/statistics/interval.js';
import { column, TIE_TOLERANCE, type Matrix } from '../../src/statistics/matrix.js';
import { indices, item } from '../../src/util/lists.js';
import type { AnovaTerm } from '../statistics/anova.js';
import { heldOutChoices, scores, type Choices, type Splits } from '../statistics/cross-validation.js';
import { rdi } from '../statistics/rdi.js';
import type { Contender } from './comparison.js';
import type { ProcedureData } from './data/dataset.js';
import type { InstanceGroup } from './groups.js';
import { optimumOf, relativeChange } from './optimum.js';
import { anovaOf, mainEffects, type MainEffect } from './parameters/effects.js';
import type { GroupGain, Optimum } from './result.js';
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
  readonly anova: readonly AnovaTerm[];
  readonly effects: readonly MainEffect[];
}

/** The procedure must have a cell and an instance. */
export function analyseProcedure(
  procedure: ProcedureData,
  groups: readonly InstanceGroup[],
  splits: Splits,
): ProcedureAnalysis {
  const rdis = procedure.costs.map(rdi);
  const all = indices(rdis.length);
  const choices = all.length > 1 ? heldOutChoices(rdis, all, splits) : null;
  const groupChoices = groups.map(({ members }) => choices && heldOutChoices(rdis, members, splits, choices));

  const scopeOf = (members: readonly number[], chosen: Choices | null): Scope => {
    const ofMembers = <T>(rows: readonly T[]) => members.map((instance) => item(rows, instance));
    const sample = {
      costs: ofMembers(procedure.costs),
      rdis: ofMembers(rdis),
      choices: members.length > 1 ? chosen : null,
      worsened: procedure.worsened && ofMembers(procedure.worsened),
    };
    const surface = surfaceOf(procedure, sample.rdis);
    const optimum = optimumOf(surface, sample);
    const contender = {
      name: procedure.name,
      parameters: item(procedure.cells, surface.best),
      reconstruction: optimum.reconstruction,
      costs: column(sample.costs, surface.best),
    };
    return { surface, optimum, contender };
  };

  const choicesPerGroup: Choices[number][] = [];
  groups.forEach(({ members }, group) => {
    members.forEach((instance, index) => (choicesPerGroup[instance] = groupChoices[group]?.[index] ?? []));
  });
  const hasChoice = choices && groups.length > 1 && procedure.cells.length > 1;
  return {
    overall: scopeOf(all, choices),
    perGroup: groups.map(({ members }, group) => scopeOf(members, groupChoices[group] ?? null)),
    gain: hasChoice ? groupGain(procedure, rdis, choices, choicesPerGroup) : null,
    anova: anovaOf(procedure, rdis),
    effects: mainEffects(procedure, rdis),
  };
}

function groupGain(
  { name, costs }: ProcedureData,
  rdis: Matrix,
  oneSetting: Choices,
  perGroup: Choices,
): GroupGain {
  const [before, after] = [scores(rdis, oneSetting), scores(rdis, perGroup)];
  const interval = meanInterval(after.map((score, instance) => score - item(before, instance)));
  return {
    procedure: name,
    oneSettingRdi: mean(before),
    perGroupRdi: mean(after),
    interval,
    costChange: relativeChange(scores(costs, oneSetting), scores(costs, perGroup)),
    perGroupIsBetter: interval !== null && interval[1] < -TIE_TOLERANCE,
  };
}
