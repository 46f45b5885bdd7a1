import type { Submission } from '../../api/run/slurm.js';
import { counted, shellWord } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { estimateText } from './estimate.js';
import { answer, note } from './output.js';

export function printSubmission(args: Arguments, submission: Submission): void {
  const { estimate } = submission;
  if (submission.kind === 'scripted') {
    const { scripts } = submission;
    note(estimateText(estimate, 1));
    answer(
      args,
      { ...estimate, scripts },
      `# array.sh\n${scripts.array}\n# merge.sh, submitted with --dependency=afterany\n${scripts.merge.trimEnd()}`,
    );
    return;
  }
  const { jobs, tasks, folder, logs } = submission;
  answer(
    args,
    { ...jobs, tasks, planned: estimate.planned, missing: estimate.missing },
    `Submitted ${counted(estimate.missing, 'run')} as job ${jobs.arrayJob}, in ${counted(tasks, 'task')}. Job ${jobs.mergeJob} merges them.\n` +
      `Logs go to ${logs}. Watch with: flowcal status ${shellWord(folder)}`,
  );
}
