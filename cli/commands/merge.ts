import { resultsFolder } from '../../db/open.js';
import { leftOutNote } from '../../experiments/differences.js';
import { mergeFolders, type MergeSummary } from '../../experiments/merge.js';
import { printable } from '../../reports/markup.js';
import { distinct } from '../../src/lists.js';
import { counted, grouped, listed } from '../../src/words.js';
import type { Given } from '../given.js';
import { answer, note } from '../output.js';

const MOST_CONFLICTS = 10;

export default function merge(given: Given): number {
  const out = given.required('out', 'the folder to merge into');
  const keepStored = given.has('keep-first');
  const summary = mergeFolders(given.operands.map(resultsFolder), out, { keepStored, note });
  const { added, planned, done, failed, leftOut, missingShards, conflicts } = summary;
  if (leftOut > 0) note(leftOutNote(leftOut));
  if (conflicts.length > 0) note(conflictsText(conflicts, keepStored));
  const lines = [
    `Added ${counted(added, 'run')} to ${out}: ${grouped(done)} of ${grouped(planned)} are done${failed > 0 ? `, and ${grouped(failed)} failed` : ''}.`,
    ...(missingShards.length > 0 ? [`Missing shards: ${listed(missingShards, 30)}.`] : []),
  ];
  answer(given, summary, lines.map(printable).join('\n'));
  return conflicts.length > 0 && !keepStored ? 1 : 0;
}

function conflictsText(conflicts: MergeSummary['conflicts'], keepStored: boolean): string {
  const lines = conflicts
    .slice(0, MOST_CONFLICTS)
    .map(({ instance, procedure, parameters, repetition, storedCost, otherCost, folder }) => {
      const difference =
        storedCost === otherCost
          ? `another sequence of cost ${otherCost}`
          : `${otherCost} against ${storedCost}`;
      return `  ${instance}, ${procedure} ${parameters}, repetition ${repetition}: ${folder} has ${difference}`;
    });
  const folders = listed(distinct(conflicts.map(({ folder }) => folder)));
  const outcome = keepStored
    ? 'The results that were merged first are kept.'
    : `Nothing was taken from ${folders}. Check with flowcal verify, or add --keep-first.`;
  return [`Found ${counted(conflicts.length, 'conflict')}:`, ...lines, outcome].join('\n');
}
