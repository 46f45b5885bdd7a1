import { REPORT_KEYS, resolveReportSettings } from '../../api/options/report.js';
import { makeReport } from '../../api/report.js';
import { findMergedResults, reportFolder } from '../../api/results-folder.js';
import type { Arguments } from '../args/arguments.js';
import { note } from '../terminal/output.js';
import { printReport } from '../terminal/report.js';
import { interruptible } from '../terminal/signals.js';

const KEPT = 'The stored runs are untouched; run the same command to report them.';

export default async function report(args: Arguments): Promise<number> {
  const settings = resolveReportSettings(args.fields(REPORT_KEYS));
  const folder = findMergedResults(args.operands[0], note);
  const out = args.text('out') ?? reportFolder(folder);
  printReport(
    args,
    await interruptible(KEPT, (signal) => makeReport(folder, out, settings, { note, signal })),
    out,
  );
  return 0;
}
