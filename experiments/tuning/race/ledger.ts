import { mean } from 'simple-statistics';
import type { Aim } from '../../../db/tuning-record.js';
import { cached, groupBy, item, sum, transpose } from '../../../src/util/lists.js';
import type { Observation } from '../model/gaussian-process.js';
import { gapsOf, responsesOf, unitGap, type Cost, type Gaps } from '../model/responses.js';
import type { Heat } from './heats.js';
import type { Candidate } from './terrain.js';

/** Settings that all run in the same heats. */
export interface Round {
  readonly entrants: readonly Candidate[];
  readonly heats: readonly Heat[];
}

export interface Entrant extends Candidate {
  readonly costs: Map<Heat, Cost>;
}

/** Fitting takes time by the cube of this. Rounds grow, so those that it leaves out hold few of the runs. */
const MOST_OBSERVATIONS = 1_200;

const hasWorked = ({ costs }: Entrant) => [...costs.values()].some((cost) => cost !== null);

/** The costs that are known so far. */
export class Ledger {
  readonly entrants = new Map<string, Entrant>();
  private readonly rounds: Round[] = [];
  /** The instances on which any run has worked. */
  private readonly workable = new Set<number>();

  constructor(readonly aim: Aim) {}

  add(candidate: Candidate, heat: Heat, cost: Cost): void {
    cached(this.entrants, candidate.key, () => ({ ...candidate, costs: new Map() })).costs.set(heat, cost);
    if (cost !== null) this.workable.add(heat.instance);
  }

  /** Lets the model see the round's costs, as far as they have been added. */
  close(round: Round): void {
    this.rounds.push(round);
  }

  /** A failure counts against a setting unless every run on that instance has failed. So does never working, beyond one such try. */
  hasFailed(key: string): boolean {
    const costs = [...(this.entrants.get(key)?.costs ?? [])];
    const failures = costs.filter(([, cost]) => cost === null);
    const excused = this.workable.size > 0 ? 1 : 0;
    return (
      (failures.length === costs.length && failures.length > excused) ||
      failures.some(([{ instance }]) => this.workable.has(instance))
    );
  }

  /** The settings that may win. */
  sound(): Entrant[] {
    return [...this.entrants.values()].filter(
      (entrant) => hasWorked(entrant) && !this.hasFailed(entrant.key),
    );
  }

  /** The heats on whose instance no run has worked, each with the settings that met in it. */
  blankHeats(): { heat: Heat; entrants: readonly Candidate[] }[] {
    return this.rounds.flatMap(({ heats, entrants }) =>
      heats.filter(({ instance }) => !this.workable.has(instance)).map((heat) => ({ heat, entrants })),
    );
  }

  /** Each entrant's mean response in each round, with the weight of the round's heats, and the gap that is the responses' unit. */
  observations(): { observations: (Observation & { weight: number })[]; unit: number } {
    const rounds = this.rounds.flatMap((round) => this.completeParts(round));
    const gaps = rounds.map(({ costs }) => costs.map(gapsOf));
    const unit = unitGap(gaps.flat());
    const weightOf = ({ scale }: Gaps) => (this.aim === 'total' ? scale : 1);
    const usualWeight = gaps.length > 0 ? mean(gaps.flat().map(weightOf)) : 1;
    const observations = rounds.flatMap(({ entrants }, round) => {
      const heats = item(gaps, round);
      const weights = heats.map((heat) => weightOf(heat) / usualWeight);
      const total = sum(weights);
      // Kish's effective count: one heavy heat is as noisy as any other.
      const runs = total ** 2 / sum(weights.map((weight) => weight ** 2));
      return transpose(heats.map((heat) => responsesOf(heat, unit))).map((responses, place) => ({
        point: item(entrants, place).point,
        round,
        response: sum(responses.map((response, heat) => response * item(weights, heat))) / total,
        runs,
        weight: total,
      }));
    });
    return { observations: observations.slice(-MOST_OBSERVATIONS), unit };
  }

  /** A round that the budget cut short has a heat with fewer entrants, which counts as a round of its own. */
  private completeParts({ entrants, heats }: Round): { entrants: Candidate[]; costs: Cost[][] }[] {
    const finished = heats
      .map((heat) => {
        const costOf = ({ key }: Candidate) => this.entrants.get(key)?.costs.get(heat);
        const present = entrants.filter((entrant) => costOf(entrant) !== undefined);
        return { present, costs: present.map((entrant) => costOf(entrant) ?? null) };
      })
      .filter(({ costs }) => costs.length > 1 && costs.some((cost) => cost !== null));
    return [...groupBy(finished, ({ present }) => present.map(({ key }) => key).join()).values()].map(
      (alike) => ({ entrants: item(alike, 0).present, costs: alike.map(({ costs }) => costs) }),
    );
  }
}
