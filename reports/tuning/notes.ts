import { counted } from '../../src/util/words.js';
import { reconstructionNotes } from '../text/wording.js';
import { LEAST_INSTANCES } from './change.js';
import type { TunedOptimum, Tuning } from './result.js';
import { costText } from './wording.js';

/** What a reader must know before trusting the answers. */
export function tuningNotes({ procedure, training }: TunedOptimum, tuning: Tuning): string[] {
  const { isFinished, test, ablation, settingsFailed } = tuning;
  const [winner, ...others] = test?.settings ?? [];
  const better = others.filter(({ toWinner }) => toWinner?.verdict === 'worse').map(({ label }) => label);
  const changes = [
    ...others.map((row) => row.toWinner),
    ...(ablation?.settings.map((row) => row.fromPrevious) ?? []),
  ];
  return [
    !isFinished &&
      'The tuning is unfinished, so this is the best setting so far. Run the same command to go on.',
    training &&
      !test &&
      `The winner's mean cost in its ${counted(training.runs, 'training run')} is ${costText(training.meanCost)}. ` +
        'That estimate flatters, since the same runs chose it. For a figure to quote, give a test set.',
    settingsFailed > 0 &&
      `${counted(settingsFailed, 'setting')} had a run that crashed or timed out, and so could not win.`,
    winner &&
      winner.failedInstances > 0 &&
      `The winner failed on ${counted(winner.failedInstances, 'test instance')}, so it is not safe to use as it is.`,
    better.length > 0 && `On the test instances, the winner is shown worse than: ${better.join('; ')}.`,
    test &&
      test.setAside > 0 &&
      `Every setting failed on ${counted(test.setAside, 'test instance')}, which the test leaves out.`,
    changes.some((change) => change?.interval === null && change.share !== null) &&
      `The instances are too few for an interval or a verdict. It takes ${LEAST_INSTANCES}, and more where a few of them make up most of the cost.`,
    ablation?.settings.length === 0 && 'Your default is the winner, so there is nothing to ablate.',
    ablation?.isOnTestSet === false &&
      ablation.settings.length > 0 &&
      'The ablation ran on training instances, so its gains flatter too.',
    ...reconstructionNotes([procedure]),
  ].filter((note) => typeof note === 'string');
}
