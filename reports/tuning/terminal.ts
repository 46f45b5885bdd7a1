import { formatCount } from '../../src/util/words.js';
import { plainTable } from '../tables/formats.js';
import { failureLines } from '../tables/provenance.js';
import { printable } from '../text/markup.js';
import { percent } from '../text/wording.js';
import type { Tuning, TuningReport } from './result.js';
import { ablationTable, importanceTable, rivalsTable, testTable } from './tables.js';
import { tuningFindings, tuningHeadline } from './wording.js';

/** The answers on one screen. The files and the page have the rest. */
export function tuningText(report: TuningReport): string {
  const { tuning, optima, notes, failures, runs } = report;
  const tables = [testTable(tuning), rivalsTable(tuning, 3), importanceTable(tuning), ablationTable(tuning)];
  const lines = (texts: readonly string[]) => texts.map(printable).join('\n');
  return [
    lines([tuningHeadline(report)]),
    lines(optima[0].line === null ? [] : [`  ${optima[0].line}`]),
    lines([...tuningFindings(report), ...progressLine(tuning)]),
    ...tables.filter(({ rows }) => rows.length > 0).map(plainTable),
    lines(failureLines(failures, runs.failed, 3)),
    lines(notes),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function progressLine({ progress, spent }: Tuning): string[] {
  const steps = [1 / 8, 1 / 4, 1 / 2].flatMap((share) => {
    const runs = Math.round(share * spent.race);
    const leader = progress.findLast((each) => each.runs <= runs);
    return leader ? [`${percent(Math.max(0, leader.excess))} more after ${formatCount(runs)} runs`] : [];
  });
  return steps.length === 0 ? [] : [`By the model, stopping sooner would have cost ${steps.join(', ')}.`];
}
