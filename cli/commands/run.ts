import { REPORT_KEYS, resolveReportSettings } from '../../api/options/report.js';
import { resolveSweepSettings, SWEEP_KEYS } from '../../api/options/sweep.js';
import { reportFolder } from '../../api/results-folder.js';
import { run, type Swept } from '../../api/run/run.js';
import { counted, shellWord } from '../../src/util/words.js';
import type { Arguments } from '../args/arguments.js';
import { REPORT_FLAGS } from '../args/flags.js';
import { checkSlurmFlags, experimentOverrides } from '../args/overrides.js';
import { estimateText } from '../terminal/estimate.js';
import { answer, note, print } from '../terminal/output.js';
import { interruptible, surviveHangUp } from '../terminal/signals.js';
import { printSubmission } from '../terminal/submission.js';
import { sweepAloud } from '../terminal/sweep.js';

const KEPT = 'The finished runs are stored; run the same command to go on.';

export default async function runCommand(args: Arguments): Promise<number> {
  surviveHangUp();
  const request = requestOf(args);
  const outcome = await interruptible(KEPT, (signal) =>
    sweepAloud(request.workers, (listeners) => run(request, { ...listeners, signal })),
  );
  if (outcome.kind === 'swept') return printSwept(args, outcome);
  if (outcome.kind === 'estimated') {
    answer(args, outcome.estimate, estimateText(outcome.estimate, request.workers));
  } else printSubmission(args, outcome);
  return 0;
}

function requestOf(args: Arguments): Parameters<typeof run>[0] {
  checkClusterFlags(args);
  const sweep = resolveSweepSettings(args.fields(SWEEP_KEYS));
  const report = resolveReportSettings(args.fields(REPORT_KEYS));
  const wantsReport = !args.has('no-report');
  const slurm = {
    cpus: args.has('workers') ? sweep.workers : 1,
    reportFlags: wantsReport ? args.words(Object.keys(REPORT_FLAGS)) : undefined,
  };
  return {
    ...sweep,
    source: args.operands[0] ?? 'calibration',
    overrides: experimentOverrides(args),
    from: args.text('from'),
    dryRun: args.has('dry-run'),
    report: wantsReport ? report : undefined,
    slurm: args.has('slurm') ? slurm : undefined,
  };
}

function checkClusterFlags(args: Arguments): void {
  args.exclusive('slurm', ['shard']);
  if (!args.has('shard')) args.field('skip-stored-in')?.fail('This needs --shard.');
  checkSlurmFlags(args);
}

async function printSwept(args: Arguments, { folder, summary, analysis }: Swept): Promise<number> {
  if (analysis) (await import('../terminal/report.js')).printReport(args, analysis, reportFolder(folder));
  else if (args.has('json')) print(JSON.stringify(summary));
  if (summary.failed === 0) return 0;
  note(
    `${counted(summary.failed, 'run')} failed. See them with flowcal status ${shellWord(folder)}; --retry-failed runs them again.`,
  );
  return 1;
}
