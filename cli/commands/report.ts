import { REPORT_KEYS, resolveReportSettings } from '../../api/options/report.js';
import { makeReport } from '../../api/report.js';
import { findMergedResults, reportFolder } from '../../api/results-folder.js';
import { holdsTuning, makeTuningReport } from '../../api/tuning-report.js';
import type { Arguments } from '../args/arguments.js';
import { note } from '../terminal/output.js';
import { printReport } from '../terminal/report.js';
import { interruptible } from '../terminal/signals.js';
import { printTuningReport } from '../terminal/tuning-report.js';

const KEPT = 'The stored runs are untouched; run the same command to report them.';

export default async function report(args: Arguments): Promise<number> {
  const settings = resolveReportSettings(args.fields(REPORT_KEYS));
  const folder = findMergedResults(args.operands[0], note);
  const out = args.text('out') ?? reportFolder(folder);
  if (holdsTuning(folder)) {
    const tuned = await interruptible(KEPT, (signal) =>
      makeTuningReport(folder, out, settings, { note, signal }),
    );
    printTuningReport(args, tuned, out);
    return 0;
  }
  printReport(
    args,
    await interruptible(KEPT, (signal) => makeReport(folder, out, settings, { note, signal })),
    out,
  );
  return 0;
}
