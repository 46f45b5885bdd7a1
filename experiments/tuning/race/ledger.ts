import { mean } from 'simple-statistics';
import { cached, groupBy, item, transpose } from '../../../src/util/lists.js';
import type { Observation } from '../model/gaussian-process.js';
import { gapsOf, responsesOf, unitGap, type Cost } from '../model/responses.js';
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

/** The costs that are known so far. */
export class Ledger {
  readonly entrants = new Map<string, Entrant>();
  private readonly rounds: Round[] = [];
  /** The instances on which any run has worked. */
  private readonly workable = new Set<number>();

  add(candidate: Candidate, heat: Heat, cost: Cost): void {
    cached(this.entrants, candidate.key, () => ({ ...candidate, costs: new Map() })).costs.set(heat, cost);
    if (cost !== null) this.workable.add(heat.instance);
  }

  /** Lets the model see the round's costs, as far as they have been added. */
  close(round: Round): void {
    this.rounds.push(round);
  }

  /** A failure counts against a setting unless every run on that instance has failed. */
  hasFailed(key: string): boolean {
    const costs = [...(this.entrants.get(key)?.costs ?? [])];
    const failures = costs.filter(([, cost]) => cost === null);
    return (
      failures.length > 0 &&
      (failures.length === costs.length || failures.some(([{ instance }]) => this.workable.has(instance)))
    );
  }

  /** Each entrant's mean response in each round, and the gap that is the responses' unit. */
  observations(): { observations: Observation[]; unit: number } {
    const rounds = this.rounds.flatMap((round) => this.completeParts(round));
    const gaps = rounds.map(({ costs }) => costs.map(gapsOf));
    const unit = unitGap(gaps.flat());
    const observations = rounds.flatMap(({ entrants, costs }, round) =>
      transpose(item(gaps, round).map((heat) => responsesOf(heat, unit))).map((responses, place) => ({
        point: item(entrants, place).point,
        round,
        response: mean(responses),
        runs: costs.length,
      })),
    );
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
