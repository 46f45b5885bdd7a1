import { mean } from 'simple-statistics';
import type { Conclusions, RaceState } from '../../../db/tuning-record.js';
import type { Entrant } from '../race/ledger.js';
import type { Race } from '../race/race.js';
import type { Stage } from '../race/run-race.js';
import { ablationPath } from './ablation-path.js';
import { importanceOf } from './importance.js';
import { rivalsOf } from './rivals.js';

/** Those that a test set sees, the winner included. */
const SURVIVORS = 3;

export function stateOf({ ledger }: Race, { runs, assessment }: Stage): RaceState {
  const [winner] = assessment.proven;
  const costs = [...(winner?.costs.values() ?? [])].filter((cost) => cost !== null);
  return {
    runs,
    settings: ledger.entrants.size,
    failedSettings: [...ledger.entrants.keys()].filter((key) => ledger.hasFailed(key)).length,
    winner: winner ? { setting: winner.setting, runs: costs.length, meanCost: mean(costs) } : null,
  };
}

/** Undefined where every setting has failed. */
export function conclude({ ledger, terrain, task }: Race, stage: Stage): Conclusions | undefined {
  const { model, proven } = stage.assessment;
  const [winner] = proven;
  if (!winner) return undefined;
  const excessOf = excessOver(winner, stage);
  const estimate = (entrant: Entrant, runs: number) => ({
    setting: entrant.setting,
    excess: excessOf(entrant),
    runs,
  });
  const [usersDefault] = task.initial;
  return {
    survivors: proven.slice(0, SURVIVORS).map(({ setting }) => setting),
    rivals: rivalsOf(winner, ledger, model).map((rival) => estimate(rival, rival.costs.size)),
    leaders: stage.leaders
      .filter(({ leader }, index) => leader !== stage.leaders[index - 1]?.leader)
      .map(({ leader, runs }) => estimate(leader, runs)),
    importance: importanceOf(terrain, model),
    path: usersDefault ? ablationPath(terrain, model, usersDefault, winner.setting) : [],
  };
}

/** Takes a difference in response back to one in cost, from the level at which the winner ran. */
function excessOver(winner: Entrant, { assessment: { model, unit } }: Stage): (entrant: Entrant) => number {
  const own = model.observations.filter(({ point }) => point.every((at, axis) => at === winner.point[axis]));
  const level = own.length > 0 ? mean(own.map(({ response }) => response)) : 0;
  const best = model.mean(winner.point);
  return ({ point }) => unit * Math.exp(level) * Math.expm1(model.mean(point) - best);
}
