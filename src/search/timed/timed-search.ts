// One thread's part in a search against the clock. It takes turns between beams and the iterated greedy,
// and gives more of the time to whichever does better on this instance.

import { costed, type CostedSequence, type Solver } from '../../solver.js';
import { uniformRandom } from '../../statistics/random.js';
import { fastBeam } from '../beam/fast-beam.js';
import { forecastOf, type ForecastSetting } from '../beam/forecast.js';
import { widestBeam } from '../beam/memory.js';
import { survey } from '../beam/survey.js';
import { BEAM_DEFAULTS, GREEDY_DEFAULTS } from '../defaults.js';
import { iteratedGreedy } from '../iterated-greedy.js';
import { Pacer } from './paced-widths.js';

export interface Surroundings {
  /** In seconds. */
  readonly clock: () => number;
  readonly deadline: number;
  readonly seed: number;
  /** What a beam may take. */
  readonly bytes: number;
  readonly report: (found: CostedSequence, procedure: 'beam' | 'ig') => void;
  /** The best that anybody has reported. */
  readonly best: () => CostedSequence | undefined;
}

export class TimedSearch {
  private readonly survey;
  private readonly pacer;
  private readonly random;

  constructor(
    private readonly solver: Solver,
    private readonly around: Surroundings,
  ) {
    this.survey = survey(solver.instance);
    this.pacer = new Pacer(solver.instance, around.clock, widestBeam(solver.instance, around.bytes));
    this.random = uniformRandom(around.seed);
  }

  probe(): void {
    this.beam(BEAM_DEFAULTS, this.after(0.05));
  }

  finish(): void {
    const built = this.beam(BEAM_DEFAULTS, this.after(0.7));
    this.improve(this.around.best() ?? built, this.around.deadline);
  }

  /** The moment at which this share of the time left has passed. */
  private after(share: number): number {
    const now = this.around.clock();
    return now + share * (this.around.deadline - now);
  }

  private beam(setting: ForecastSetting, end: number): CostedSequence {
    const forecast = forecastOf(this.survey, setting);
    const sequence = fastBeam(forecast, this.pacer.widthsUntil(end, setting.reach), this.pacer.widest);
    const found = costed(this.solver.instance, sequence);
    this.around.report(found, 'beam');
    return found;
  }

  private improve(start: CostedSequence, end: number): CostedSequence {
    const { clock, report } = this.around;
    return iteratedGreedy(this.solver, start, { ...GREEDY_DEFAULTS, iterations: Infinity }, this.random, {
      onBetter: (found) => report(found, 'ig'),
      isOver: () => clock() >= end,
    });
  }
}
