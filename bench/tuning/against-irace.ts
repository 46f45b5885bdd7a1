import { mean, sampleStandardDeviation } from 'simple-statistics';
import { indices } from '../../src/util/lists.js';
import { show } from '../measure.js';
import { RunnerTask } from './runner-tasks.js';

/** Single seeds differ by a point or two, so six would leave the targets to chance. */
const SEEDS = indices(12).map((index) => index + 1);

const scoresText = (scores: number[]) =>
  `${mean(scores).toFixed(1)} ± ${(sampleStandardDeviation(scores) / Math.sqrt(scores.length)).toFixed(1)}`;

/** Needs g++, and R with irace. */
export function againstIrace(): void {
  console.log('Scores on unseen instances, with standard errors. Lower is better, and a point is about 1%.');
  for (const name of ['greedy', 'annealing', 'colouring'] as const) {
    const task = new RunnerTask(name);
    const compare = (budget: number, iraceBudget: number, irace: number[], allowance: number) => {
      const ours = SEEDS.map((seed) => task.scoreFlowcal(budget, seed));
      const verdict = mean(ours) <= mean(irace) + allowance ? 'met' : 'MISSED';
      const target = allowance > 0 ? `within ${allowance}` : 'no worse';
      show(
        `${name}, ${budget} runs`,
        `${scoresText(ours)}; irace with ${iraceBudget}: ${scoresText(irace)}; ${target}: ${verdict}`,
      );
    };
    const iraceWith = (budget: number) => SEEDS.map((seed) => task.scoreIrace(budget, seed));
    const at1000 = iraceWith(1000);
    compare(500, 1000, at1000, 0.5);
    compare(1000, 1000, at1000, 0);
    if (name !== 'colouring') compare(2000, 2000, iraceWith(2000), 0);
  }
}
