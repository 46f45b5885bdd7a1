import { join } from 'node:path';
import type { Analysis } from '../../reports/analysis/analyse.js';
import { reportText } from '../../reports/terminal.js';
import type { Arguments } from '../args/arguments.js';
import { answer, note } from './output.js';

/** `out` is where the report's files were written. */
export function printReport(args: Arguments, analysis: Analysis, out: string): void {
  answer(args, analysis.report, reportText(analysis));
  note(`Tables and figures are in ${out}; open ${join(out, 'index.html')}.`);
}
