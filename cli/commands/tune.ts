import { REPORT_KEYS, resolveReportSettings } from '../../api/options/report.js';
import { resolveTuningSettings, TUNE_KEYS } from '../../api/options/tuning.js';
import { reportFolder } from '../../api/results-folder.js';
import { tuneExperiment, type TuneRequest } from '../../api/tune.js';
import { makeTuningReport } from '../../api/tuning-report.js';
import type { Arguments } from '../args/arguments.js';
import { checkSlurmFlags, experimentOverrides } from '../args/overrides.js';
import { note } from '../terminal/output.js';
import { interruptible, surviveHangUp } from '../terminal/signals.js';
import { printTuningReport } from '../terminal/tuning-report.js';
import { tuneAloud } from '../terminal/tuning.js';

const KEPT = 'The finished runs are stored; run the same command to go on.';

export default async function tune(args: Arguments): Promise<number> {
  surviveHangUp();
  const request = requestOf(args);
  const settings = resolveReportSettings(args.fields(REPORT_KEYS));
  return interruptible(KEPT, async (signal) => {
    const folder = await tuneAloud(request, (listeners) => tuneExperiment(request, { ...listeners, signal }));
    const out = args.has('no-report') ? undefined : reportFolder(folder);
    const report = await makeTuningReport(folder, out, settings, { note, signal });
    printTuningReport(args, report, out);
    // Settings that fail are part of a tuning. It has failed only if they all did.
    return report.optima[0].parameters ? 0 : 1;
  });
}

function requestOf(args: Arguments): TuneRequest {
  checkSlurmFlags(args);
  const settings = resolveTuningSettings(args.fields(TUNE_KEYS));
  const { seed, ...overrides } = experimentOverrides(args);
  return {
    ...settings,
    source: args.operands[0] ?? '',
    overrides: { ...overrides, ...args.fields(['budget', 'budgetTime', 'aim', 'test']), tuningSeed: seed },
    slurmCpus: args.has('slurm') ? (args.has('workers') ? settings.workers : 1) : undefined,
  };
}
