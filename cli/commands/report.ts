import { join } from 'node:path';
import { hasDatabase, reading } from '../../db/open.js';
import { leftOutNote } from '../../experiments/differences.js';
import { shardFoldersIn } from '../../experiments/shard-folders.js';
import { analyse } from '../../reports/analysis/analyse.js';
import { readDataset } from '../../reports/dataset.js';
import { writeReport } from '../../reports/files.js';
import { reportText } from '../../reports/terminal.js';
import { InputError } from '../../src/errors.js';
import { shellWord } from '../../src/words.js';
import type { Given } from '../given.js';
import { answer, note } from '../output.js';
import { type ReportOptions, reportOptions } from '../report-options.js';
import { findResults } from '../results-folder.js';

export default async function report(given: Given): Promise<number> {
  const options = reportOptions(given);
  const folder = findResults(given.operands[0]);
  if (!hasDatabase(folder) && shardFoldersIn(folder).length > 0) {
    throw new InputError(
      `${folder} holds only shards. First run: flowcal merge ${shellWord(folder)} --out ${shellWord(folder)}`,
    );
  }
  await showReport(folder, given.text('out') ?? join(folder, 'report'), options, given);
  return 0;
}

export async function showReport(
  folder: string,
  out: string,
  options: ReportOptions,
  given: Given,
): Promise<void> {
  const analysis = analyse(reading(folder, readDataset), options);
  const { leftOut } = analysis.report.runs;
  if (leftOut > 0) note(leftOutNote(leftOut));
  await writeReport(analysis, out, options.style, options.formats);
  answer(given, analysis.report, reportText(analysis));
  note(`Tables and figures are in ${out}; open ${join(out, 'index.html')}.`);
}
