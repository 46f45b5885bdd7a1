// One thread's part in a search against the clock. It takes turns between beams and the iterated greedy,
// and gives more of the time to whichever does better on this instance.

import { costed, type CostedSequence, type Solver } from '../../solver.js';
import { uniformRandom } from '../../statistics/random.js';
import { sum } from '../../util/lists.js';
import { fastBeam } from '../beam/fast-beam.js';
import { forecastOf, type ForecastSetting, type Model } from '../beam/forecast.js';
import { widestBeam } from '../beam/memory.js';
import { survey } from '../beam/survey.js';
import { BEAM_DEFAULTS } from '../defaults.js';
import { iteratedGreedy } from '../iterated-greedy.js';
import { Pacer } from './paced-widths.js';
import { variedBeam, variedGreedy } from './varied.js';

export interface Surroundings {
  /** In seconds. */
  readonly clock: () => number;
  readonly deadline: number;
  readonly seed: number;
  /** What a beam may take. */
  readonly bytes: number;
  readonly report: (found: CostedSequence, procedure: 'beam' | 'ig') => void;
  /** The best that anybody has reported. */
  readonly best: () => CostedSequence;
}

const ROUGH_BLOCK = 10;

/** Narrow beams that look for the instance's own pace and blur. They stay short, so that there is soon a schedule to show. */
const PROBES = { count: 5, share: 0.005, mostSeconds: 0.1 };

/** Each round is this many times as long as the one before, and the first at least twice as long as a probe. */
const ROUNDS = { growth: 4, lastShare: 3 / 4 };

/** No kind of turn is ever given up. */
const LEAST_SHARE = 0.03;

/** A beam from scratch keeps its weight only while it comes this close to the best. */
const CLOSE = 1.02;

/** The iterated greedy gains weight when it takes this share off the tardiness. */
const WORTHWHILE = 0.003;

/** Something to spend time on. `run` returns the factor by which it has earned to change its weight. */
interface Turn {
  weight: number;
  readonly run: (seconds: number) => number;
}

export class TimedSearch {
  private survey;
  private readonly pacer;
  private readonly random;
  private setting: ForecastSetting = BEAM_DEFAULTS;
  private leastFresh = Infinity;
  /** What a probe took. On a large instance even the narrowest beam needs more than it is given. */
  private probeSeconds = 0;

  constructor(
    private readonly solver: Solver,
    private readonly around: Surroundings,
  ) {
    this.survey = survey(solver.instance, ROUGH_BLOCK);
    this.pacer = new Pacer(solver.instance, around.clock, widestBeam(solver.instance, around.bytes));
    this.random = uniformRandom(around.seed);
  }

  /** Takes a small part of the time, and leaves a good schedule. */
  probe(): void {
    // A rough survey and the order of due dates give the soonest result, which counts on thousands of jobs.
    this.beam(this.setting, 0, { sequence: this.survey.jobsByDueDate, trust: 0 });
    this.survey = survey(this.solver.instance);
    const seconds = Math.min(PROBES.mostSeconds, PROBES.share * this.secondsLeft());
    const start = this.around.clock();
    const end = start + 2 * PROBES.count * seconds;
    this.leastFresh = this.beam(this.setting, seconds);
    this.probeSeconds = this.around.clock() - start;
    for (let probe = 1; probe < PROBES.count && this.around.clock() < end; probe++) {
      const setting = variedBeam(this.setting, 1, this.random);
      const tardiness = this.beam(setting, seconds);
      if (tardiness < this.leastFresh) [this.leastFresh, this.setting] = [tardiness, setting];
    }
  }

  /** Takes the rest of the time. */
  finish(): void {
    const turns: Turn[] = [
      { weight: 0.65, run: (seconds) => this.freshBeam(seconds) },
      { weight: 0.23, run: (seconds) => this.followingBeam(seconds) },
      { weight: 0.12, run: (seconds) => this.greedy(seconds) },
    ];
    let round = ROUNDS.lastShare * this.secondsLeft();
    while (round > 2 * ROUNDS.growth * Math.max(this.probeSeconds, 1e-3)) round /= ROUNDS.growth;
    for (; this.goesOn(); round *= ROUNDS.growth) {
      if (this.secondsLeft() < 2 * round) round = this.secondsLeft();
      const total = sum(turns.map(({ weight }) => weight));
      for (const turn of turns) {
        const share = Math.max(LEAST_SHARE, turn.weight / total);
        if (this.goesOn()) turn.weight = share * turn.run(share * round);
      }
    }
  }

  private freshBeam(seconds: number): number {
    const tardiness = this.beam(variedBeam(this.setting, 0.25, this.random), seconds);
    const hasGained = tardiness < this.leastFresh && tardiness < CLOSE * this.around.best().tardiness;
    this.leastFresh = Math.min(tardiness, this.leastFresh);
    return hasGained ? 1.5 : 0.4;
  }

  /** A beam whose forecast follows the best sequence. */
  private followingBeam(seconds: number): number {
    const { sequence, tardiness } = this.around.best();
    const model = { sequence, trust: Math.max(0, this.random() - 0.5) };
    return this.beam(variedBeam(this.setting, 0.25, this.random), seconds, model) < tardiness ? 1.5 : 0.4;
  }

  private greedy(seconds: number): number {
    const { clock, report, best, deadline } = this.around;
    const [before, end] = [best().tardiness, Math.min(deadline, clock() + seconds)];
    let gained = 0;
    while (clock() < end && this.goesOn()) {
      const start = best();
      const { tardiness } = iteratedGreedy(this.solver, start, variedGreedy(this.random), this.random, {
        onBetter: (found) => report(found, 'ig'),
        isOver: () => clock() >= end,
      });
      gained += start.tardiness - tardiness;
    }
    return gained > WORTHWHILE * before ? 3 : 1;
  }

  private secondsLeft(): number {
    return this.around.deadline - this.around.clock();
  }

  private goesOn(): boolean {
    return this.secondsLeft() > 0 && this.around.best().tardiness > 0;
  }

  /** Returns the tardiness that it reaches. */
  private beam(setting: ForecastSetting, seconds: number, model?: Model): number {
    const end = this.around.clock() + Math.min(seconds, 0.95 * this.secondsLeft());
    const forecast = forecastOf(this.survey, setting, model);
    const sequence = fastBeam(forecast, this.pacer.widthsUntil(end, setting.reach), this.pacer.widest);
    const found = costed(this.solver.instance, sequence);
    this.around.report(found, 'beam');
    return found.tardiness;
  }
}
