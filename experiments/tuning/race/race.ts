import type { Aim } from '../../../db/tuning-record.js';
import type { Setting } from '../../../src/setting.js';
import { uniformRandom } from '../../../src/statistics/random.js';
import { hashOf, integerFrom } from '../../../src/util/hashes.js';
import { cached } from '../../../src/util/lists.js';
import type { Space } from '../../definition/space/space.js';
import { GaussianProcess } from '../model/gaussian-process.js';
import { Learner } from '../model/learner.js';
import { endlessHeats, spreadOrder, type Heat } from './heats.js';
import { Ledger, type Round } from './ledger.js';
import { drawEvenly, propose } from './propose.js';
import { standingsOf, type Standings } from './standings.js';
import { Terrain, type Candidate } from './terrain.js';

/** All that the tuner knows of what it tunes. */
export interface Task {
  readonly space: Space;
  readonly initial: readonly Setting[];
  readonly instances: number;
  /** The algorithm ignores its seed. */
  readonly isDeterministic: boolean;
  readonly seed: number;
  /** By default `relative`. */
  readonly aim?: Aim;
}

export interface Start {
  readonly candidate: Candidate;
  readonly heat: Heat;
}

/** What the tuner makes of the costs so far. */
export interface Assessment extends Standings {
  readonly model: GaussianProcess;
  /** The gap in cost, as a share, that is the unit of the model's responses. */
  readonly unit: number;
}

/** Rounds grow with the runs spent, which keeps the model small and gives a cluster large batches. */
const ROUND = { leastRuns: 20, shareOfSpent: 0.05, usualEntrants: 14, mostEntrants: 100 };

/** The settings from anywhere that get a try on an instance before it is taken to be broken. */
const PROBES = 4;

type PlannedRound = Round & { starts: Start[] };

/**
 * Chooses rounds, in which the survivors meet new settings. Its choices follow from the seed and the costs,
 * and never from the budget, so a longer tuning begins with the whole of a shorter one.
 */
export class Race {
  readonly terrain: Terrain;
  readonly ledger: Ledger;
  private readonly learner: Learner;
  private readonly heats: Generator<Heat, never>;
  /** The heats that each setting has been entered for, by its key. */
  private readonly entered = new Map<string, Set<Heat>>();
  private readonly beaten = new Set<string>();
  private readonly probedInstances = new Set<number>();
  private enteredRuns = 0;

  constructor(readonly task: Task) {
    const uniform = uniformRandom(integerFrom(hashOf('tuning', task.seed)));
    this.ledger = new Ledger(task.aim ?? 'relative');
    this.terrain = new Terrain(task.space, uniform);
    this.learner = new Learner(this.terrain.isCategorical);
    this.heats = endlessHeats(spreadOrder(task.instances, uniform()), task.isDeterministic);
  }

  assess(): Assessment {
    const { observations, unit } = this.ledger.observations();
    const fitted = this.learner.fit(observations);
    // Light heats say little of the total. The noise is fitted before they are discounted, or it would seem too low.
    const model =
      this.ledger.aim === 'total'
        ? new GaussianProcess(
            fitted.kernel,
            observations.map((seen) => ({ ...seen, runs: Math.min(seen.runs, seen.weight) })),
          )
        : fitted;
    const standings = standingsOf(this.ledger, model, this.allHeats);
    for (const key of standings.beaten) this.beaten.add(key);
    return { ...standings, model, unit };
  }

  /** With the runs that no earlier round had. Undefined if there is nothing left to learn for now. */
  nextRound(assessment: Assessment | undefined): PlannedRound | undefined {
    const round = this.probeRound() ?? this.usualRound(assessment);
    this.enteredRuns += round?.starts.length ?? 0;
    return round;
  }

  /** The settings of a round are alike, so an instance on which they all fail may be sound, and they at fault. */
  private probeRound(): PlannedRound | undefined {
    for (const { heat, entrants } of this.ledger.blankHeats()) {
      if (this.probedInstances.has(heat.instance)) continue;
      this.probedInstances.add(heat.instance);
      const probes = drawEvenly(this.terrain, PROBES, ({ key }) => !this.entered.get(key)?.has(heat));
      if (probes.length > 0) {
        return { entrants: [...entrants, ...probes], heats: [heat], starts: this.enter(probes, heat) };
      }
    }
    return undefined;
  }

  private usualRound(assessment: Assessment | undefined): PlannedRound | undefined {
    const runs = Math.max(ROUND.leastRuns, ROUND.shareOfSpent * this.enteredRuns);
    const heatCount = Math.min(this.allHeats, Math.max(2, Math.round(runs / ROUND.usualEntrants)));
    const entrants = this.lineUp(assessment, Math.min(ROUND.mostEntrants, Math.round(runs / heatCount)));
    if (entrants.length < (this.enteredRuns === 0 ? 1 : 2)) return undefined;

    // Where few settings are left, more heats keep the round at its size.
    const wanted = Math.max(heatCount, Math.floor(runs / entrants.length));
    const round = { entrants, heats: new Array<Heat>(), starts: new Array<Start>() };
    for (let turn = 0; turn < this.allHeats && round.heats.length < wanted; turn++) {
      const heat = this.heats.next().value;
      const starts = this.enter(entrants, heat);
      round.starts.push(...starts);
      if (starts.length > 0) round.heats.push(heat);
    }
    return round.starts.length > 0 ? round : undefined;
  }

  /** Returns the starts of those that were not entered for the heat before. */
  private enter(candidates: readonly Candidate[], heat: Heat): Start[] {
    const due = candidates.filter(({ key }) => !this.entered.get(key)?.has(heat));
    for (const { key } of due) cached(this.entered, key, () => new Set()).add(heat);
    return due.map((candidate) => ({ candidate, heat }));
  }

  private get allHeats(): number {
    return this.task.isDeterministic ? this.task.instances : Infinity;
  }

  private lineUp(assessment: Assessment | undefined, size: number): Candidate[] {
    const { terrain, task, ledger } = this;
    const initial = this.enteredRuns === 0 ? task.initial.map((setting) => terrain.locate(setting)) : [];
    const kept = assessment ? survivorsOf(assessment) : initial;
    const isEligible = ({ key }: Candidate) =>
      !kept.some((other) => other.key === key) &&
      !this.beaten.has(key) &&
      !ledger.hasFailed(key) &&
      (this.entered.get(key)?.size ?? 0) < this.allHeats;
    const count = size - kept.length;
    const newcomers =
      assessment && kept.length > 0
        ? propose(terrain, assessment.model, assessment.promising, { count, isEligible })
        : drawEvenly(terrain, count, isEligible);
    const entrants = [...kept, ...newcomers];
    return entrants.length === 0 && this.enteredRuns === 0 ? [terrain.drawAllowed()] : entrants;
  }
}

/** The two best proven settings, and the most promising of the rest. */
function survivorsOf({ proven, promising }: Standings): Candidate[] {
  const leaders = proven.slice(0, 2);
  return [...leaders, ...promising.filter((entrant) => !leaders.includes(entrant)).slice(0, 1)];
}
