import { reading } from '../db/open.js';
import { findTuning } from '../db/tuning.js';
import { withPress } from '../reports/figures/render/press.js';
import { analyseTuning } from '../reports/tuning/read.js';
import type { TunedOptimum, TuningReport } from '../reports/tuning/result.js';
import type { Control } from '../src/util/control.js';
import { FlowcalError, InputError } from '../src/util/errors.js';
import type { Note } from '../src/util/words.js';
import type { ReportSettings } from './options/report.js';

export const holdsTuning = (folder: string) => reading(folder, findTuning) !== undefined;

export function readTuningReport(folder: string): TuningReport {
  return analysed(folder).report;
}

/** For --from. */
export function tunedOptimum(folder: string, note: Note): TunedOptimum {
  const { optima, tuning } = readTuningReport(folder);
  if (tuning.ending === null) {
    note(`The tuning in ${folder} is unfinished, so this is its best setting so far.`);
  }
  return optima[0];
}

/** Analyses a tuning's folder, and writes tables, figures and the page to `out` if that is given. */
export async function makeTuningReport(
  folder: string,
  out: string | undefined,
  { style, formats, by, axes, measure, bestKnownFile }: ReportSettings,
  control: Control,
): Promise<TuningReport> {
  if (by?.length || axes || bestKnownFile || measure === 'rpd') {
    throw new InputError(
      `${folder} holds a tuning, whose settings ran on different instances, so it has no groups, surfaces or RPD. ` +
        'For those, sweep its winner with flowcal run --from.',
    );
  }
  const analysis = analysed(folder);
  if (out !== undefined) {
    await withPress(style, formats, async (press) => {
      const { writeTuningReport } = await import('../reports/tuning/files.js');
      await writeTuningReport(analysis, out, press, control);
    });
  }
  return analysis.report;
}

function analysed(folder: string) {
  const analysis = reading(folder, analyseTuning);
  if (analysis) return analysis;
  throw new FlowcalError(`Another experiment has taken the place of the tuning in ${folder}.`);
}
