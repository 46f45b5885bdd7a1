import { join } from 'node:path';
import type { TuningReport } from '../../reports/tuning/result.js';
import { tuningText } from '../../reports/tuning/terminal.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from './output.js';

/** `out` is where the report's files were written, if they were. */
export function printTuningReport(args: Arguments, report: TuningReport, out: string | undefined): void {
  answer(args, report, tuningText(report));
  if (out !== undefined) note(`Tables and figures are in ${out}; open ${join(out, 'index.html')}.`);
}
